/** Trials in the first grid, whatever the number of dimensions. */
const FIRST_TRIALS = 40_000;
const POINTS_ACROSS = 9;
const SHRINKAGE = 0.7;
const FINEST = 1e-9;

function* grid(centre: number[], half: number, across: number): Generator<number[]> {
  const count = across ** centre.length;
  for (let code = 0; code < count; code++) {
    const point = centre.map((middle, axis) => {
      const step = Math.floor(code / across ** axis) % across;
      return middle + half * ((2 * step + 1) / across - 1);
    });
    if (point.every((value) => value > 0 && value < 1)) yield point;
  }
}

/**
 * Searches the open unit cube by a dense grid and then by ever finer ones about the best point.
 * `cost` may give Infinity for a point that is of no use, or that cannot beat `toBeat`.
 */
export function leastInCube(
  dimensions: number,
  cost: (point: number[], toBeat: number) => number,
): number[] | null {
  let best = new Array<number>(dimensions).fill(0.5);
  let least = Infinity;
  const search = (half: number, across: number) => {
    for (const point of grid(best, half, across)) {
      const value = cost(point, least);
      if (value < least) [best, least] = [point, value];
    }
  };
  const across = Math.round(FIRST_TRIALS ** (1 / dimensions));
  search(0.5, across);
  if (least === Infinity) return null;
  for (let half = 8 / across; half > FINEST; half *= SHRINKAGE) search(half, POINTS_ACROSS);
  return best;
}
