/** Finds whether cells are inside the workspace, outside it, or cut by its boundary. */
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import { Probe } from '../analysis/probe.ts';
import { BATCH } from '../kernel/generate.ts';
import type { Column, Kernel } from '../kernel/kernel.ts';
import type { Box } from '../project/model.ts';
import type { Project } from '../project/types.ts';
import { COLUMN, limitKernels, WEIGHT } from './enclosures.ts';
import { addPair, HIGH, LOW, MOST_PAIRS, PAIR, sharesOf } from './planes.ts';
import { sliceModel } from './slice.ts';
import { CELL, CUT, INSIDE, OUTSIDE, type Verdicts } from './tree.ts';

const ALL_DOUBT = [0, 0, 0, -1, 1];

function runCells(
  kernel: Kernel,
  cells: Float32Array,
  chosen: number[],
  read: (cell: number, row: number) => void,
): void {
  for (let first = 0; first < chosen.length; first += BATCH) {
    const rows = Math.min(BATCH, chosen.length - first);
    kernel.inputs.forEach((input, k) => {
      const [axis, end] = [k >> 1, k & 1 ? 1 : -1];
      for (let row = 0; row < rows; row++) {
        const at = CELL * chosen[first + row] + axis;
        input[row] = cells[at] + end * cells[at + 3];
      }
    });
    kernel.run(rows);
    for (let row = 0; row < rows; row++) read(chosen[first + row], row);
  }
}

const form = new Float64Array(PAIR);

/** Adds to a cell's planes. False if one of the limits rules all of it out. */
function cutBy(columns: Column[], row: number, pairs: number[]): boolean {
  for (let at = 0; at < columns.length; at += COLUMN.count) {
    if (columns[at + COLUMN.high][row] < -SLACK_ROUNDING) return false;
  }
  for (let at = 0; at < columns.length; at += COLUMN.count) {
    if (columns[at + COLUMN.low][row] >= -SLACK_ROUNDING) continue;
    for (let k = 0; k < PAIR; k++) form[k] = columns[at + k][row];
    form[LOW] += SLACK_ROUNDING;
    form[HIGH] += SLACK_ROUNDING;
    addPair(pairs, form);
  }
  return true;
}

export function judgeCells(input: { project: Project; box: Box; cells: Float32Array }): Verdicts {
  const { project, box, cells } = input;
  const probe = new Probe(sliceModel(project), 'double');
  const all = Array.from({ length: cells.length / CELL }, (_, cell) => cell);
  const planes = all.map((): number[] | null => []);
  let open = all;
  for (const kernel of limitKernels(probe, box)) {
    runCells(kernel, cells, open, (cell, row) => {
      if (!cutBy(kernel.columns, row, planes[cell] as number[])) planes[cell] = null;
    });
    open = open.filter((cell) => planes[cell]);
    if (open.length === 0) break;
  }

  const [state, pairCount] = [new Uint8Array(all.length), new Uint8Array(all.length)];
  const measures = new Float64Array(4 * all.length);
  const kept: number[] = [];
  const kernel = probe.load(box, WEIGHT);
  const weight = (column: number, row: number) => kernel.columns[column][row];
  runCells(kernel, cells, all, (cell, row) => {
    let pairs = planes[cell];
    const [least, most] = pairs ? sharesOf(pairs) : [0, 0];
    if (pairs && pairs.length > PAIR * MOST_PAIRS) pairs = ALL_DOUBT;
    state[cell] = pairs && most > 0 ? (pairs.length > 0 ? CUT : INSIDE) : OUTSIDE;
    if (pairs && state[cell] === CUT) {
      pairCount[cell] = pairs.length / PAIR;
      kept.push(...pairs);
    }

    // The slopes of the weight cancel over a whole cell, which bounds its mean closely.
    const [lightest, heaviest] = [Math.max(0, weight(COLUMN.low, row)), weight(COLUMN.high, row)];
    const lowMean = Math.max(lightest, weight(COLUMN.lowPlane, row));
    const highMean = Math.min(heaviest, weight(COLUMN.highPlane, row));
    const at = CELL * cell + 3;
    const size = 8 * cells[at] * cells[at + 1] * cells[at + 2];
    measures[4 * cell] = size * Math.max(lightest * least, lowMean - heaviest * (1 - least));
    measures[4 * cell + 1] = size * Math.min(heaviest * most, highMean - lightest * (1 - most));
    measures[4 * cell + 2] = size * lowMean;
    measures[4 * cell + 3] = size * highMean;
  });
  return { state, measures, pairCount, pairs: Float64Array.from(kept) };
}
