/** A place is a pose of a box, given as 0 to 1 along each ranged coordinate. */
import { BATCH } from '../kernel/generate.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { placementOf, poseOf } from '../project/coordinates.ts';
import type { Box } from '../project/model.ts';
import type { Pose } from '../project/types.ts';

export type Place = readonly number[];

export function poseAt(box: Box, place: Place): Pose {
  const values = [...box.low];
  box.ranged.forEach(
    (index, i) => (values[index] += place[i] * (box.high[index] - box.low[index])),
  );
  return poseOf(placementOf(box.coordinates, values));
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
