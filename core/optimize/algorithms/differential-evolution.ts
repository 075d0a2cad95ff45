/**
 * The global search: differential evolution with a memory of the settings that succeeded and a
 * shrinking population (Tanabe and Fukunaga 2014).
 */
import type { Random } from '../../math/random.ts';
import type { Point } from '../space.ts';
import { compareTrials, type Algorithm, type Trial } from '../search/trial.ts';

const MEMORY = 6;
const ELITE_SHARE = 0.2;
const LAST_POPULATION = 16;
/** The share of the budget after which constraints count in full. */
const LENIENT_UNTIL = 0.7;

interface Setting {
  stride: number;
  crossover: number;
}

export class DifferentialEvolution implements Algorithm {
  population: Trial[];

  private readonly random: Random;
  private readonly budget: number;
  private readonly firstSize: number;
  private readonly firstLeniency: number;
  private readonly memory: Setting[] = Array.from({ length: MEMORY }, () => ({
    stride: 0.5,
    crossover: 0.8,
  }));
  private settings: Setting[] = [];
  /** Parents that lost, which lend their directions for a while. */
  private retired: Point[] = [];
  private spent = 0;

  constructor(population: Trial[], budget: number, random: Random) {
    this.population = population.toSorted(compareTrials);
    this.firstSize = population.length;
    this.budget = budget;
    this.random = random;
    // Early leniency lets the population travel along a thin feasible set (Takahama and Sakai 2006).
    this.firstLeniency = this.population[Math.floor(this.firstSize * ELITE_SHARE)].violation;
  }

  ask(): Point[] {
    const { population, random } = this;
    const pick = (count = population.length) => population[random.below(count)].point;
    const donors = [...population.map((trial) => trial.point), ...this.retired];
    this.settings = population.map(() => this.drawSetting());
    return population.map(({ point }, i) => {
      const { stride, crossover } = this.settings[i];
      const elite = pick(Math.ceil(population.length * ELITE_SHARE));
      const [from, to] = [donors[random.below(donors.length)], pick()];
      const always = random.below(point.length);
      return point.map((at, axis) => {
        if (axis !== always && random.uniform() > crossover) return at;
        const moved = at + stride * (elite[axis] - at + to[axis] - from[axis]);
        // Halfway to a bound that it would cross, so that the population does not pile up there.
        return moved < 0 ? at / 2 : moved > 1 ? (at + 1) / 2 : moved;
      });
    });
  }

  tell(trials: Trial[]): void {
    this.spent += trials.length;
    const progress = Math.min(1, this.spent / this.budget);
    const leniency = this.firstLeniency * Math.max(0, 1 - progress / LENIENT_UNTIL) ** 5;
    const successes: Setting[] = [];
    trials.forEach((trial, i) => {
      const order = compareTrials(trial, this.population[i], leniency);
      if (order < 0) {
        successes.push(this.settings[i]);
        this.retired.push(this.population[i].point);
      }
      if (order <= 0) this.population[i] = trial;
    });
    this.remember(successes);

    const size = Math.round(this.firstSize + (LAST_POPULATION - this.firstSize) * progress);
    this.population = this.population.sort((a, b) => compareTrials(a, b, leniency)).slice(0, size);
    this.retired = this.retired.slice(-size);
  }

  private drawSetting(): Setting {
    const { random } = this;
    const remembered = this.memory[random.below(MEMORY)];
    let stride = 0;
    while (stride <= 0) stride = remembered.stride + 0.1 * Math.tan(Math.PI * random.uniform());
    return { stride: Math.min(1, stride), crossover: remembered.crossover + 0.1 * random.normal() };
  }

  private remember(successes: Setting[]): void {
    if (successes.length === 0) return;
    const mean = (read: (setting: Setting) => number) =>
      successes.reduce((total, setting) => total + read(setting), 0) / successes.length;
    this.memory.shift();
    this.memory.push({
      // Lehmer's mean favours long strides, which puts off premature convergence.
      stride: mean(({ stride }) => stride ** 2) / mean(({ stride }) => stride),
      crossover: Math.min(
        1,
        Math.max(
          0,
          mean(({ crossover }) => crossover),
        ),
      ),
    });
  }
}
