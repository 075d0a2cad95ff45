import { type Command, InvalidArgumentError } from 'commander';
import { metricsOf, metricValue } from '../../core/analysis/metrics/metrics.ts';
import { formatQuantity } from '../../core/format.ts';
import { linkage, MOST_STEPS } from '../../core/linkage/library.ts';
import { CLASS_LABELS, type LinkageReport } from '../../core/linkage/report.ts';
import {
  type LinkageAim,
  synthesizeLinkage,
  USUAL_LONGEST,
  USUAL_WORST_ANGLE,
} from '../../core/linkage/synthesis.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { InputError, refuse } from '../../core/project/input-error.ts';
import { serializeProject } from '../../core/project/file/read.ts';
import { FORMAT_VERSION, LINKS, type Project } from '../../core/project/types.ts';
import { writeAtomically } from '../../host/files/disk.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject } from '../../host/files/project-file.ts';
import { adviceLines, metricCells, NO_VALUE, numberText } from '../figures.ts';
import { designOption, readNumber, wholeNumber, type CommonOptions } from '../options.ts';
import { checkIsNew } from '../out-file.ts';
import { left, right, table } from '../terminal/table.ts';
import { type Line, print, printJson } from '../terminal/text.ts';

interface Options extends CommonOptions, LinkageAim {
  steps?: number;
  out?: string;
}

const flagOf = (option: string | number) =>
  `--${String(option).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function decimal(text: string): number {
  const value = readNumber(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Write a number like -12.5, with no unit.');
}

function summary({ name, class: mobility, zeroMean, deadCentres }: LinkageReport): Line[] {
  const [start, end] = deadCentres?.map((angle) => angle.toFixed(2)) ?? [];
  return [
    { heading: name },
    `${CLASS_LABELS[mobility]}${zeroMean ? ', zero-mean' : ''}.`,
    ...(deadCentres ? [`The output turns with the input from ${start}° to ${end}°.`] : []),
  ];
}

function linkTable({ family, units, links, ranges }: LinkageReport): Line[] {
  const quantity = FAMILIES[family].flat ? 'length' : 'angle';
  const rows = LINKS.flatMap((link) =>
    ranges[link].map((range, i) => [
      i === 0 ? link : '',
      i === 0 ? formatQuantity(links[link], quantity, units, 6) : '',
      numberText(range.from),
      numberText(range.to),
      CLASS_LABELS[range.class],
    ]),
  );
  return table([left('Link'), right('Size'), right('From'), right('To'), left('Makes')], rows);
}

function metricTable({ family, metrics }: LinkageReport): Line[] {
  const rows = metricsOf(family).flatMap(({ id, label }) => {
    const value = metricValue(metrics, id);
    return value === null ? [] : [[label, id, metricCells(id, value, null)[0]]];
  });
  return table([left('Metric'), left('In formulas'), right('Value')], rows);
}

function turnTable({ turn }: LinkageReport): Line[] {
  const rows = turn.map(({ input, output, transmissionAngle, velocityRatio }) => [
    ...[input, output, transmissionAngle].map((angle) => angle?.toFixed(2) ?? NO_VALUE),
    velocityRatio?.toFixed(4) ?? NO_VALUE,
  ]);
  const headings = ['Input, °', 'Output, °', 'Transmission angle, °', 'Velocity ratio'];
  return table(
    headings.map((heading) => right(heading)),
    rows,
  );
}

function synthesize(aim: LinkageAim): Project {
  try {
    const units = aim.size === undefined ? 'none' : 'mm';
    return {
      format: 'isotrope',
      version: FORMAT_VERSION,
      units,
      designs: [synthesizeLinkage(aim)],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message, mend }] = error.problems;
    refuse(path.map(flagOf), message, mend);
  }
}

async function reportOn(file: string | undefined, options: Options): Promise<LinkageReport> {
  const { design, steps, out, json: _json, ...aim } = options;
  const [forSynthesis] = Object.keys(out === undefined ? aim : { ...aim, out });
  if (file !== undefined) {
    if (forSynthesis) {
      refuse(
        [flagOf(forSynthesis)],
        'It is for making a new linkage.',
        'Leave out it or the file.',
      );
    }
    const project = await readProject(file);
    return blameFile(file, () => linkage(project, { design, steps }));
  }
  if (!forSynthesis || design !== undefined) {
    refuse([], 'There is no project to read.', 'Give a file, or only a motion such as --swing 60.');
  }
  if (out !== undefined) checkIsNew(out);
  const project = synthesize(aim);
  if (out !== undefined) await writeAtomically(out, serializeProject(project));
  return linkage(project, { steps });
}

async function run(file: string | undefined, options: Options): Promise<void> {
  const report = await reportOn(file, options);
  if (options.json) return printJson(report);
  print(
    summary(report),
    linkTable(report),
    metricTable(report),
    report.class === 'cannot be assembled' ? [] : turnTable(report),
    adviceLines(report.advice),
    options.out === undefined ? [] : [`Wrote ${options.out}`],
  );
}

const EXAMPLES = `
Examples:
  isotrope linkage wiper.isotrope --steps 72
  isotrope linkage --swing 40 --advance -20 --size 100 --out shaper.isotrope
  isotrope linkage --lead 45 --spherical`;

export function define(command: Command): void {
  command
    .summary('analyse a four-bar, or find the best one for a motion')
    .description(
      'With a file: the class of a four-bar, its metrics and its motion over a turn. Without: ' +
        'the same for the four-bar of least transmission defect that makes the motion given.',
    )
    .argument('[file]', 'project')
    .addOption(designOption())
    .option('--steps <n>', 'steps in a turn of the input (default: 24)', wholeNumber(1, MOST_STEPS))
    .option('--swing <degrees>', 'make a crank-rocker whose output swings this far', decimal)
    .option(
      '--advance <degrees>',
      'input angle of its forward stroke, less 180 (default: 0)',
      decimal,
    )
    .option('--lead <degrees>', 'make a drag-link whose output gains this in half a turn', decimal)
    .option('--balance <b>', 'make a zero-mean drag-link of this balance, from 0 to 1', decimal)
    .option('--spherical', 'make it spherical')
    .option('--size <n>', 'the output in mm (default: 1), or its arc (90; 30 with --lead)', decimal)
    .option('--longest <n>', `limit on any link, in outputs (default: ${USUAL_LONGEST})`, decimal)
    .option(
      '--worst-angle <degrees>',
      `least transmission angle allowed (default: ${USUAL_WORST_ANGLE})`,
      decimal,
    )
    .option('--out <file>', 'save the linkage made as a new project')
    .addHelpText('after', EXAMPLES)
    .action(run);
}
