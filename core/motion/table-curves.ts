/** The splines through a table, kept so that a long one is read once however often it is resolved. */
import type { Path } from '../project/input-error.ts';
import type { Coordinate, Units } from '../project/types.ts';
import { spline, type Curve } from './curves.ts';
import { readPoseTable, type PoseTable } from './read-table.ts';

export interface TableCurves {
  poses: number;
  curves: Map<Coordinate, Curve>;
  samples: Float64Array;
}

export const FEWEST_SAMPLES = 256;
/** No coordinate should cross more than one in so many of its range from sample to sample. */
const SAMPLES_PER_RANGE = 24;
const MOST_SAMPLES = 500_000;

/** The table's own times, and more wherever it moves far between two of them. */
function samplesOf({ times, columns }: PoseTable, curves: Map<Coordinate, Curve>): Float64Array {
  const gaps = times.length - 1;
  const moves = new Float64Array(gaps);
  for (const [name, values] of columns) {
    const [low, high] = (curves.get(name) as Curve).extent;
    for (let i = 0; i < gaps && high > low; i++) {
      moves[i] = Math.max(moves[i], Math.abs(values[i + 1] - values[i]) / (high - low));
    }
  }
  const samples: number[] = [];
  moves.forEach((move, i) => {
    const gap = times[i + 1] - times[i];
    // A spline swings wide beside a large move too.
    const nearby = Math.max(move, (moves[i - 1] ?? 0) / 2, (moves[i + 1] ?? 0) / 2);
    const byTime = (FEWEST_SAMPLES * gap) / (times[gaps] - times[0]);
    const byMove = Math.min(SAMPLES_PER_RANGE * nearby, Math.floor(MOST_SAMPLES / gaps));
    const steps = Math.ceil(Math.max(byTime, byMove));
    for (let step = 0; step < steps; step++) samples.push(times[i] + (gap * step) / steps);
  });
  samples.push(times[gaps]);
  return Float64Array.from(samples);
}

const MOST_KEPT = 4;
const kept: { csv: string; units: Units; rest: boolean; result: TableCurves }[] = [];

export function tableCurves(csv: string, units: Units, rest: boolean, path: Path): TableCurves {
  const known = kept.find((each) => each.units === units && each.rest === rest && each.csv === csv);
  if (known) return known.result;
  const table = readPoseTable(csv, units, path);
  const curves = new Map<Coordinate, Curve>();
  for (const [name, values] of table.columns) curves.set(name, spline(table.times, values, rest));
  const result = { poses: table.times.length, curves, samples: samplesOf(table, curves) };
  if (kept.unshift({ csv, units, rest, result }) > MOST_KEPT) kept.pop();
  return result;
}
