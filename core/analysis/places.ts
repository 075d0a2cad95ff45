/** A place is a pose of a box, given as 0 to 1 along each ranged coordinate. */
import { BATCH } from '../kernel/generate.ts';
import type { Kernel } from '../kernel/kernel.ts';
import {
  abs,
  add,
  cos,
  div,
  max,
  mul,
  plain,
  select,
  sin,
  sub,
  TINY,
  withSignOf,
  type Scalar,
} from '../kernel/scalar.ts';
import { placementOf, poseOf } from '../project/coordinates.ts';
import type { Box } from '../project/model.ts';
import type { Pose } from '../project/types.ts';

export type Place = readonly number[];

/** Shirley and Chiu's (1997) map of the unit square onto its disc, which keeps areas and the rim. */
function ontoDisc(u: Scalar, v: Scalar): Scalar[] {
  const [a, b] = [sub(u, 0.5), sub(v, 0.5)];
  const isWide = sub(abs(a), abs(b));
  const radius = select(isWide, a, b);
  const angle = mul(
    Math.PI / 4,
    div(select(isWide, b, a), withSignOf(radius, max(TINY, abs(radius)))),
  );
  const [along, across] = [mul(radius, cos(angle)), mul(radius, sin(angle))];
  return [add(0.5, select(isWide, along, across)), add(0.5, select(isWide, across, along))];
}

/** The coordinates at a place, given the box's corner and sides as numbers or as a kernel's inputs. */
export function valuesAt(
  { ranged, round }: Box,
  low: readonly Scalar[],
  side: readonly Scalar[],
  place: readonly Scalar[],
): Scalar[] {
  const shares = low.map((_, index) => place[ranged.indexOf(index)] ?? 0);
  if (round) [shares[round[0]], shares[round[1]]] = ontoDisc(shares[round[0]], shares[round[1]]);
  return low.map((from, index) => add(from, mul(shares[index], side[index])));
}

export function poseAt(box: Box, place: Place): Pose {
  const side = box.high.map((end, index) => end - box.low[index]);
  return poseOf(placementOf(box.coordinates, valuesAt(box, box.low, side, place).map(plain)));
}

/** Every combination of `levels`, one for each dimension. */
export function lattice(dimensions: number, levels: readonly number[]): Place[] {
  if (dimensions === 0) return [[]];
  return lattice(dimensions - 1, levels).flatMap((rest) => levels.map((level) => [...rest, level]));
}

/** Runs a kernel over any number of places, calling `read` after each batch. */
export function runPlaces(
  kernel: Kernel,
  places: readonly Place[],
  read: (first: number, rows: number) => void,
): void {
  for (let first = 0; first < places.length; first += BATCH) {
    const rows = Math.min(BATCH, places.length - first);
    kernel.inputs.forEach((input, axis) => {
      for (let row = 0; row < rows; row++) input[row] = places[first + row][axis];
    });
    kernel.run(rows);
    read(first, rows);
  }
}

/** Each of the kernel's output columns over the places. */
export function columnsAt(kernel: Kernel, places: readonly Place[]): Float64Array[] {
  const columns = kernel.columns.map(() => new Float64Array(places.length));
  runPlaces(kernel, places, (first, rows) => {
    columns.forEach((column, i) => column.set(kernel.columns[i].subarray(0, rows), first));
  });
  return columns;
}
