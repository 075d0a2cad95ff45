import { finiteOrNull } from '../../format.ts';
import type { StudyProgress } from '../../jobs/types.ts';
import type { HistoryPoint } from '../../project/types.ts';
import { valuesAt } from '../space.ts';
import type { CompiledStudy } from '../study.ts';
import { bestOf, type Trial } from './trial.ts';

/** Points of the history lie at least this share apart, so it stays short however long the run. */
const HISTORY_SPACING = 0.02;

/** Follows a search for those who watch it. Nothing here steers it. */
export class ProgressLog {
  phase: StudyProgress['phase'] = 'exploring';
  front: Trial[] = [];

  private readonly study: CompiledStudy;
  private readonly budget: number;
  private readonly listener: ((progress: StudyProgress) => void) | undefined;
  private readonly history: HistoryPoint[] = [];
  private readonly leastCosts: number[];
  private leader: Trial | undefined;
  private evaluations = 0;
  private isStale = false;

  constructor(study: CompiledStudy, budget: number, listener?: (progress: StudyProgress) => void) {
    this.study = study;
    this.budget = budget;
    this.listener = listener;
    this.leastCosts = study.objectives.map(() => Infinity);
  }

  record(trials: Trial[], evaluations: number): void {
    this.evaluations = evaluations;
    this.leader = bestOf(this.leader ? [this.leader, ...trials] : trials);
    for (const { costs, violation } of trials) {
      if (violation > 0) continue;
      if (this.isStale) this.leastCosts.fill(Infinity);
      this.isStale = false;
      costs.forEach((cost, i) => (this.leastCosts[i] = Math.min(this.leastCosts[i], cost)));
    }
    this.report();
  }

  /** The next design recorded takes over, since a leader by rougher scores may only have been lucky. */
  distrustLeader(): void {
    if (this.leader) this.leader = { ...this.leader, violation: Infinity };
  }

  /** Scores have become stricter, so the best so far stand only until a feasible one is recorded. */
  distrustAll(): void {
    this.isStale = true;
    this.distrustLeader();
  }

  /** Takes note of designs scored again, if the scores that it holds are out of date. */
  review(trials: Trial[]): void {
    if (this.isStale) this.record(trials, this.evaluations);
  }

  /** The history, ending on the figures that are reported rather than on the search's own. */
  endingOn(winners: Trial[]): HistoryPoint[] {
    const { evaluations, history, study } = this;
    const feasible = winners.filter(({ violation }) => violation === 0);
    const least = study.objectives.map((_, i) =>
      Math.min(...feasible.map(({ costs }) => costs[i])),
    );
    const last = { evaluations, best: this.objectivesOf(least).map(finiteOrNull) };
    return [...history.filter((point) => point.evaluations < evaluations), last];
  }

  report(): void {
    const { evaluations, history, leader, study } = this;
    if (!leader) return;
    const best = this.objectivesOf(this.leastCosts).map(finiteOrNull);
    // The last point is provisional: it stays only if the curve rose to it and has moved on since.
    const [before, last] = [history.at(-2), history.at(-1)];
    if (before && last) {
      const isLevel = before.best.every((value, i) => value === last.best[i]);
      if (isLevel || last.evaluations < (1 + HISTORY_SPACING) * before.evaluations) history.pop();
    }
    history.push({ evaluations, best });
    this.listener?.({
      fraction: this.phase === 'checking' ? 1 : evaluations / this.budget,
      phase: this.phase,
      evaluations,
      best,
      leader: valuesAt(study.variables, leader.point),
      front: this.front.map(({ costs }) => this.objectivesOf(costs)),
    });
  }

  private objectivesOf(costs: number[]): number[] {
    return costs.map((cost, i) =>
      this.study.objectives[i].sense === 'maximize' ? 0 - cost : cost,
    );
  }
}
