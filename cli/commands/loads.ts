import type { Command } from 'commander';
import { unitLabel, withUnit } from '../../core/format.ts';
import type { PoseLoads } from '../../core/loads/at-pose.ts';
import { loads, type Loads, type LoadsOptions } from '../../core/loads/loads.ts';
import { reasonsIn, type LoadFigure } from '../../core/loads/sheet.ts';
import { AXIS_FIGURES, axisLabel, loadText, summaryLines } from '../../core/loads/wording.ts';
import { findDesign } from '../../core/project/designs.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import type { Project, Units } from '../../core/project/types.ts';
import { adviceLines, poseText } from '../figures.ts';
import { type CommonOptions, readPose } from '../options.ts';
import { jobCommand, runJob } from '../run-job.ts';
import { left, right, table } from '../terminal/table.ts';
import { type Line, wrap } from '../terminal/text.ts';

/** Two cells: the figure, and the leg that sets it. */
function cells(figure?: LoadFigure, text = ({ value }: LoadFigure) => loadText(value)): string[] {
  return figure ? [text(figure), figure.leg ? `leg ${figure.leg}` : ''] : ['', ''];
}

const HERE_AND_WORST = [
  right('At the pose'),
  left(''),
  right('Worst in task'),
  left(''),
  left('Unit'),
];

function effortTable({ actuators, at, task }: Loads): Line[] {
  if (!at.efforts && !task?.efforts) return [];
  const rows = actuators.map(({ unit, rating }, leg) => {
    const range = task?.efforts?.[leg];
    return [
      String(leg + 1),
      loadText(at.efforts?.[leg]),
      ...[range?.least, range?.greatest].map((end) => (end ? loadText(end.value) : '')),
      rating === null ? '' : loadText(rating),
      unit,
    ];
  });
  const titles = ['Leg', 'Effort at the pose', 'Least in task', 'Greatest in task', 'Rating'];
  return table([...titles.map(right), left('Unit')], rows);
}

function axisTables({ at, task, units }: Loads): Line[][] {
  return AXIS_FIGURES.map(({ name, label, unit }) => {
    const rows = at.axes.flatMap(({ axis, [name]: figure }, index) => {
      const worst = task?.axes[index][name];
      return figure
        ? [[axisLabel(axis), ...cells(figure), ...cells(worst), unit(axis, units)]]
        : [];
    });
    return table([left(label), ...HERE_AND_WORST], rows);
  });
}

function modeTable({ modes, deflection }: PoseLoads, units: Units): Line[] {
  if (!modes || !deflection) return [];
  const triple = (values: number[]) => values.map((value) => loadText(value)).join(', ');
  const rows = modes.map(({ frequency, mainly }, index) => [
    String(index + 1),
    loadText(frequency),
    axisLabel(mainly).toLowerCase(),
  ]);
  return [
    ...table([right('Mode'), right('Frequency (Hz)'), left('Mainly')], rows),
    `${withUnit('Shift under the load', unitLabel('length', units))}: ${triple(deflection.shift)}`,
    `Turn under the load (°): ${triple(deflection.turn)}`,
    'Only the actuators give way, and only the payload has mass.',
  ];
}

function report(result: Loads, project: Project): Line[][] {
  const { design, at, task, units, advice } = result;
  const model = resolveMachine(project, findDesign(project, design));
  const summary = summaryLines(model).map(({ name, label, unit, text }) => [
    label,
    ...cells(at.figures[name], text),
    ...cells(task?.figures[name], text),
    unit,
  ]);
  const reasons = new Set([...reasonsIn(at), ...(task ? reasonsIn(task) : [])]);
  return [
    [
      { heading: `${design} at ${poseText(at.pose)}` },
      ...(at.reachable ? [] : ['This pose is out of reach.']),
    ],
    table([left('Figure'), ...HERE_AND_WORST], summary),
    effortTable(result),
    ...axisTables(result),
    modeTable(at, units),
    [...reasons].flatMap((reason) => wrap(reason, 'No value: ')),
    adviceLines(advice),
  ];
}

async function run(file: string, options: CommonOptions & LoadsOptions): Promise<void> {
  await runJob(loads, file, options, report);
}

export function define(command: Command): void {
  jobCommand(command)
    .summary('whether the motors will do: efforts, reserves, stiffness and frequencies')
    .description(
      "The actuators' efforts under the load, the force and speed left on each axis, stiffness, " +
        'deflection and natural frequencies: at one pose, and at the worst of the task.',
    )
    .option('--at <pose>', 'the pose, such as x=10,roll=5 (default: home)', readPose)
    .action(run);
}
