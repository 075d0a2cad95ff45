/** A pose for every time of a span: lengths in the project's units, radians and seconds. */
import { placementOf, poseOf } from '../project/coordinates.ts';
import type { Box, Region } from '../project/model.ts';
import type { Coordinate, Pose } from '../project/types.ts';
import { spline, type Curve } from './curves.ts';

export interface Trajectory {
  /** All of the family's, in one set of angles, and a curve for each. */
  coordinates: Coordinate[];
  curves: Curve[];
  span: [number, number];
  /** It starts and ends at rest. */
  rest: boolean;
  /** Rising times from end to end, close enough that the poses change little between them. */
  samples: () => Float64Array;
}

export function evenTimes([start, end]: readonly [number, number], steps: number): Float64Array {
  const times = new Float64Array(steps + 1);
  for (let i = 0; i < steps; i++) times[i] = start + ((end - start) * i) / steps;
  times[steps] = end;
  return times;
}

/** Rising, and each once. */
export function mergeTimes(times: Float64Array, more: ArrayLike<number>): Float64Array {
  const all = new Float64Array(times.length + more.length);
  all.set(times);
  all.set(more, times.length);
  return all.sort().filter((time, i) => i === 0 || time > all[i - 1]);
}

/** Runs of at most `size` gaps. Each begins at the time that ends the one before. */
export function stretchesOf(times: Float64Array, size: number): Float64Array[] {
  const count = Math.ceil((times.length - 1) / size);
  return Array.from({ length: count }, (_, i) => times.slice(i * size, (i + 1) * size + 1));
}

export function valuesAtTime({ curves }: Trajectory, time: number): number[] {
  const jet = new Float64Array(3);
  return curves.map((curve) => {
    curve.at(time, jet);
    return jet[0];
  });
}

export function poseAtTime(trajectory: Trajectory, time: number): Pose {
  return poseOf(placementOf(trajectory.coordinates, valuesAtTime(trajectory, time)));
}

/** A place on a path has the time after its coordinates. */
export function placeAtTime(trajectory: Trajectory, { low, high }: Box, time: number): number[] {
  const values = valuesAtTime(trajectory, time);
  return [...values.map((value, i) => (value - low[i]) / (high[i] - low[i] || 1)), time];
}

const SAMPLES_PER_STEERING_STEP = 4;

/** With one coordinate passing through `values` at evenly spaced times. */
export function steered(trajectory: Trajectory, name: Coordinate, values: number[]): Trajectory {
  const { coordinates, curves, span, rest, samples } = trajectory;
  const steps = values.length - 1;
  const curve = spline(evenTimes(span, steps), Float64Array.from(values), rest);
  const wanted = SAMPLES_PER_STEERING_STEP * steps;
  return {
    ...trajectory,
    curves: curves.with(coordinates.indexOf(name), curve),
    samples: () => {
      const own = samples();
      return own.length > wanted ? own : evenTimes(span, wanted);
    },
  };
}

/** A trajectory as a task. Its points are worked out only if asked for, since they may be many. */
export function regionAlong(path: Trajectory): Region {
  const { coordinates, curves } = path;
  const [low, high] = [0, 1].map((end) => curves.map(({ extent }) => extent[end]));
  const box = { coordinates, low, high, ranged: coordinates.map((_, i) => i) };
  let points: number[][] | undefined;
  return {
    box,
    path,
    get points() {
      return (points ??= Array.from(path.samples(), (time) => placeAtTime(path, box, time)));
    },
  };
}
