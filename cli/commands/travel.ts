import type { Command } from 'commander';
import { describeBlockage } from '../../core/analysis/pose.ts';
import { formatQuantity } from '../../core/format.ts';
import type { Family } from '../../core/mechanisms/families.ts';
import { quantityOf } from '../../core/project/coordinates.ts';
import { findDesign } from '../../core/project/designs.ts';
import { isMachine } from '../../core/project/model.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Coordinate, Project } from '../../core/project/types.ts';
import { DOES_NOT_CLOSE } from '../../core/travel/needs.ts';
import type { ShapeName } from '../../core/travel/shapes.ts';
import type { Travel } from '../../core/travel/survey-travel.ts';
import { travel, type TravelOptions } from '../../core/travel/travel.ts';
import * as words from '../../core/travel/wording.ts';
import { NO_VALUE, poseText } from '../figures.ts';
import { finiteNumber, readPose, type CommonOptions } from '../options.ts';
import { jobCommand, runJob } from '../run-job.ts';
import { left, right, table } from '../terminal/table.ts';
import type { Line } from '../terminal/text.ts';

function axisLines({ travel: offsets, ends, units }: Travel): Line[] {
  const rows = (Object.keys(ends) as Coordinate[]).flatMap((name) => {
    const text = (value: number) => formatQuantity(value, quantityOf(name), units);
    return (ends[name] ?? []).map((end, side) => {
      const offset = offsets[name]?.[side] ?? null;
      return [
        `${side === 0 ? '-' : '+'}${name}`,
        offset === null ? NO_VALUE : text(offset),
        words.describeEnd(name, end),
        end.singularity === null ? '' : text(end.singularity),
      ];
    });
  });
  return table([left('Alone'), right('Travel'), left('Stopped by'), right('Singular at')], rows);
}

function shapeLines(result: Travel, family: Family): Line[] {
  const rows = (Object.keys(result.shapes) as ShapeName[]).map((name) => {
    const shape = result.shapes[name];
    const label = words.shapeLabel(name, family);
    if (!shape) return [label, words.NO_SHAPE];
    return [
      label,
      words.describeSize(name, shape, result, result.units),
      words.describeLimit(shape),
    ];
  });
  return table([left('Largest'), left('Size'), left('Stopped by')], rows);
}

function needLines({ needs, units }: Travel): Line[] {
  if (!needs) return [DOES_NOT_CLOSE];
  const rows = needs.map((need) => {
    const { leg, joint, quantity, range, allowed, fits } = need;
    return [
      String(leg),
      words.jointLabel(need),
      words.describeRange(need, range, units),
      joint.endsWith('Cone') ? '' : formatQuantity(range[1] - range[0], quantity, units, 4),
      allowed ? words.describeRange(need, allowed, units) : '',
      fits ? '' : 'not enough',
    ];
  });
  const columns = [right('Leg'), left('Joint'), right('The task needs'), right('Stroke')];
  return table([...columns, right('It has'), left('')], rows);
}

function report(result: Travel, project: Project): Line[][] {
  const { design, pose, blockedBy, units } = result;
  const model = resolveDesign(project, findDesign(project, design));
  return [
    [
      { heading: `Travel of ${design} from ${poseText(pose)}` },
      ...(result.reachable ? [] : ['That pose is not reachable:']),
      ...blockedBy.map((blockage) => `  ${describeBlockage(blockage, units)}`),
    ],
    axisLines(result),
    shapeLines(result, model.family),
    isMachine(model) && model.task ? needLines(result) : [],
  ];
}

async function run(file: string, options: CommonOptions & TravelOptions): Promise<void> {
  await runJob(travel, file, options, report);
}

export function define(command: Command): void {
  jobCommand(command)
    .summary('how far it moves, what stops it, and what the task needs')
    .description(
      'Find how far each coordinate moves alone and what stops it; the largest box, cylinder ' +
        'and tilt cone that fit; and the stroke and joint angles that the task needs.',
    )
    .option('--at <pose>', 'where to start; what is left out is as at home', readPose)
    .option('--tilt <degrees>', 'that the box and cylinder must allow everywhere', finiteNumber)
    .option('--twist <degrees>', 'that they and the cone must allow, either way', finiteNumber)
    .addHelpText('after', '\nExample:\n  isotrope travel stage.isotrope --at z=400 --tilt 5')
    .action(run);
}
