import { SAME_OPTIMUM } from './basins.ts';
import { CmaEs } from '../algorithms/cma-es.ts';
import type { Search } from '../search/search.ts';
import { continuousAxes, separation, type Point } from '../space.ts';
import { bestOf, compareTrials, type Trial } from '../search/trial.ts';

/** Sampled workspace figures are noise on a finer scale than this. */
const SAMPLED_RESOLUTION = 2e-3;
const SMOOTH_RESOLUTION = 2e-6;
/** Settled once feasible costs of several generations differ by less than this share. */
const FLAT = 2e-5;
const GENERATIONS_COMPARED = 6;

export const GENERATIONS_PER_ROUND = 10;

const NEIGHBOURHOOD = 0.4;
const NEIGHBOURS_PER_VARIABLE = 15;

/** One CMA-ES run towards one optimum. */
export class LocalSearch {
  best: Trial;
  readonly start: Point;
  readonly strategy: CmaEs;
  /** What it has tried lately, from which a later search can learn the lie of the land. */
  trail: Trial[] = [];

  private readonly resolution: number;
  private recentCosts: number[] = [];

  constructor(search: Search, start: Trial, tried: Trial[], leastStep: number) {
    const { variables } = search.study;
    const axes = continuousAxes(variables);
    // Whatever lies nearer to the best of all belongs to that one's basin.
    const leader = bestOf([start, ...tried]).point;
    const isNeighbour = ({ point }: Trial) => {
      const distance = separation(variables, point, start.point);
      const isShared = separation(variables, leader, start.point) < SAME_OPTIMUM;
      return (
        distance < NEIGHBOURHOOD && (isShared || distance < separation(variables, point, leader))
      );
    };
    const neighbours = tried
      .filter(isNeighbour)
      .sort(compareTrials)
      .slice(0, NEIGHBOURS_PER_VARIABLE * axes.length)
      .map(({ point }) => point);
    this.best = start;
    this.start = start.point;
    this.strategy = new CmaEs(start.point, { axes, neighbours, leastStep }, search.random);
    this.resolution = search.study.isNoisy ? SAMPLED_RESOLUTION : SMOOTH_RESOLUTION;
  }

  get isSettled(): boolean {
    const { recentCosts, best } = this;
    const range = Math.max(...recentCosts) - Math.min(...recentCosts);
    const isFlat = range <= FLAT * Math.abs(best.costs[0]);
    const hasLevelled = recentCosts.length === GENERATIONS_COMPARED && isFlat;
    return hasLevelled || this.strategy.spread < this.resolution;
  }

  /** Scores on different samples cannot be compared: the best of all would only be the luckiest. */
  tell(trials: Trial[], isResampled: boolean): void {
    this.strategy.tell(trials);
    this.trail = [...this.trail, ...trials].slice(-500);
    const leader = bestOf(trials);
    this.best = isResampled && leader.violation === 0 ? leader : bestOf([this.best, leader]);
    const costs = leader.violation === 0 ? [...this.recentCosts, leader.costs[0]] : [];
    this.recentCosts = costs.slice(-GENERATIONS_COMPARED);
  }
}

/**
 * Advances searches in step, so that they share batches. Says whether any could move. One that
 * `resamples` meets new errors in each generation, and averages them out instead of climbing them.
 */
export async function advance(
  search: Search,
  locals: LocalSearch[],
  generations: number,
  share: number,
  resamples = false,
): Promise<boolean> {
  for (let generation = 0; generation < generations; generation++) {
    const active = locals.filter((local) => !local.isSettled);
    const size = active.at(0)?.strategy.offspring ?? 0;
    if (size === 0 || !search.affords(size * active.length, share)) return generation > 0;
    if (resamples) search.resample();
    const trials = await search.score(active.flatMap((local) => local.strategy.ask()));
    active.forEach((local, i) => local.tell(trials.slice(i * size, (i + 1) * size), resamples));
  }
  return true;
}
