import { CmaEs } from './cma-es.ts';
import type { Search } from './search.ts';
import { isContinuous } from './space.ts';
import { bestOf, type Trial } from './trial.ts';

/** Sampled workspace figures are flat on a finer scale than this, so nothing is gained below it. */
const SAMPLED_RESOLUTION = 1e-3;
const SMOOTH_RESOLUTION = 2e-6;
/** Settled once feasible costs of several generations differ by less than this share. */
const FLAT = 2e-7;
const GENERATIONS_COMPARED = 8;

/** One CMA-ES run towards one optimum. */
export class LocalSearch {
  best: Trial;
  readonly strategy: CmaEs;

  private readonly resolution: number;
  private recentCosts: number[] = [];

  constructor(search: Search, start: Trial, step: number) {
    const { variables, metrics } = search.study;
    const axes = variables.flatMap((variable, i) => (isContinuous(variable) ? [i] : []));
    this.best = start;
    this.strategy = new CmaEs(start.point, axes, step, search.random);
    const isSampled = metrics.some((id) => id.startsWith('workspace.'));
    this.resolution = isSampled ? SAMPLED_RESOLUTION : SMOOTH_RESOLUTION;
  }

  get isSettled(): boolean {
    const { recentCosts, best } = this;
    const range = Math.max(...recentCosts) - Math.min(...recentCosts);
    const isFlat =
      recentCosts.length === GENERATIONS_COMPARED && range <= FLAT * Math.abs(best.costs[0]);
    return isFlat || this.strategy.spread < this.resolution;
  }

  tell(trials: Trial[]): void {
    this.strategy.tell(trials);
    const leader = bestOf(trials);
    this.best = bestOf([this.best, leader]);
    const costs = leader.violation === 0 ? [...this.recentCosts, leader.costs[0]] : [];
    this.recentCosts = costs.slice(-GENERATIONS_COMPARED);
  }
}

/** Advances searches in step, so that they share batches. Says whether any could move. */
export async function advance(
  search: Search,
  locals: LocalSearch[],
  generations: number,
  share: number,
): Promise<boolean> {
  for (let generation = 0; generation < generations; generation++) {
    const active = locals.filter((local) => !local.isSettled);
    const size = active.at(0)?.strategy.offspring ?? 0;
    if (size === 0 || !search.affords(size * active.length, share)) return generation > 0;
    const trials = await search.score(active.flatMap((local) => local.strategy.ask()));
    active.forEach((local, i) => local.tell(trials.slice(i * size, (i + 1) * size)));
  }
  return true;
}
