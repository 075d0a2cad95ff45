/** Local minimisation over the unit cube, for many starts at once so that they share batches. */
import type { Kernel } from '../../kernel/kernel.ts';
import { runPlaces, type Place } from '../places.ts';

export interface Walker {
  /** The kernel's column that it minimises. */
  column: number;
  place: Place;
  value: number;
}

const FIRST_STEP = 0.2;
/** About a smooth minimum the value errs by the square of this. */
const LAST_STEP = 2e-5;
const MOST_ROUNDS = 80;
/** Multiples of the slope's direction and of the last move, tried after the compass points. */
const STRIDES = [0.25, 1, 3];

const inCube = (value: number) => Math.min(1, Math.max(0, value));

interface Walk {
  walker: Walker;
  step: number;
  /** Where it stood two rounds ago: the way from there runs along a valley, not across it. */
  trail: [Place, Place];
}

/** Moves each walker to the best of its trial places, and returns the values found there. */
function tryPlaces(kernel: Kernel, walks: Walk[], trials: Place[][]): number[][] {
  const places: Place[] = [];
  for (const own of trials) places.push(...own);
  const values = trials.map((): number[] => []);
  let owner = 0;
  runPlaces(kernel, places, (first, rows) => {
    for (let row = 0; row < rows; row++) {
      while (values[owner].length === trials[owner].length) owner++;
      const { walker } = walks[owner];
      const value = kernel.columns[walker.column][row];
      values[owner].push(value);
      if (!(value < walker.value)) continue;
      walker.value = value;
      walker.place = places[first + row];
    }
  });
  return values;
}

function compassPoints({ walker: { place }, step }: Walk): Place[] {
  const points: Place[] = [];
  for (let i = 0; i < 2 * place.length; i++) {
    const point = place.slice();
    point[i >> 1] = inCube(point[i >> 1] + (i & 1 ? step : -step));
    points.push(point);
  }
  return points;
}

function stridesFrom(start: Place, startValue: number, compass: number[], walk: Walk): Place[] {
  const gains = start.map((_, axis) => {
    const [below, above] = [compass[2 * axis], compass[2 * axis + 1]];
    return Math.min(below, above) < startValue ? below - above : 0;
  });
  const largest = Math.max(...gains.map(Math.abs));
  if (!(largest > 0)) return [];
  const { place } = walk.walker;
  return STRIDES.flatMap((stride) => [
    start.map((at, axis) => inCube(at + (stride * walk.step * gains[axis]) / largest)),
    place.map((at, axis) => inCube(at + stride * (at - walk.trail[0][axis]))),
  ]);
}

/** A compass search, which copes with the kinks of a least-of-several, sped up by longer strides. */
export function descend(kernel: Kernel, walkers: Walker[]): void {
  let walks = walkers.map((walker): Walk => {
    return { walker, step: FIRST_STEP, trail: [walker.place, walker.place] };
  });
  for (let round = 0; round < MOST_ROUNDS && walks.length > 0; round++) {
    const before = walks.map(({ walker }) => ({ ...walker }));
    const compass = tryPlaces(kernel, walks, walks.map(compassPoints));
    const strides = walks.map((walk, i) =>
      stridesFrom(before[i].place, before[i].value, compass[i], walk),
    );
    tryPlaces(kernel, walks, strides);
    walks.forEach((walk, i) => {
      // Most worst cases are corners, where there is no scale between near and far to search.
      const isCorner = walk.walker.place.every((at) => at === 0 || at === 1);
      if (!(walk.walker.value < before[i].value)) walk.step /= isCorner ? 40 : 5;
      walk.trail = [before[i].place, walk.walker.place];
    });
    walks = walks.filter((walk) => walk.step >= LAST_STEP);
  }
}

/** Walkers at the lowest few places of a column that lie apart from each other. */
export function lowestApart(
  places: readonly Place[],
  values: Float64Array,
  column: number,
  count: number,
): Walker[] {
  const walkers: Walker[] = [];
  const isApart = (place: Place) =>
    walkers.every((other) => place.some((at, axis) => Math.abs(at - other.place[axis]) > 0.3));
  while (walkers.length < count) {
    let best = -1;
    for (let i = 0, least = Infinity; i < places.length; i++) {
      if (values[i] < least && isApart(places[i])) [best, least] = [i, values[i]];
    }
    if (best < 0) break;
    walkers.push({ column, place: places[best], value: values[best] });
  }
  return walkers;
}
