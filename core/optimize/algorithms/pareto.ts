/** Sorting trials by several objectives at once. */
import { dominates, type Trial } from '../search/trial.ts';

type Costed = Pick<Trial, 'costs'>;

/** Those that no other beats on every cost; of equals, the first. Ordered by the first cost. */
export function undominated<Item extends Costed>(items: readonly Item[]): Item[] {
  const byCosts = (a: Item, b: Item) => {
    const axis = a.costs.findIndex((cost, i) => cost !== b.costs[i]);
    return axis < 0 ? 0 : a.costs[axis] - b.costs[axis];
  };
  const front: Item[] = [];
  // In this order nothing can be beaten by what comes after it.
  for (const item of items.toSorted(byCosts)) {
    const isTwin = front.length > 0 && byCosts(front[front.length - 1], item) === 0;
    if (!isTwin && !front.findLast((other) => dominates(other.costs, item.costs))) front.push(item);
  }
  return front;
}

/** Each cost scaled to run from 0 to 1 over the items. */
export function normalised(items: readonly Costed[]): number[][] {
  const ranges = items[0].costs.map((_, axis) => {
    const costs = items.map((item) => item.costs[axis]);
    return [Math.min(...costs), Math.max(...costs)];
  });
  return items.map(({ costs }) =>
    costs.map((cost, axis) => (cost - ranges[axis][0]) / (ranges[axis][1] - ranges[axis][0] || 1)),
  );
}

/** The area that a point of an ordered two-cost front dominates alone (Beume et al. 2007). */
function ownArea(front: readonly Costed[], i: number): number {
  if (i === 0 || i === front.length - 1) return Infinity;
  const { costs } = front[i];
  return (front[i + 1].costs[0] - costs[0]) * (front[i - 1].costs[1] - costs[1]);
}

/** The gap between each point's neighbours, summed over the costs (Deb et al. 2002). */
function crowdingDistances(front: readonly Costed[]): number[] {
  const costs = normalised(front);
  const distances = front.map(() => 0);
  costs[0].forEach((_, axis) => {
    const order = front.map((_item, i) => i).sort((a, b) => costs[a][axis] - costs[b][axis]);
    order.forEach((index, rank) => {
      const isEnd = rank === 0 || rank === order.length - 1;
      distances[index] += isEnd
        ? Infinity
        : costs[order[rank + 1]][axis] - costs[order[rank - 1]][axis];
    });
  });
  return distances;
}

/** Drops, one at a time, the point that a front would miss least. */
export function thin<Item extends Costed>(front: readonly Item[], size: number): Item[] {
  const kept = [...front];
  const isPlane = kept.at(0)?.costs.length === 2;
  const areas = isPlane ? kept.map((_, i) => ownArea(kept, i)) : [];
  while (kept.length > size) {
    const worth = isPlane ? areas : crowdingDistances(kept);
    const least = worth.lastIndexOf(Math.min(...worth));
    kept.splice(least, 1);
    areas.splice(least, 1);
    for (const i of [least - 1, least]) if (i in areas) areas[i] = ownArea(kept, i);
  }
  return kept;
}

/** Feasible fronts in turn, and then the least infeasible. */
export function survivors(trials: readonly Trial[], size: number): Trial[] {
  const chosen: Trial[] = [];
  let feasible = trials.filter((trial) => trial.violation === 0);
  while (feasible.length > 0 && chosen.length < size) {
    const front = undominated(feasible);
    chosen.push(...thin(front, size - chosen.length));
    const taken = new Set(front);
    feasible = feasible.filter((trial) => !taken.has(trial));
  }
  const rest = trials.filter((trial) => trial.violation > 0);
  return [...chosen, ...rest.sort((a, b) => a.violation - b.violation)].slice(0, size);
}
