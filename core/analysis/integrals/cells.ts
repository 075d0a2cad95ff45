/**
 * Narrows a box to the cells that may hold reachable poses. A workspace can fill a millionth of its
 * bounding box, where plain sampling would find nothing; intervals discard only what is surely empty.
 */
import { BATCH } from '../../kernel/generate.ts';
import { enclose } from '../../kernel/interval.ts';
import type { Column, Kernel } from '../../kernel/kernel.ts';
import { add, mul, select, sub } from '../../kernel/scalar.ts';
import { marginOf } from '../../mechanisms/machine.ts';
import { spreadOf } from '../../mechanisms/geometry.ts';
import { isTranslation } from '../../project/coordinates.ts';
import type { Box } from '../../project/model.ts';
import type { Probe, Recipe } from '../probe.ts';

/** Equal cells of a grid over the unit cube. */
export interface Cells {
  count: number;
  /** How many cells span the cube along each axis: a power of two. */
  divisions: number[];
  /** Along each axis, the index of each cell. */
  indices: Int32Array[];
}

export function wholeBox(box: Box): Cells {
  return {
    count: 1,
    divisions: box.ranged.map(() => 1),
    indices: box.ranged.map(() => new Int32Array(1)),
  };
}

/** Well above the rounding of single precision. */
const SURELY_BELOW_ZERO = -1e-4;

/** 1 for a cell that may hold a reachable pose, else 0. It takes indices, and is set the widths. */
const IS_HOPEFUL: Recipe = {
  id: 'is hopeful',
  write: ({ graph, place, state }) => {
    const [indices, widths] = [true, false].map((varying) => place.map(() => graph.input(varying)));
    const ranges = indices.map((index, axis) => {
      const low = mul(index, widths[axis]);
      return { low, high: add(low, widths[axis]) };
    });
    const margin = marginOf(state.limits.filter((limit) => !limit.loose));
    const [bounds] = enclose([margin], new Map(place.map((input, i) => [input, ranges[i]])));
    const isHopeful = select(sub(SURELY_BELOW_ZERO, bounds.high), 0, 1);
    return { inputs: indices, settings: widths, columns: [isHopeful] };
  },
};

/** Leaves single precision some digits for a place within a cell. */
const MOST_DIVISIONS = 2 ** 16;

export function narrow(probe: Probe, box: Box, mostCells: number): Cells {
  const { machine } = probe.model;
  const arm = spreadOf(machine, 'platform', machine.tool as [number, number, number]);
  // Sides are compared by how far they move a platform joint.
  const sides = box.ranged.map((index) => {
    const lever = isTranslation(box.coordinates[index]) ? 1 : arm;
    return lever * (box.high[index] - box.low[index]);
  });
  const kernel = probe.load(box, IS_HOPEFUL);
  const firstWidth = kernel.uniforms.length - sides.length;
  const divisions = sides.map(() => 1);
  let count = 1;
  let [indices, spare] = roomFor(mostCells, sides.length);
  for (const index of indices) index[0] = 0;
  while (count > 0 && 2 * count <= mostCells && sides.length > 0) {
    const widths = sides.map((side, axis) => side / divisions[axis]);
    const widest = widths.indexOf(Math.max(...widths));
    if (divisions[widest] >= MOST_DIVISIONS) break;
    divisions[widest] *= 2;
    divisions.forEach((parts, axis) => (kernel.uniforms[firstWidth + axis] = 1 / parts));
    count = halve(kernel, widest, count, indices, spare);
    [indices, spare] = [spare, indices];
  }
  return { count, divisions, indices: indices.map((index) => index.slice(0, count)) };
}

const rooms: Int32Array[][] = [[], []];

/** Two sets of indices, to be used in turn. Allocating them afresh takes as long as the rest. */
function roomFor(cells: number, axes: number): Int32Array[][] {
  return rooms.map((room) => {
    for (let axis = 0; axis < axes; axis++) {
      if (!(room[axis]?.length >= cells)) room[axis] = new Int32Array(cells);
    }
    return room.slice(0, axes);
  });
}

/** Lists the halves along `split` that may hold a reachable pose, and says how many they are. */
function halve(
  kernel: Kernel,
  split: number,
  count: number,
  parents: Int32Array[],
  children: Int32Array[],
): number {
  const { inputs, columns } = kernel;
  let kept = 0;
  for (let first = 0; first < count; first += BATCH / 2) {
    const rows = 2 * Math.min(BATCH / 2, count - first);
    for (let axis = 0; axis < inputs.length; axis++) {
      writeHalves(parents[axis], first, rows, Number(axis === split), inputs[axis]);
    }
    kernel.run(rows);
    const hopeful = listHopeful(columns[0], rows);
    for (let axis = 0; axis < inputs.length; axis++) {
      gather(inputs[axis], hopeful, children[axis], kept);
    }
    kept += hopeful;
  }
  return kept;
}

/** `isSplit` is 1 or 0. */
function writeHalves(index: Int32Array, first: number, rows: number, isSplit: number, to: Column) {
  for (let row = 0, cell = first; row < rows; row += 2, cell++) {
    const lower = index[cell] << isSplit;
    to[row] = lower;
    to[row + 1] = lower + isSplit;
  }
}

const hopefulRows = new Int32Array(BATCH);

/** It has no branch, as none could be foreseen. */
function listHopeful(isHopeful: Column, rows: number): number {
  const list = hopefulRows;
  let count = 0;
  for (let row = 0; row < rows; row++) {
    list[count] = row;
    count += isHopeful[row] | 0;
  }
  return count;
}

function gather(from: Column, count: number, to: Int32Array, first: number): void {
  const list = hopefulRows;
  for (let i = 0; i < count; i++) to[first + i] = from[list[i]];
}
