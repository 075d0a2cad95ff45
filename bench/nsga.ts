/** The peer for fronts: NSGA-II with the operators and settings of Deb et al. (2002). */
import { Random } from '../core/math/random.ts';
import type { Point } from '../core/optimize/space.ts';
import { dominates, type Trial } from '../core/optimize/search/trial.ts';

const POPULATION = 100;
const CROSSOVER = 0.9;
const DISTRIBUTION_INDEX = 20;

interface Ranked {
  trial: Trial;
  rank: number;
  crowding: number;
}

function beats(a: Trial, b: Trial): boolean {
  return a.violation + b.violation > 0 ? a.violation < b.violation : dominates(a.costs, b.costs);
}

function addCrowding(front: Ranked[]): void {
  front[0].trial.costs.forEach((_, axis) => {
    const sorted = front.toSorted((a, b) => a.trial.costs[axis] - b.trial.costs[axis]);
    const costs = sorted.map(({ trial }) => trial.costs[axis]);
    const span = costs[costs.length - 1] - costs[0] || 1;
    sorted.forEach((each, i) => {
      const isEnd = i === 0 || i === sorted.length - 1;
      each.crowding += isEnd ? Infinity : (costs[i + 1] - costs[i - 1]) / span || 0;
    });
  });
}

const byMerit = (a: Ranked, b: Ranked) => a.rank - b.rank || b.crowding - a.crowding || 0;

function select(trials: Trial[]): Ranked[] {
  const ranked: Ranked[] = [];
  for (let rank = 0, rest = trials; ranked.length < POPULATION && rest.length > 0; rank++) {
    const best = rest.filter((trial, _, all) => !all.some((other) => beats(other, trial)));
    const front = best.map((trial) => ({ trial, rank, crowding: 0 }));
    addCrowding(front);
    ranked.push(...front);
    rest = rest.filter((trial) => !best.includes(trial));
  }
  return ranked.sort(byMerit).slice(0, POPULATION);
}

/** Simulated binary crossover, and then polynomial mutation. */
function breed(mother: Point, father: Point, random: Random): Point {
  const power = 1 / (DISTRIBUTION_INDEX + 1);
  const crosses = random.uniform() < CROSSOVER;
  return mother.map((own, axis) => {
    let at = own;
    if (crosses && random.uniform() < 0.5) {
      const u = random.uniform();
      const spread = (u < 0.5 ? 2 * u : 1 / (2 - 2 * u)) ** power;
      const side = random.uniform() < 0.5 ? 1 : -1;
      at = (own + father[axis] + side * spread * (own - father[axis])) / 2;
    }
    if (random.uniform() * mother.length < 1) {
      const u = random.uniform();
      at += u < 0.5 ? (2 * u) ** power - 1 : 1 - (2 - 2 * u) ** power;
    }
    return Math.min(1, Math.max(0, at));
  });
}

export async function nsga(
  score: (points: Point[]) => Promise<Trial[]>,
  { variables, evaluations, seed }: { variables: number; evaluations: number; seed: number },
): Promise<Trial[]> {
  const random = new Random(seed);
  const generation = (make: () => Point) => score(Array.from({ length: POPULATION }, make));
  let population = select(
    await generation(() => Array.from({ length: variables }, () => random.uniform())),
  );
  // The population is sorted, so the lower of two places wins a tournament.
  const parent = () =>
    population[Math.min(random.below(POPULATION), random.below(POPULATION))].trial.point;
  for (let spent = POPULATION; spent < evaluations; spent += POPULATION) {
    const children = await generation(() => breed(parent(), parent(), random));
    population = select([...population.map(({ trial }) => trial), ...children]);
  }
  return population.map(({ trial }) => trial);
}
