import type { Command } from 'commander';
import { formatNumber } from '../../core/format.ts';
import type { JobContext } from '../../core/jobs/types.ts';
import { RATED_SIGNALS, type RatedSignal } from '../../core/motion/dynamics.ts';
import { describeIncident, describeTimes, verdictsOn } from '../../core/motion/wording.ts';
import { motionTable } from '../../core/motion/motion-table.ts';
import { exceedsRating, motion, type Motion } from '../../core/motion/motion.ts';
import type { MotionOptions, SignalReport } from '../../core/motion/motion.ts';
import { refuse } from '../../core/project/input-error.ts';
import type { Project } from '../../core/project/types.ts';
import { writeAtomically } from '../../host/files/disk.ts';
import { numberText, poseText, statusLines } from '../figures.ts';
import { motionCommand, withTable, type TableOptions } from '../motion-options.ts';
import { finiteNumber, readRange, wholeNumber, type CommonOptions } from '../options.ts';
import { checkOut } from '../out-file.ts';
import { runJob } from '../run-job.ts';
import { left, right, table } from '../terminal/table.ts';
import type { Line } from '../terminal/text.ts';

interface Options extends CommonOptions, MotionOptions, TableOptions {
  out?: string;
  rate?: number;
}

const MOST_INCIDENTS_LISTED = 10;
const TITLES = { velocity: 'Speed', acceleration: 'Acceleration', effort: 'Effort' };

function positionLines({ actuators }: Motion): Line[] {
  const rows = actuators.map(({ position: { min, max, unit } }, leg) => {
    const stroke = min === null || max === null ? null : max - min;
    return [`${leg + 1}`, ...[min, max, stroke].map((value) => numberText(value)), unit];
  });
  return table([left('Position'), right('Least'), right('Most'), right('Stroke'), left('')], rows);
}

function signalLines({ actuators }: Motion, signal: RatedSignal): Line[] {
  const row = (report: SignalReport, leg: number) => [
    `${leg + 1}`,
    numberText(report.peak),
    numberText(report.rms),
    report.rating === null ? '' : formatNumber(report.rating),
    report.unit,
    numberText(report.peakTime, 4),
    exceedsRating(report) ? 'over its rating' : '',
  ];
  const figures = ['Peak', 'RMS', 'Rating'].map(right);
  return table(
    [left(TITLES[signal]), ...figures, left(''), right('Peak at (s)'), left('')],
    actuators.flatMap(({ [signal]: report }, leg) => (report ? [row(report, leg)] : [])),
  );
}

function incidentLines({ incidents, incidentCount, units }: Motion): Line[] {
  const listed = incidents.slice(0, MOST_INCIDENTS_LISTED);
  const lines = listed.flatMap((incident) => [
    `${describeTimes(incident)}: ${describeIncident(incident, units)}`,
    `  See: pose --at ${poseText(incident.pose)}`,
  ]);
  const more = incidentCount - listed.length;
  return more > 0 ? [...lines, `There are ${more} more.`] : lines;
}

function report(result: Motion & { files?: string[] }): Line[][] {
  const [from, to] = result.span.map((time) => formatNumber(time));
  return [
    [
      { heading: `Motion of ${result.design} from ${from} to ${to} s` },
      ...statusLines(result.status),
    ],
    positionLines(result),
    ...RATED_SIGNALS.map((signal) => signalLines(result, signal)),
    incidentLines(result),
    [
      verdictsOn(result)
        .map(({ text }) => `${text}.`)
        .join(' '),
    ],
    (result.files ?? []).map((file) => `Wrote ${file}`),
  ];
}

async function run(
  file: string,
  { table: source, relative, out, rate, ...options }: Options,
): Promise<void> {
  if (out === undefined && rate !== undefined) {
    refuse(['--rate'], 'There is no table to write.', 'Add --out FILE.');
  }
  if (out !== undefined) {
    await checkOut(out, [file, source ?? file], 'The table would overwrite a file that is read.');
  }
  async function job(given: Project, asked: MotionOptions, context?: JobContext) {
    const { design } = asked;
    const project = await withTable(given, design, { table: source, relative });
    const result = await motion(project, asked, context);
    if (out === undefined) return result;
    const { csv, status } = await motionTable(project, { design, rate }, context);
    // Half a motion is nothing to send to a machine.
    if (status === 'stopped') return { ...result, files: [] };
    await writeAtomically(out, csv);
    return { ...result, files: [out] };
  }
  await runJob(job, file, options, report);
}

export function define(command: Command): void {
  motionCommand(command)
    .summary("the actuators' speeds, accelerations and efforts along a motion")
    .description(
      "Follow the task's motion: what each actuator must do, whether its ratings allow it, and " +
        'where the path leaves the workspace or meets a singularity.',
    )
    .option('--span <from:to>', 'the seconds to look between (default: all)', readRange)
    .option('--points <n>', 'of each curve in the JSON (default: 800)', wholeNumber(2, 1e6))
    .option('--out <file>', 'write the whole motion and every signal here, as CSV')
    .option('--rate <hertz>', 'rows per second for --out (default: every sample)', finiteNumber)
    .action(run);
}
