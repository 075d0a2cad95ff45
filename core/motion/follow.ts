/** Runs kernels along a trajectory, and finds what happens between its samples. */
import type { Probe, Recipe } from '../analysis/probe.ts';
import { BATCH } from '../kernel/generate.ts';
import type { Box } from '../project/model.ts';
import type { Coordinate } from '../project/types.ts';
import { stretchesOf, type Trajectory } from './trajectory.ts';

/** A box in which a pose's place is its coordinates themselves. */
export function unitBox(coordinates: Coordinate[]): Box {
  const [low, high] = [0, 1].map((end) => coordinates.map(() => end));
  return { coordinates, low, high, ranged: coordinates.map((_, i) => i) };
}

export interface Follower {
  /** Each of the recipe's columns at the given times, or only the first `count`. */
  at(times: ArrayLike<number>, count?: number): Float64Array[];
  /** The indices of the columns that have a label. */
  labelled(label: string): number[];
}

/**
 * The recipe's inputs are the coordinates, and may go on to their rates and accelerations. Given a
 * box, they are the places in it instead.
 */
export function follow(
  probe: Probe,
  { coordinates, curves }: Trajectory,
  recipe: Recipe,
  box = unitBox(coordinates),
): Follower {
  const kernel = probe.load(box, recipe);
  const jet = new Float64Array(3);
  const inputsOf = curves.map((_, axis) =>
    kernel.inputs.filter((_, i) => i % curves.length === axis),
  );
  return {
    labelled: (label) => kernel.labels.flatMap((each, column) => (each === label ? [column] : [])),
    at(times, count) {
      const columns = kernel.columns.slice(0, count).map(() => new Float64Array(times.length));
      for (let first = 0; first < times.length; first += BATCH) {
        const rows = Math.min(BATCH, times.length - first);
        curves.forEach((curve, axis) => {
          const inputs = inputsOf[axis];
          const [low, side] = [box.low[axis], box.high[axis] - box.low[axis] || 1];
          for (let row = 0; row < rows; row++) {
            curve.at(times[first + row], jet);
            jet[0] = (jet[0] - low) / side;
            for (let order = 0; order < inputs.length; order++) inputs[order][row] = jet[order];
          }
        });
        kernel.run(rows);
        columns.forEach((column, i) => column.set(kernel.columns[i].subarray(0, rows), first));
      }
      return columns;
    },
  };
}

/** A local minimum of a column times `sign`. */
export interface Dip {
  column: number;
  sign: number;
  time: number;
  value: number;
  /** The times of the samples on either side. */
  between: [number, number];
  /** How low it could be between them: as far again as it fell from the higher one. */
  floor: number;
}

export function dipsIn(times: Float64Array, columns: Float64Array[], column: number, sign = 1) {
  const values = columns[column];
  const last = times.length - 1;
  const dips: Dip[] = [];
  for (let i = 0; i <= last; i++) {
    const value = sign * values[i];
    const before = i > 0 ? i - 1 : 1;
    const after = i < last ? i + 1 : last - 1;
    // A NaN beside it counts as higher, and a level stretch has one dip, at its start.
    if (sign * values[after] < value || (i > 0 && sign * values[before] <= value)) continue;
    if (Number.isNaN(value)) continue;
    const fall = Math.max(sign * values[before], sign * values[after]) - value || 0;
    const between: Dip['between'] = [times[Math.max(i - 1, 0)], times[Math.min(i + 1, last)]];
    dips.push({ column, sign, time: times[i], value, between, floor: value - fall });
  }
  return dips;
}

/** Those that could be the lowest, lowest first. Of many that are alike, `most` will do. */
export function lowestDips(dips: Dip[], most: number): Dip[] {
  const least = dips.reduce((low, { value }) => Math.min(low, value), Infinity);
  const rivals = dips.filter(({ value, floor }) => value === least || floor < least);
  return rivals.sort((a, b) => a.value - b.value).slice(0, most);
}

/** Moves each dip to its bottom, halving the step each round. All share their batches. */
export function deepen(follower: Follower, dips: Dip[], rounds = 20): void {
  for (let round = 0; round < rounds && dips.length > 0; round++) {
    const trials = dips.flatMap(({ time, between: [from, to] }) => {
      const step = (to - from) / 2 ** (round + 1);
      return [Math.max(from, time - step), Math.min(to, time + step)];
    });
    const columns = follower.at(trials);
    trials.forEach((time, i) => {
      const dip = dips[i >> 1];
      const value = dip.sign * columns[dip.column][i];
      if (value < dip.value) Object.assign(dip, { time, value });
    });
  }
}

/** Few enough samples at a time that a column for every limit stays small. */
export const STRETCH = 8192;
const RIVALS = 16;

/** For each group of columns, where the least of them is lowest, and then where it comes near. */
export function lowestAlong(
  follower: Follower,
  samples: Float64Array,
  groups: number[][],
  rounds?: number,
): Dip[][] {
  let found = groups.map((): Dip[] => []);
  for (const times of stretchesOf(samples, STRETCH)) {
    const columns = follower.at(times);
    found = groups.map((group, i) =>
      lowestDips([...found[i], ...group.flatMap((each) => dipsIn(times, columns, each))], RIVALS),
    );
  }
  deepen(follower, found.flat(), rounds);
  return found.map((dips) => dips.sort((a, b) => a.value - b.value));
}

/** The neighbouring times between which a column passes `level`, the one below it first. */
export function passes(
  times: Float64Array,
  values: Float64Array,
  level: number,
): [number, number][] {
  const pairs: [number, number][] = [];
  for (let i = 1; i < times.length; i++) {
    const [was, is] = [values[i - 1] >= level, values[i] >= level];
    if (was !== is) pairs.push(is ? [times[i - 1], times[i]] : [times[i], times[i - 1]]);
  }
  return pairs;
}

const BISECTIONS = 40;

/** Narrows each pair of times, at the first of which a column is below `level`, to the crossing. */
export function crossings(
  follower: Follower,
  column: number,
  pairs: [number, number][],
  level = 0,
): [number, number][] {
  const ends = pairs.map((pair): [number, number] => [...pair]);
  for (let round = 0; round < BISECTIONS && ends.length > 0; round++) {
    const middles = ends.map(([below, above]) => (below + above) / 2);
    const values = follower.at(middles)[column];
    middles.forEach((middle, i) => (ends[i][values[i] >= level ? 1 : 0] = middle));
  }
  return ends;
}
