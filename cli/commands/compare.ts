import type { Command } from 'commander';
import { compareEvaluations, type Comparison, type Row } from '../../core/analysis/compare.ts';
import type { Evaluation } from '../../core/analysis/results.ts';
import { withUnit } from '../../core/format.ts';
import { quote, refuse, suggest } from '../../core/project/input-error.ts';
import { CLAIM_LABELS, CLAIMS, describeVerdict } from '../../core/proof/verdict.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject } from '../../host/files/project-file.ts';
import { evaluateAll, everyDesign, type Subject } from '../evaluations.ts';
import { metricCells, numberText } from '../figures.ts';
import { type CommonOptions, threadsOption } from '../options.ts';
import { left, right, table } from '../terminal/table.ts';
import { print, printJson, wrap } from '../terminal/text.ts';

interface Options extends Omit<CommonOptions, 'design'> {
  design?: string[];
  certify?: boolean;
}

/** The named designs in the order asked for, from whichever files have them. */
function pick(subjects: Subject[], names: string[]): Subject[] {
  return names.flatMap((name) => {
    const found = subjects.filter(({ design }) => design.name === name);
    if (found.length > 0) return found;
    const known = subjects.map(({ design }) => design.name);
    refuse(['--design'], `There is no design ${quote(name)}.`, suggest(name, known));
  });
}

/** With several files each is given a number, since a path would make a column too wide. */
function titlesOf(subjects: Subject[]): { titles: string[]; legend: string[] } {
  const files = [...new Set(subjects.map(({ file }) => file))];
  if (files.length === 1) return { titles: subjects.map(({ design }) => design.name), legend: [] };
  return {
    titles: subjects.map(({ file, design }) => `${design.name} [${files.indexOf(file) + 1}]`),
    legend: files.map((file, index) => `[${index + 1}] ${file}`),
  };
}

function metricLabel({ id, label, comparable }: Row, designs: Evaluation[]): string {
  const units = new Set(designs.flatMap((design) => design.units[id] ?? []));
  return `${withUnit(label, [...units].join('; '))}${comparable ? '' : ' †'}`;
}

/** Written as the figure itself is, to no more digits than the errors allow. */
function changeText({ id, differences, errors }: Row, column: number): string {
  const difference = differences[column];
  if (difference === null || difference === 0) return '';
  const error = (errors[0] ?? 0) + (errors[column] ?? 0);
  return (difference > 0 ? '+' : '-') + metricCells(id, Math.abs(difference), error)[0];
}

function printComparison(comparison: Comparison, designs: Evaluation[], subjects: Subject[]): void {
  const { titles, legend } = titlesOf(subjects);
  const { parameters, metrics, caveats } = comparison;
  const parameterRows = parameters.map((row) => [
    row.comparable ? row.label : `${row.label} †`,
    ...row.values.flatMap((value, column) => [numberText(value), changeText(row, column)]),
  ]);
  const metricRows = metrics.map((row) => [
    metricLabel(row, designs),
    ...row.values.flatMap((value, column) => [
      ...metricCells(row.id, value, row.errors[column]),
      row.best.includes(column) ? '*' : '',
      changeText(row, column),
    ]),
  ]);
  const parameterColumns = titles.flatMap((title) => [right(title), right('Change')]);
  const metricColumns = titles.flatMap((title) => [
    right(title),
    left(''),
    left(''),
    right('Change'),
  ]);
  const proofRows = CLAIMS.map((claim) => [
    CLAIM_LABELS[claim],
    ...designs.map(({ proof }) => (proof ? describeVerdict(proof[claim]) : '')),
  ]);
  const hasBest = metrics.some(({ best }) => best.length > 0);
  const hasIncomparable = [...parameters, ...metrics].some(({ comparable }) => !comparable);
  print(
    legend,
    table([left('Parameter'), ...parameterColumns], parameterRows),
    table([left('Metric'), ...metricColumns], metricRows),
    designs.some(({ proof }) => proof) ? table(['Task', ...titles].map(left), proofRows) : [],
    [
      ...(hasBest ? ['* Best, by more than the errors.'] : []),
      ...(hasIncomparable ? ['† Not comparable.'] : []),
      ...caveats.flatMap((caveat) => wrap(caveat, 'Note: ')),
    ],
  );
}

async function run(
  files: string[],
  { design: names, threads, json, certify }: Options,
): Promise<void> {
  const all: Subject[] = [];
  for (const file of files) all.push(...everyDesign(file, await readProject(file)));
  const subjects = names ? await blameFile(files.join(', '), () => pick(all, names)) : all;
  const evaluations = await evaluateAll(subjects, threads, certify);
  const comparison = compareEvaluations(evaluations);
  if (json) {
    const designs = evaluations.map((each, index) => ({ file: subjects[index].file, ...each }));
    return printJson({ designs, ...comparison });
  }
  printComparison(comparison, evaluations, subjects);
}

export function define(command: Command): void {
  command
    .summary('designs side by side, from one project or several')
    .description(
      'Set the parameters and metrics of designs side by side, with the change from the first. ' +
        'Figures that rest on different definitions are marked, and not ranked.',
    )
    .argument('<files...>', 'projects')
    .option(
      '--design <name>',
      'only this design; repeat it to pick several, the baseline first (default: all)',
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option('--certify', "also prove or refute each design's task")
    .addOption(threadsOption())
    .action(run);
}
