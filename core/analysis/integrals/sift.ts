/**
 * Where intervals are too loose to discard empty cells, as on a tripod, a first look tells which
 * seem far out of reach. Few of those are sampled, and count for the rest, so no bias comes of it.
 */
import type { Kernel } from '../../kernel/kernel.ts';
import { hash } from '../../math/random.ts';
import type { Cells } from './cells.ts';
import type { Strata } from './integral.ts';
import { sampleCells } from './sampler.ts';

const LOOKS_PER_CELL = 4;
/** A cell is remote if its best margin falls short by this many times the spread of its margins. */
const SPREADS_SHORT = 1.5;
/** Each scramble samples one remote cell in so many. */
const THINNING = 16;

function pick({ divisions, indices }: Cells, chosen: number[]): Cells {
  const picked = indices.map((index) => Int32Array.from(chosen, (cell) => index[cell]));
  return { count: chosen.length, divisions, indices: picked };
}

/** The kernel's first column is the margin. */
export function sift(kernel: Kernel, cells: Cells, seed: number): Strata {
  const [margins] = kernel.columns;
  const near: number[] = [];
  const remote = Array.from({ length: THINNING }, (): number[] => []);
  let cell = 0;
  sampleCells(kernel, cells, { seed, first: 0, count: LOOKS_PER_CELL }, (rows) => {
    for (let first = 0; first < rows; first += LOOKS_PER_CELL, cell++) {
      let [worst, best] = [Infinity, -Infinity];
      for (let row = first; row < first + LOOKS_PER_CELL; row++) {
        worst = Math.min(worst, margins[row]);
        best = Math.max(best, margins[row]);
      }
      const isRemote = best + SPREADS_SHORT * (best - worst) < 0;
      (isRemote ? remote[hash(cell, seed) & (THINNING - 1)] : near).push(cell);
    }
  });
  const always = { cells: pick(cells, near), weight: 1 };
  const inTurn = remote.map((some) => ({ cells: pick(cells, some), weight: THINNING }));
  return (scramble) => [always, inTurn[scramble]];
}
