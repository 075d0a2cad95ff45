/** Worst cases and means over a task that is a path. */
import type { Figure, Figures } from '../analysis/metrics/figures.ts';
import type { Place } from '../analysis/places.ts';
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import type { Probe, Recipe } from '../analysis/probe.ts';
import type { Lowest } from '../analysis/extremes/worst-case.ts';
import { marginOf } from '../mechanisms/machine.ts';
import type { Box } from '../project/model.ts';
import { crossings, follow, lowestAlong } from './follow.ts';
import { placeAtTime, type Trajectory } from './trajectory.ts';

/** Enough for a search, which works in single precision. */
export const QUICK_ROUNDS = 7;

/** The least of the columns that have each label. */
export function lowestOnPath(
  probe: Probe,
  box: Box,
  path: Trajectory,
  { recipe, labels, quick }: { recipe: Recipe; labels: string[]; quick: boolean },
): Lowest[] {
  const follower = follow(probe, path, recipe, box);
  const groups = labels.map((label) => follower.labelled(label));
  const found = lowestAlong(follower, path.samples(), groups, quick ? QUICK_ROUNDS : undefined);
  return found.map((dips) => ({
    value: dips.at(0)?.value ?? Infinity,
    places: quick ? [] : dips.map(({ time }) => placeAtTime(path, box, time)),
  }));
}

/** Where the recipe's one column crosses zero between two places, being negative at the first. */
export function crossingOnPath(
  probe: Probe,
  box: Box,
  path: Trajectory,
  { recipe, ends }: { recipe: Recipe; ends: [Place, Place] },
): Place {
  const [from, to] = ends.map((place) => place[place.length - 1]);
  const [[, time]] = crossings(follow(probe, path, recipe), 0, [[from, to]]);
  return placeAtTime(path, box, time);
}

export const REACH_AND_DEXTERITY: Recipe = {
  id: 'reach and dexterity',
  write: ({ state, conditioning }) => ({
    columns: [marginOf(state.limits), conditioning().dexterity, conditioning().determinant],
  }),
};

/** The time within reach and the integral of dexterity over it, from every `stride`th sample. */
function integrate(times: Float64Array, [margin, dexterity]: Float64Array[], stride: number) {
  const last = times.length - 1;
  let [reached, total] = [0, 0];
  for (let i = 0; i < last; i += stride) {
    const next = Math.min(i + stride, last);
    const [a, b] = [margin[i] + SLACK_ROUNDING, margin[next] + SLACK_ROUNDING];
    if (!(a >= 0 || b >= 0)) continue;
    const isWhole = a >= 0 && b >= 0;
    const share = isWhole ? 1 : Math.max(a, b) / Math.abs(a - b) || 0;
    const time = share * (times[next] - times[i]);
    reached += time;
    total += time * (isWhole ? (dexterity[i] + dexterity[next]) / 2 : dexterity[a >= 0 ? i : next]);
  }
  return [reached, total];
}

/** Means over time. The error of each is how much it changes if half the samples are dropped. */
export function meansOnPath(probe: Probe, path: Trajectory, margin: Figure): Figures {
  const times = path.samples();
  const columns = follow(probe, path, REACH_AND_DEXTERITY).at(times);
  const [fine, coarse] = [1, 2].map((stride) => integrate(times, columns, stride));
  const [coverage, gci] = fine.map((total, i) => {
    const duration = path.span[1] - path.span[0];
    return { value: total / duration, error: Math.abs(total - coarse[i]) / duration };
  });
  if (margin.value >= 0) return { 'task.coverage': { value: 1, error: 0 }, 'task.gci': gci };
  // It may be out of reach only between two samples.
  const step = 1 / times.length;
  const short = { value: Math.min(coverage.value, 1 - step / 2), error: coverage.error || step };
  return { 'task.coverage': short, 'task.gci': gci };
}
