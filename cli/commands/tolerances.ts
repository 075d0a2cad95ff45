import type { Command } from 'commander';
import { formatQuantity } from '../../core/format.ts';
import { findDesign } from '../../core/project/designs.ts';
import type { Model } from '../../core/project/model.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import type { Project } from '../../core/project/types.ts';
import { gaugeQuantity, gaugesOf, SIZES, type Size } from '../../core/tolerance/budget.ts';
import type { TaskBudget } from '../../core/tolerance/over-task.ts';
import type { GaugeName } from '../../core/tolerance/pose-error.ts';
import {
  tolerances,
  type Tolerances,
  type TolerancesOptions,
} from '../../core/tolerance/tolerances.ts';
import { DISTRIBUTION, GAUGE_LABELS, percent, sourceLabel } from '../../core/tolerance/wording.ts';
import { poseText } from '../figures.ts';
import { readPose, type CommonOptions } from '../options.ts';
import { jobCommand, runJob } from '../run-job.ts';
import { left, right, table } from '../terminal/table.ts';
import { wrap, type Line } from '../terminal/text.ts';

const errorText = ({ units }: Model, name: GaugeName, value: number | undefined) =>
  value === undefined ? '' : formatQuantity(value, gaugeQuantity(name), units, 3);

function errorLines(model: Model, { at, task }: Tolerances): Line[] {
  if (!at.errors && !task?.errors) return [];
  const rows = gaugesOf(model.machine).map((name) => {
    const figures = [at, task].flatMap((budget) => [
      budget?.errors?.[name]?.worst,
      budget?.errors?.[name]?.rms,
    ]);
    const indent = name === 'position' || name === 'rotation' ? '' : '  ';
    return [indent + GAUGE_LABELS[name], ...figures.map((value) => errorText(model, name, value))];
  });
  const titles = ['Worst here', 'RMS here', 'Worst in task', 'RMS in task'];
  return table([left('Error'), ...titles.map(right)], rows);
}

function rankingLines(model: Model, size: Size, { ranking, errors }: TaskBudget): Line[] {
  const rows = (ranking[size] ?? []).map(({ field, worst, share, legs }) => {
    const most = legs.reduce((a, b) => (b.share > a.share * (1 + 1e-9) ? b : a));
    const label = sourceLabel(model.machine.legs, field);
    return [
      label,
      percent(share),
      errorText(model, size, worst),
      `${most.leg} (${percent(most.share)})`,
    ];
  });
  if (rows.length === 0) return [];
  const witness = errors?.[size]?.witness;
  const where = witness ? `at the task's worst pose, ${poseText(witness)}` : 'here';
  return [
    { heading: `Causes of ${size} error ${where}` },
    ...table([left('Dimension'), right('Share'), right('Worst alone'), left('Chief leg')], rows),
  ];
}

function report(result: Tolerances, project: Project): Line[][] {
  const { design, at, task } = result;
  const model = resolveMachine(project, findDesign(project, design));
  const remarks = [
    at.reason ?? (at.reachable ? undefined : 'This pose is beyond a limit.'),
    task?.reason,
  ];
  return [
    [
      { heading: `Pose error of ${design} at ${poseText(at.pose)}` },
      ...remarks.filter((remark) => remark !== undefined),
    ],
    errorLines(model, result),
    ...SIZES.map((size) => rankingLines(model, size, task?.errors ? task : at)),
    wrap(`${DISTRIBUTION} Shares are of its square.`),
  ];
}

async function run(file: string, options: CommonOptions & TolerancesOptions): Promise<void> {
  await runJob(tolerances, file, options, report);
}

export function define(command: Command): void {
  jobCommand(command)
    .summary('pose error from build tolerances and actuator resolution')
    .description(
      "Find the pose error that the design's tolerances and its actuators' resolution allow, " +
        'at a pose and over the task, and rank the dimensions by their effect.',
    )
    .option('--at <pose>', 'the pose; what is left out is as at home', readPose)
    .action(run);
}
