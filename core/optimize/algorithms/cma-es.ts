/** The local search: CMA-ES with active covariance updates, as set out by Hansen (2016). */
import { EigenvalueDecomposition } from 'ml-matrix';
import type { Random } from '../../math/random.ts';
import { dotOf, lengthOf, sumOf } from '../../math/rows.ts';
import type { Point } from '../space.ts';
import { compareTrials, type Algorithm, type Trial } from '../search/trial.ts';

/** Within this of a bound, the map from all numbers onto 0..1 bends into a parabola. */
const BEND = 0.05;

/** Folding makes an optimum on a bound into a smooth one inside. */
function fold(free: number): number {
  const span = 1 + 2 * BEND;
  const phase = Math.abs(free + BEND) % (2 * span);
  const inside = (phase > span ? 2 * span - phase : phase) - BEND;
  if (inside < BEND) return (inside + BEND) ** 2 / (4 * BEND);
  return inside > 1 - BEND ? 1 - (1 + BEND - inside) ** 2 / (4 * BEND) : inside;
}

function unfold(at: number): number {
  if (at < BEND) return Math.sqrt(4 * BEND * at) - BEND;
  return at > 1 - BEND ? 1 - unfold(1 - at) : at;
}

/** Hansen's defaults for n variables and λ offspring, under his names. */
function strategyFor(n: number, lambda: number) {
  const raw = Array.from({ length: lambda }, (_, i) => Math.log((lambda + 1) / 2 / (i + 1)));
  const [good, bad] = [raw.filter((w) => w > 0), raw.filter((w) => w < 0)];
  const [muEff, muEffBad] = [good, bad].map((part) => sumOf(part) ** 2 / dotOf(part, part));
  const c1 = 2 / ((n + 1.3) ** 2 + muEff);
  const cMu = Math.min(1 - c1, (2 * (muEff - 1.75 + 1 / muEff)) / ((n + 2) ** 2 + muEff));
  const cSigma = (muEff + 2) / (n + muEff + 5);
  const badTotal = Math.min(
    1 + c1 / cMu,
    1 + (2 * muEffBad) / (muEff + 2),
    (1 - c1 - cMu) / (n * cMu),
  );
  return {
    weights: raw.map((w) => (w > 0 ? w / sumOf(good) : (badTotal * w) / -sumOf(bad))),
    muEff,
    c1,
    cMu,
    cSigma,
    cC: (4 + muEff / n) / (n + 4 + (2 * muEff) / n),
    damping: 1 + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1) + cSigma,
    expectedNorm: Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n)),
  };
}

function squareRoot(symmetric: number[][]): number[][] {
  const eigen = new EigenvalueDecomposition(symmetric, { assumeSymmetric: true });
  const floor = 1e-14 * Math.max(...eigen.realEigenvalues);
  const lengths = eigen.realEigenvalues.map((value) => Math.sqrt(Math.max(floor, value)));
  const vectors = eigen.eigenvectorMatrix.to2DArray();
  const stretched = vectors.map((row) => row.map((entry, k) => entry * lengths[k]));
  return stretched.map((row) => vectors.map((other) => dotOf(row, other)));
}

/** A draw from the standard normal, and the step that the covariance makes of it. */
interface Draw {
  normal: number[];
  step: number[];
}

export class CmaEs implements Algorithm {
  /** Twice the textbook number, since constraints leave many of them infeasible. */
  readonly offspring: number;

  private readonly start: Point;
  private readonly axes: number[];
  private readonly random: Random;
  private readonly strategy: ReturnType<typeof strategyFor>;
  private mean: number[];
  private sigma = 1;
  private covariance: number[][];
  /** The symmetric square root of the covariance. */
  private root: number[][];
  private stepPath: number[];
  private normalPath: number[];
  private draws: Draw[] = [];

  /**
   * Moves only along `axes`; the rest stay as in `start`. Its first draws spread as `neighbours` do
   * about the start, so that it sets out along the valley that they lie in, and `leastStep` beyond.
   */
  constructor(
    start: Point,
    { axes, neighbours, leastStep }: { axes: number[]; neighbours: Point[]; leastStep: number },
    random: Random,
  ) {
    this.start = start;
    this.axes = axes;
    this.random = random;
    this.offspring = 2 * (4 + Math.floor(3 * Math.log(axes.length)));
    this.strategy = strategyFor(axes.length, this.offspring);
    this.mean = axes.map((axis) => unfold(start[axis]));
    const offsets = axes.map((axis, i) => neighbours.map((p) => unfold(p[axis]) - this.mean[i]));
    this.covariance = offsets.map((a, i) =>
      offsets.map((b, j) => dotOf(a, b) / (a.length || 1) + (i === j ? leastStep ** 2 : 0)),
    );
    this.root = squareRoot(this.covariance);
    this.stepPath = this.normalPath = axes.map(() => 0);
  }

  /** Where its draws are centred. With noisy scores this is nearer the optimum than the best is. */
  get centre(): Point {
    return this.pointAt(this.mean);
  }

  /** The widest standard deviation of its draws along any variable. */
  get spread(): number {
    return this.sigma * Math.sqrt(Math.max(...this.covariance.map((row, i) => row[i])));
  }

  ask(): Point[] {
    this.draws = Array.from({ length: this.offspring }, () => {
      const normal = this.axes.map(() => this.random.normal());
      return { normal, step: this.root.map((row) => dotOf(row, normal)) };
    });
    return this.draws.map(({ step }) =>
      this.pointAt(this.mean.map((entry, i) => entry + this.sigma * step[i])),
    );
  }

  tell(trials: Trial[]): void {
    const { weights, muEff, cSigma, cC, damping, expectedNorm } = this.strategy;
    const order = trials.map((_, i) => i).sort((a, b) => compareTrials(trials[a], trials[b]));
    const ranked = order.map((i) => this.draws[i]);
    const recombine = (part: keyof Draw) =>
      this.axes.map((_, i) =>
        sumOf(ranked.map((draw, k) => Math.max(0, weights[k]) * draw[part][i])),
      );
    const extend = (path: number[], by: number[], rate: number) =>
      path.map((entry, i) => (1 - rate) * entry + Math.sqrt(rate * (2 - rate) * muEff) * by[i]);

    const step = recombine('step');
    this.mean = this.mean.map((entry, i) => entry + this.sigma * step[i]);
    this.stepPath = extend(this.stepPath, step, cC);
    this.normalPath = extend(this.normalPath, recombine('normal'), cSigma);
    this.adaptCovariance(ranked);
    const pathLength = lengthOf(this.normalPath);
    this.sigma *= Math.exp(Math.min(1, (cSigma / damping) * (pathLength / expectedNorm - 1)));
    // On a plateau the step would otherwise wander off, far beyond the size of the cube.
    this.sigma /= Math.max(1, this.spread);
  }

  private adaptCovariance(ranked: Draw[]): void {
    const { weights, c1, cMu } = this.strategy;
    const { stepPath } = this;
    const scaled = ranked.map(({ normal }, k) =>
      weights[k] >= 0 ? weights[k] : (weights[k] * normal.length) / dotOf(normal, normal),
    );
    const kept = 1 - c1 - cMu * sumOf(weights);
    this.covariance = this.covariance.map((row, i) =>
      row.map((entry, j) => {
        const rankMu = ranked.reduce((t, { step }, k) => t + scaled[k] * (step[i] * step[j]), 0);
        return kept * entry + c1 * (stepPath[i] * stepPath[j]) + cMu * rankMu;
      }),
    );
    this.root = squareRoot(this.covariance);
  }

  private pointAt(free: number[]): Point {
    const point = [...this.start];
    this.axes.forEach((axis, i) => (point[axis] = fold(free[i])));
    return point;
  }
}
