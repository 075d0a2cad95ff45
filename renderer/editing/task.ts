import { poseAxes } from '../../core/analysis/pose-axes.ts';
import type { AnyModel } from '../../core/project/model.ts';
import type { BoxSpec, Formula, TaskSpec } from '../../core/project/types.ts';
import { roundTo } from './entry.ts';

function shift(value: Formula, by: number): Formula {
  if (typeof value === 'number') return Number((value + by).toFixed(9));
  return by === 0 ? value : `${value} ${by > 0 ? '+' : '-'} ${Math.abs(by)}`;
}

/** The same region, written from another origin. */
export function measureTaskFrom(
  origin: 'home' | 'base',
  task: TaskSpec,
  model: AnyModel,
): TaskSpec {
  const region: BoxSpec = { ...task.region };
  const named = Object.fromEntries(Object.keys(region).map((name) => [name, 0]));
  for (const { coordinate, home } of poseAxes(model, named)) {
    const entry = region[coordinate];
    const by = roundTo(origin === 'home' ? -home : home, 9);
    if (entry === undefined) continue;
    region[coordinate] = Array.isArray(entry)
      ? [shift(entry[0], by), shift(entry[1], by)]
      : shift(entry, by);
  }
  return { ...task, region, relative: origin === 'home' };
}
