import { BATCH } from '../kernel/generate.ts';
import type { Column, Kernel } from '../kernel/kernel.ts';
import { hash } from '../math/random.ts';
import { SOBOL_BITS, sobolDigits, sobolDirections } from '../math/sobol.ts';
import type { Cells } from './cells.ts';

const DIGIT_MASK = 2 ** SOBOL_BITS - 1;

/**
 * Runs a kernel over Sobol points `first` to `first + count` of every cell, calling `read` after each
 * batch. `count` is a power of two, four or more. A cell's points depend on the seed and on where the
 * cell is, not on which other cells there are, so similar designs meet the same samples.
 */
export function sampleCells(
  kernel: Kernel,
  cells: Cells,
  { seed, first, count }: { seed: number; first: number; count: number },
  read: (rows: number) => void,
): void {
  const keys = new Int32Array(cells.count).fill(seed);
  for (const index of cells.indices) {
    for (let cell = 0; cell < keys.length; cell++) keys[cell] = hash(keys[cell], index[cell]);
  }
  const directions = sobolDirections(seed);
  const perCell = Math.min(count, BATCH);
  const cellsPerBatch = BATCH / perCell;
  for (let point = first; point < first + count; point += perCell) {
    const patterns = kernel.inputs.map((_, axis) => sobolDigits(directions[axis], point, perCell));
    for (let cell = 0; cell < cells.count; cell += cellsPerBatch) {
      const batchKeys = keys.subarray(cell, cell + cellsPerBatch);
      kernel.inputs.forEach((input, axis) => {
        const indices = cells.indices[axis].subarray(cell);
        fillAxis(input, patterns[axis], batchKeys, indices, axis, 1 / cells.divisions[axis]);
      });
      kernel.run(batchKeys.length * perCell);
      read(batchKeys.length * perCell);
    }
  }
}

/** Shifting the pattern's digits at random makes each point uniform in its cell. */
function fillAxis(
  input: Column,
  pattern: Int32Array,
  keys: Int32Array,
  indices: Int32Array,
  axis: number,
  width: number,
): void {
  const perDigit = width / 2 ** SOBOL_BITS;
  for (let cell = 0, row = 0; cell < keys.length; cell++) {
    const shift = hash(keys[cell], axis) & DIGIT_MASK;
    const corner = indices[cell] * width;
    for (let i = 0; i < pattern.length; i++)
      input[row++] = corner + (pattern[i] ^ shift) * perDigit;
  }
}
