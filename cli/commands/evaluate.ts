import type { Command } from 'commander';
import { inSections, metricsIn, metricValue } from '../../core/analysis/metrics/metrics.ts';
import type { Evaluation } from '../../core/analysis/results.ts';
import { formatQuantity } from '../../core/format.ts';
import type { Units } from '../../core/project/types.ts';
import { readProject } from '../../host/files/project-file.ts';
import { chooseDesign, evaluateAll, everyDesign } from '../evaluations.ts';
import { adviceLines, metricCells } from '../figures.ts';
import { type CommonOptions, threadsOption } from '../options.ts';
import { left, right, table } from '../terminal/table.ts';
import { type Line, print, printJson, wrap } from '../terminal/text.ts';

function basisText({ family, basis }: Evaluation): string {
  const { characteristicLength: length, units, norm, workspaceCoordinates } = basis;
  if (norm === 'none') return family;
  const lengthText = length === null ? null : formatQuantity(length, 'length', units as Units);
  const facts = [
    family,
    `workspace over ${workspaceCoordinates.join(', ') || 'one pose'}`,
    `${norm} norm`,
    ...(lengthText === null ? [] : [`characteristic length ${lengthText}`]),
  ];
  return facts.join('; ');
}

function blocksOf(evaluation: Evaluation): Line[][] {
  const { name, metrics, errors, reasons, units, advice } = evaluation;
  const listed = inSections(metricsIn(evaluation)).flatMap((section) => section.metrics);
  const rows = listed.map(({ id, label }) => [
    label,
    id,
    ...metricCells(id, metricValue(metrics, id), metricValue(errors, id)),
    metricValue(metrics, id) === null ? '' : (units[id] ?? ''),
  ]);
  return [
    [{ heading: name }, ...wrap(basisText(evaluation))],
    table([left('Metric'), left('In formulas'), right('Value'), left('Error'), left('Unit')], rows),
    [...new Set(listed.flatMap(({ id }) => reasons[id] ?? []))].flatMap((reason) =>
      wrap(reason, 'No value: '),
    ),
    adviceLines(advice),
  ];
}

async function run(file: string, { design, threads, json }: CommonOptions): Promise<void> {
  const project = await readProject(file);
  const subjects =
    design === undefined ? everyDesign(file, project) : [await chooseDesign(file, project, design)];
  const designs = await evaluateAll(subjects, threads);
  if (json) printJson({ designs });
  else print(...designs.flatMap(blocksOf));
}

export function define(command: Command): void {
  command
    .summary('the metrics of every design, with their errors')
    .description(
      'Measure designs at home, over their workspace and over their task. An error is the ' +
        'half-width of a 95% confidence interval.',
    )
    .argument('<file>', 'project')
    .option('--design <name>', 'only this design (default: all)')
    .addOption(threadsOption())
    .action(run);
}
