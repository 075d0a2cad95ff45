/** Points in the first grid of each line, by the number of dimensions. */
const FIRST_POINTS = [0, 8000, 100];
const FINEST = 1e-9;

interface Found {
  point: number[];
  cost: number;
}

/** A grid over 0 to 1, and then ever shorter steps to either side of the best point. */
function leastOnLine(count: number, costAt: (at: number) => Found): Found {
  let where = 0.5;
  let best = costAt(where);
  const consider = (at: number) => {
    const found = at > 0 && at < 1 ? costAt(at) : best;
    if (found.cost < best.cost) [best, where] = [found, at];
  };
  for (let i = 0; i < count; i++) consider((i + 0.5) / count);
  for (let step = 0.5 / count; step > FINEST && best.cost < Infinity; step /= 2) {
    [where - step, where + step].forEach(consider);
  }
  return best;
}

/**
 * Searches the open unit line or square, where `cost` is Infinity at a point of no use. One line
 * search inside another follows a narrow valley, or the edge of what is allowed, to its end.
 */
export function leastInCube(dimensions: 1 | 2, cost: (point: number[]) => number): number[] | null {
  const from = (point: number[]): Found =>
    point.length === dimensions
      ? { point, cost: cost(point) }
      : leastOnLine(FIRST_POINTS[dimensions], (at) => from([...point, at]));
  const best = from([]);
  return best.cost < Infinity ? best.point : null;
}
