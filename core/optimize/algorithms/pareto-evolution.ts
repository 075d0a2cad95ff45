/**
 * The search for a front: NSGA-II's selection, with children bred by differences between neighbours
 * on the front (Li and Zhang 2009), which follow a curved set of optima far better than crossover.
 */
import type { Random } from '../../math/random.ts';
import { normalised, survivors } from './pareto.ts';
import type { Point } from '../space.ts';
import type { Algorithm, Trial } from '../search/trial.ts';

const NEIGHBOURS = 12;
const LOCAL_SHARE = 0.8;
const CROSSOVER = 0.9;
const MUTATION_SHARE = 0.3;

export class ParetoEvolution implements Algorithm {
  population: Trial[];

  private readonly size: number;
  private readonly random: Random;

  constructor(population: Trial[], size: number, random: Random) {
    this.population = survivors(population, size);
    this.size = size;
    this.random = random;
  }

  /** A child of every other member, from the one at `first`. */
  ask(first = 0): Point[] {
    const { population, random } = this;
    const feasible = population.filter((trial) => trial.violation === 0);
    const costs = feasible.length > NEIGHBOURS ? normalised(feasible) : [];
    const children: Point[] = [];
    for (let i = first; i < population.length; i += 2) {
      const isLocal = i < costs.length && random.uniform() < LOCAL_SHARE;
      const mates = isLocal ? nearest(costs, i).map((index) => population[index]) : population;
      const from = random.below(mates.length);
      const to = (from + 1 + random.below(mates.length - 1)) % mates.length;
      children.push(this.breed(population[i].point, mates[from].point, mates[to].point));
    }
    return children;
  }

  tell(trials: Trial[]): void {
    this.population = survivors([...this.population, ...trials], this.size);
  }

  private breed(parent: Point, from: Point, to: Point): Point {
    const { random } = this;
    const stride = 0.2 + 0.7 * random.uniform();
    return parent.map((at, axis) => {
      let moved = random.uniform() < CROSSOVER ? at + stride * (to[axis] - from[axis]) : at;
      // Jumps of every size from a thousandth of the range to half of it keep the search alive.
      if (random.uniform() * parent.length < MUTATION_SHARE) {
        moved += 0.5 * random.normal() * 0.002 ** random.uniform();
      }
      return Math.min(1, Math.max(0, moved));
    });
  }
}

/** A point and its neighbours. Sorting every distance would double the main thread's work. */
function nearest(costs: number[][], index: number): number[] {
  const here = costs[index];
  const found: { index: number; distance: number }[] = [];
  // Starting from the point itself meets the nearest early, since a front is kept in order.
  for (let step = 0; step < 2 * costs.length; step++) {
    const other = index + (step % 2 === 0 ? step / 2 : -(step + 1) / 2);
    if (other < 0 || other >= costs.length) continue;
    let distance = 0;
    for (let axis = 0; axis < here.length; axis++)
      distance += (costs[other][axis] - here[axis]) ** 2;
    let place = found.length;
    while (place > 0 && found[place - 1].distance > distance) place--;
    if (place > NEIGHBOURS) continue;
    found.splice(place, 0, { index: other, distance });
    if (found.length > NEIGHBOURS + 1) found.pop();
  }
  return found.map((each) => each.index);
}
