/**
 * The search for a front: NSGA-II's selection, with children bred by differences between neighbours
 * on the front (Li and Zhang 2009), which follow a curved set of optima far better than crossover.
 */
import type { Random } from '../math/random.ts';
import { normalised, survivors } from './pareto.ts';
import type { Point } from './space.ts';
import type { Algorithm, Trial } from './trial.ts';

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

  ask(): Point[] {
    const { population, random } = this;
    const feasible = population.filter((trial) => trial.violation === 0);
    const costs = feasible.length > NEIGHBOURS ? normalised(feasible) : [];
    return population.map(({ point }, i) => {
      const isLocal = i < costs.length && random.uniform() < LOCAL_SHARE;
      const mates = isLocal ? nearest(costs, i).map((index) => population[index]) : population;
      const from = random.below(mates.length);
      const to = (from + 1 + random.below(mates.length - 1)) % mates.length;
      return this.breed(point, mates[from].point, mates[to].point);
    });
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

function nearest(costs: number[][], index: number): number[] {
  const distances = costs.map((other) =>
    other.reduce((total, cost, axis) => total + (cost - costs[index][axis]) ** 2, 0),
  );
  const cutoff = Float64Array.from(distances).sort()[NEIGHBOURS];
  return distances.flatMap((distance, i) => (distance <= cutoff ? [i] : []));
}
