/** What every search strategy needs: the workers, the budget, and the knowledge gained so far. */
import type { Place } from '../analysis/places.ts';
import { runOn } from '../jobs/runner.ts';
import type { JobContext, StudyProgress } from '../jobs/types.ts';
import { Random } from '../math/random.ts';
import type { Candidate } from '../project/types.ts';
import type { Fidelity, Setup } from './assess.ts';
import { Feasibility, gapsOf } from './feasibility.ts';
import { ProgressLog } from './progress-log.ts';
import { valuesAt, type Point } from './space.ts';
import type { CompiledStudy } from './study.ts';
import type { Trial } from './trial.ts';

const MOST_SUSPECTS = 160;
/** Fewer designs than this are not worth a message to another thread. */
const LEAST_BATCH = 4;

/** A design checked in full; its costs, gaps and violation are from the full figures. */
export interface Finalist extends Trial {
  candidate: Candidate;
}

export class Search {
  readonly study: CompiledStudy;
  budget: number;
  readonly random: Random;
  readonly feasibility: Feasibility;
  readonly log: ProgressLog;
  fidelity: Fidelity = 'rough';
  spent = 0;
  /** Taken off the task's margin in quick scores, to keep designs clear of their limits. */
  room = 0;

  private readonly setup: Setup;
  private readonly context: JobContext<StudyProgress>;
  private readonly sampleSeed: number;
  private suspects: Place[] = [];

  constructor(
    study: CompiledStudy,
    settings: { setup: Setup; seed: number; budget: number },
    context: JobContext<StudyProgress>,
  ) {
    this.study = study;
    this.setup = settings.setup;
    this.budget = settings.budget;
    this.context = context;
    this.random = new Random(settings.seed);
    this.sampleSeed = this.random.word();
    this.feasibility = new Feasibility(study.constraints);
    this.log = new ProgressLog(study, settings.budget, context.onProgress);
  }

  /** Workspace figures rest on samples that fall differently for every design. */
  get isNoisy(): boolean {
    return this.study.metrics.some((id) => id.startsWith('workspace.') && id !== 'workspace.peak');
  }

  get isStopped(): boolean {
    return this.context.signal?.aborted ?? false;
  }

  /** Whether `count` more designs can be tried within `share` of the budget. */
  affords(count: number, share = 1): boolean {
    return !this.isStopped && this.spent + count <= share * this.budget;
  }

  async score(points: Point[]): Promise<Trial[]> {
    const trials = await this.rescore(points);
    this.spent += points.length;
    this.log.record(trials, this.spent);
    return trials;
  }

  /** Scores designs that were tried already, after the rules have changed. It costs no budget. */
  async rescore(points: Point[]): Promise<Trial[]> {
    const { setup, fidelity, suspects, room, sampleSeed: seed } = this;
    const { runner } = this.context;
    const size = Math.max(LEAST_BATCH, Math.ceil(points.length / (runner?.threads ?? 1)));
    const batches = Array.from({ length: Math.ceil(points.length / size) }, (_, i) =>
      runOn(runner, 'score', {
        setup,
        fidelity,
        seed,
        suspects,
        room,
        points: points.slice(i * size, (i + 1) * size),
      }),
    );
    const scores = await Promise.all(batches);

    const count = this.study.objectives.length;
    const width = count + this.study.constraints.length;
    const rows = points.map((_, i) => {
      const start = (i % size) * width;
      return Array.from(scores[Math.floor(i / size)].subarray(start, start + width));
    });
    this.feasibility.learnScales(rows.map((row) => row.slice(count)));
    return rows.map((row, i) => this.trialOf(points[i], row.slice(0, count), row.slice(count)));
  }

  /** Searches these designs for worst poses. Says whether any is new, making earlier scores stale. */
  async scout(trials: Trial[]): Promise<boolean> {
    const { setup, study } = this;
    if (study.worstCases.length === 0 || this.isStopped) return false;
    const found = trials.map(({ point }) =>
      runOn(this.context.runner, 'scout', { setup, values: valuesAt(study.variables, point) }),
    );
    return this.watch((await Promise.all(found)).flat());
  }

  /** Checks designs in full, and corrects the quick scores by those that fail. */
  async check(trials: Trial[]): Promise<Finalist[]> {
    const { setup, study } = this;
    this.log.phase = 'checking';
    this.log.report();
    const results = await Promise.all(
      trials.map(({ point }) =>
        runOn(this.context.runner, 'check', { setup, values: valuesAt(study.variables, point) }),
      ),
    );
    const checked = results.flatMap((result, i) =>
      result ? [{ ...result, trial: trials[i] }] : [],
    );
    const refuted = checked.filter(
      ({ candidate, trial }) => !candidate.feasible && trial.violation === 0,
    );
    if (refuted.length > 0) {
      this.watch(refuted.flatMap(({ suspects }) => suspects));
      const again = await this.rescore(refuted.map(({ trial }) => trial.point));
      refuted.forEach(({ candidate, trial }, i) => {
        this.feasibility.correct(candidate, trial.gaps, again[i].gaps);
      });
    }
    return checked.map(({ candidate, trial }) => this.finalistOf(trial.point, candidate));
  }

  finalistOf(point: Point, candidate: Candidate): Finalist {
    const objectives = candidate.objectives.map((value) => value ?? NaN);
    const trial = this.trialOf(point, objectives, gapsOf(candidate));
    const violation = candidate.feasible ? 0 : Math.max(Number.MIN_VALUE, trial.violation);
    return { ...trial, violation, candidate };
  }

  private trialOf(point: Point, objectives: number[], gaps: number[]): Trial {
    const costs = objectives.map((value, i) => {
      if (!Number.isFinite(value)) return Infinity;
      return this.study.objectives[i].sense === 'maximize' ? -value : value;
    });
    const violation = this.feasibility.violation(gaps) + Number(costs.includes(Infinity));
    return { point, costs, gaps, violation };
  }

  /** Looks at these places in every later score. Says whether any is new. */
  watch(places: Place[]): boolean {
    const isCorner = (place: Place) => place.every((at) => at === 0 || at === 1);
    const isSame = (a: Place, b: Place) => a.every((at, i) => Math.abs(at - b[i]) < 2e-3);
    let isNew = false;
    for (const place of places) {
      if (isCorner(place) || this.suspects.some((known) => isSame(known, place))) continue;
      this.suspects = [...this.suspects, place].slice(-MOST_SUSPECTS);
      isNew = true;
    }
    return isNew;
  }
}
