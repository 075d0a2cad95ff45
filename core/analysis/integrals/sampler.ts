import { BATCH } from '../../kernel/generate.ts';
import type { Column, Kernel } from '../../kernel/kernel.ts';
import { hash } from '../../math/random.ts';
import { SOBOL_BITS, sobolDigits, sobolDirections } from '../../math/sobol.ts';
import type { Cells } from './cells.ts';

const DIGIT_MASK = 2 ** SOBOL_BITS - 1;
/** Written within a function, this power is taken again for every point of its loop. */
const LAST_DIGIT = 2 ** -SOBOL_BITS;
/** Odd numbers with well-mixed digits, one for each axis. */
const MIXERS = Int32Array.from({ length: 6 }, (_, axis) => hash(axis, 1) | 1);

/** Of the batch in hand: a hash of each cell, and the digits of its points along each axis. */
const keys = new Int32Array(BATCH);
const patterns = Array.from(MIXERS, () => new Int32Array(BATCH));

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
  const { inputs } = kernel;
  const directions = sobolDirections(seed);
  const perCell = Math.min(count, BATCH);
  for (let point = first; point < first + count; point += perCell) {
    inputs.forEach((_, axis) => sobolDigits(directions[axis], point, perCell, patterns[axis]));
    for (let from = 0; from < cells.count; from += BATCH / perCell) {
      const batch = { from, size: Math.min(BATCH / perCell, cells.count - from), perCell };
      hashCells(cells, batch, seed);
      inputs.forEach((input, axis) => fillAxis(input, cells, batch, axis, hash(seed, axis)));
      kernel.run(batch.size * perCell);
      read(batch.size * perCell);
    }
  }
}

interface Batch {
  from: number;
  size: number;
  perCell: number;
}

function hashCells({ indices }: Cells, { from, size }: Batch, seed: number): void {
  keys.fill(0, 0, size);
  for (let axis = 0; axis < indices.length; axis++) {
    const index = indices[axis];
    const mixer = MIXERS[axis];
    for (let cell = 0; cell < size; cell++) keys[cell] += Math.imul(index[from + cell], mixer);
  }
  for (let cell = 0; cell < size; cell++) keys[cell] = hash(keys[cell], seed);
}

/** Shifting the pattern's digits at random makes each point uniform in its cell. */
function fillAxis(input: Column, cells: Cells, batch: Batch, axis: number, salt: number): void {
  const { from, size, perCell } = batch;
  const index = cells.indices[axis];
  const pattern = patterns[axis];
  const mixer = MIXERS[axis];
  const width = 1 / cells.divisions[axis];
  const perDigit = width * LAST_DIGIT;
  for (let cell = 0, row = 0; cell < size; cell++) {
    const shift = (Math.imul(keys[cell], mixer) ^ salt) & DIGIT_MASK;
    const corner = index[from + cell] * width;
    // Most cells have four points, and a loop over so few costs more than they do.
    for (let i = 0; i < perCell; i += 4, row += 4) {
      input[row] = corner + (pattern[i] ^ shift) * perDigit;
      input[row + 1] = corner + (pattern[i + 1] ^ shift) * perDigit;
      input[row + 2] = corner + (pattern[i + 2] ^ shift) * perDigit;
      input[row + 3] = corner + (pattern[i + 3] ^ shift) * perDigit;
    }
  }
}
