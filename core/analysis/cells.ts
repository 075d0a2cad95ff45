/**
 * Narrows a box to the cells that may hold reachable poses. A workspace can fill a millionth of its
 * bounding box, where plain sampling would find nothing; intervals discard only what is surely empty.
 */
import { BATCH } from '../kernel/generate.ts';
import { enclose } from '../kernel/interval.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { marginOf } from '../mechanisms/machine.ts';
import { spreadOf } from '../mechanisms/geometry.ts';
import { isTranslation } from '../project/coordinates.ts';
import type { Box } from '../project/model.ts';
import type { Probe, Recipe } from './probe.ts';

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

/** The best margin that a cell could have. */
const BEST_MARGIN: Recipe = {
  id: 'best margin',
  write: ({ graph, place, state }) => {
    const ranges = place.map(() => ({ low: graph.input(true), high: graph.input(true) }));
    const margin = marginOf(state.limits.filter((limit) => !limit.loose));
    const [bounds] = enclose([margin], new Map(place.map((input, i) => [input, ranges[i]])));
    return { inputs: ranges.flatMap(({ low, high }) => [low, high]), columns: [bounds.high] };
  },
};

/** Well above the rounding of single precision. */
const SURELY_BELOW_ZERO = -1e-4;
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
  const kernel = probe.load(box, BEST_MARGIN);
  let cells = wholeBox(box);
  while (cells.count > 0 && 2 * cells.count <= mostCells && sides.length > 0) {
    const widths = sides.map((side, axis) => side / cells.divisions[axis]);
    const widest = widths.indexOf(Math.max(...widths));
    if (cells.divisions[widest] >= MOST_DIVISIONS) break;
    cells = halve(cells, widest);
    discardEmpty(kernel, cells);
  }
  return cells;
}

function halve({ count, divisions, indices }: Cells, axis: number): Cells {
  return {
    count: 2 * count,
    divisions: divisions.with(axis, 2 * divisions[axis]),
    indices: indices.map((parents, i) => {
      const children = new Int32Array(2 * count);
      for (let cell = 0; cell < 2 * count; cell++) {
        const parent = parents[cell >> 1];
        children[cell] = i === axis ? 2 * parent + (cell & 1) : parent;
      }
      return children;
    }),
  };
}

function discardEmpty(kernel: Kernel, cells: Cells): void {
  const { count, divisions, indices } = cells;
  const [bestMargin] = kernel.columns;
  cells.count = 0;
  for (let first = 0; first < count; first += BATCH) {
    const rows = Math.min(BATCH, count - first);
    indices.forEach((index, axis) => {
      const [low, high] = [kernel.inputs[2 * axis], kernel.inputs[2 * axis + 1]];
      const width = 1 / divisions[axis];
      for (let row = 0; row < rows; row++) {
        low[row] = index[first + row] * width;
        high[row] = low[row] + width;
      }
    });
    kernel.run(rows);
    for (let row = 0; row < rows; row++) {
      if (bestMargin[row] < SURELY_BELOW_ZERO) continue;
      for (const index of indices) index[cells.count] = index[first + row];
      cells.count++;
    }
  }
}
