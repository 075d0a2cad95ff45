import { Option, type Command } from 'commander';
import { formatNumber } from '../../core/format.ts';
import type { JobContext } from '../../core/jobs/types.ts';
import { METHODS, type Merit } from '../../core/motion/plan.ts';
import { adoptPlan, redundancy, type Redundancy } from '../../core/motion/redundancy.ts';
import type { RedundancyOptions } from '../../core/motion/redundancy.ts';
import { describePlan } from '../../core/motion/wording.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { isTranslation } from '../../core/project/coordinates.ts';
import type { Project } from '../../core/project/types.ts';
import { checkWritable } from '../../host/files/disk.ts';
import { writeProject } from '../../host/files/project-file.ts';
import { numberText, statusLines } from '../figures.ts';
import { motionCommand, withTable, type TableOptions } from '../motion-options.ts';
import { finiteNumber, type CommonOptions } from '../options.ts';
import { runJob } from '../run-job.ts';
import { left, right, table } from '../terminal/table.ts';
import { warn, wrap, type Line } from '../terminal/text.ts';

interface Options extends CommonOptions, RedundancyOptions, TableOptions {
  out?: string;
}

const { coordinates, tiltCoordinates = [] } = FAMILIES.hexapod;
const ANGLES = [...coordinates, ...tiltCoordinates].filter((name) => !isTranslation(name));
const STEPS_LISTED = 10;

const angleText = (angle: number | null) => numberText(angle && Number(angle.toFixed(2)));

function pointLines({ points, plan }: Redundancy): Line[] {
  const stride = Math.ceil((points.length - 1) / STEPS_LISTED);
  const rows = points.map(({ time, intervals, best, dexterity }, i) => [
    formatNumber(time, 4),
    plan ? angleText(plan.angles[i]) : '',
    angleText(best),
    numberText(dexterity, 4),
    intervals.map((ends) => ends.map(angleText).join(' to ')).join(', ') || 'nothing',
  ]);
  const figures = ['Time (s)', 'Planned (°)', 'Best (°)', 'Its dexterity'].map(right);
  const listed = rows.filter((_, i) => i % stride === 0 || i === rows.length - 1);
  return table([...figures, left('Within reach (°)')], listed);
}

function meritLines({ given, plan }: Redundancy): Line[] {
  const row = (name: string, { leastDexterity, meanDexterity, sound }: Merit) => [
    name,
    ...[leastDexterity, meanDexterity].map((value) => value.toFixed(4)),
    sound ? '' : 'leaves the workspace or meets a singularity',
  ];
  const rows = [given && row('As written', given), plan && row('Planned', plan)];
  const columns = [left('Dexterity'), right('Least'), right('Mean'), left('')];
  return table(
    columns,
    rows.filter((each) => each !== null),
  );
}

function report(result: Redundancy & { files: string[] }): Line[][] {
  const { design, free, steps, status, files } = result;
  return [
    [{ heading: `${design} with its ${free} free, in ${steps} steps` }, ...statusLines(status)],
    pointLines(result),
    meritLines(result),
    status === 'finished' ? wrap(describePlan(result)) : [],
    files.map((file) => `Saved ${file}, with the plan steering its motion.`),
  ];
}

async function run(
  file: string,
  { table: source, relative, out, ...options }: Options,
): Promise<void> {
  if (out !== undefined) await checkWritable(out);
  async function job(given: Project, asked: RedundancyOptions, context?: JobContext) {
    const project = await withTable(given, asked.design, { table: source, relative });
    const result = await redundancy(project, asked, context);
    if (out === undefined || !result.plan?.sound) return { ...result, files: [] };
    await writeProject(out, adoptPlan(project, result));
    return { ...result, files: [out] };
  }
  const { files } = await runJob(job, file, options, report);
  if (out !== undefined && files.length === 0) warn('Nothing was saved, as no plan is sound.');
}

export function define(command: Command): void {
  const free = new Option('--free <angle>', 'the angle to leave free (default: yaw or torsion)');
  const method = new Option('--method <name>', 'weigh the whole path, or follow the nearest peak');
  motionCommand(command)
    .summary('plan a free rotation along a motion, for the best dexterity')
    .description(
      "Leave one angle of the task's motion free, find what it can be at each step, and plan it " +
        'for the best dexterity within one reachable band.',
    )
    .addOption(free.choices(ANGLES))
    .option('--steps <n>', 'equal steps of time (default: 100 to 400)', finiteNumber)
    .option('--window <degrees>', 'the most it may turn in a step (default: 30)', finiteNumber)
    .addOption(method.choices(METHODS).default('global'))
    .option('--out <file>', 'save the project here, with the plan steering its motion')
    .action(run);
}
