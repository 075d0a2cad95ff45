/** Integrals over the reachable part of a box, by randomised quasi-Monte Carlo. */
import type { Kernel } from '../../kernel/kernel.ts';
import { add, div, mul, select } from '../../kernel/scalar.ts';
import { hash } from '../../math/random.ts';
import { transmissionOf } from '../../mechanisms/conditioning.ts';
import { marginOf } from '../../mechanisms/machine.ts';
import type { Cells } from './cells.ts';
import { SLACK_ROUNDING } from '../pose.ts';
import type { Recipe } from '../probe.ts';
import { sampleCells } from './sampler.ts';

/** The sums of an integrand, in order. All but the first two are over reachable poses alone. */
export const TERMS = {
  weight: 0,
  hits: 1,
  reached: 2,
  dexterity: 3,
  transmission: 4,
  volume: 5,
} as const;
type Term = keyof typeof TERMS;

/** A sum that is not wanted stays 0 and costs nothing; one that has no meaning is NaN. */
export function integrand(
  wanted: { dexterity: boolean; transmission: boolean },
  within: 'limits' | 'closures' = 'limits',
): Recipe {
  return {
    id: `integrand ${wanted.dexterity} ${wanted.transmission} ${within}`,
    write: ({ state, conditioning, weight, copies }) => {
      const margin = marginOf(state[within]);
      const hit = select(add(margin, SLACK_ROUNDING), 1, 0);
      const reached = mul(hit, weight);
      const local = conditioning();
      const dexterity = wanted.dexterity ? local.dexterity : 0;
      const transmission = wanted.transmission ? (transmissionOf(local) ?? NaN) : 0;
      const sums = [
        weight,
        hit,
        reached,
        mul(reached, dexterity),
        mul(reached, transmission),
        div(reached, copies),
      ];
      return { columns: [margin], sums, minima: [margin] };
    },
  };
}

export interface Estimate {
  value: number;
  /** Half the width of a 95% confidence interval. NaN from a single scramble. */
  error: number;
}

/** With no hit in n samples, the true share is below this many in n, 95 times in 100. */
export const RULE_OF_THREE = 3;

export const SCRAMBLES = 8;
/** Student's t for 95% and seven degrees of freedom. */
export const COVERAGE_FACTOR = 2.365;

/** Twice the samples are not believed to cut an error by more than this factor. */
const MOST_GAIN = 2;

/** The cells that a scramble samples, each with the number of cells that it stands for. */
export type Strata = (scramble: number) => { cells: Cells; weight: number }[];

/** Sums that can be refined: doubling adds to the points already taken. */
export class Integral {
  /** In each cell and each scramble. */
  points = 0;
  leastMargin = Infinity;
  readonly cells: Cells;

  private kernel: Kernel;
  private readonly strata: Strata;
  private readonly seed: number;
  private readonly sums: number[][];
  private sumsBefore: number[][] | undefined;

  constructor(
    kernel: Kernel,
    cells: Cells,
    seed: number,
    scrambles: 1 | typeof SCRAMBLES,
    strata?: Strata,
  ) {
    this.kernel = kernel;
    this.cells = cells;
    this.strata = strata ?? (() => [{ cells, weight: 1 }]);
    this.seed = seed;
    this.sums = new Array(scrambles)
      .fill(0)
      .map(() => new Array<number>(kernel.sums.length).fill(0));
  }

  get samples(): number {
    return this.points * this.cells.count * this.sums.length;
  }

  /** Takes at least `samples` in all. */
  begin(samples: number): this {
    const perCell = samples / (this.cells.count * this.sums.length);
    this.take(Math.max(4, 2 ** Math.ceil(Math.log2(perCell))));
    return this;
  }

  /** With another kernel, the sums that it leaves out can no longer be read. */
  double(kernel = this.kernel): void {
    this.kernel = kernel;
    this.sumsBefore = this.sums.map((sums) => [...sums]);
    this.take(this.points);
  }

  private take(count: number): void {
    const { kernel } = this;
    this.sums.forEach((sums, scramble) => {
      const range = { seed: hash(this.seed, scramble), first: this.points, count };
      for (const { cells, weight } of this.strata(scramble)) {
        sampleCells(kernel, cells, range, () => {
          for (let i = 0; i < sums.length; i++) sums[i] += weight * kernel.sums[i];
          this.leastMargin = Math.min(this.leastMargin, kernel.minima[0]);
        });
      }
    });
    this.points += count;
  }

  total(term: Term): number {
    return totalOf(this.sums, term);
  }

  /** One term's sum over another's, or over the number of samples. */
  ratio(above: Term, below?: Term): Estimate {
    const now = ratioOf(this.sums, this.samples, above, below);
    if (!this.sumsBefore) return now;
    // Sampling stops when the scrambles agree, which they may do by luck.
    const before = ratioOf(this.sumsBefore, this.samples / 2, above, below);
    return { value: now.value, error: Math.max(now.error, before.error / MOST_GAIN || 0) };
  }
}

const totalOf = (scrambles: number[][], term: Term) =>
  scrambles.reduce((total, sums) => total + sums[TERMS[term]], 0);

function ratioOf(scrambles: number[][], samples: number, above: Term, below?: Term): Estimate {
  const { length } = scrambles;
  const divisor = below ? totalOf(scrambles, below) : samples;
  const value = totalOf(scrambles, above) / divisor;
  let squares = 0;
  for (const sums of scrambles) {
    const share = below ? sums[TERMS[below]] : divisor / length;
    squares += (sums[TERMS[above]] - value * share) ** 2;
  }
  const deviation = Math.sqrt((squares * length) / (length - 1)) / divisor;
  return { value, error: COVERAGE_FACTOR * deviation };
}
