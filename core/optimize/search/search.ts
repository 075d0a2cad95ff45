/** What every search strategy needs: the workers, the budget, and the knowledge gained so far. */
import type { Place } from '../../analysis/places.ts';
import { runEach, runOn, type InputOf } from '../../jobs/runner.ts';
import type { JobContext, StudyProgress } from '../../jobs/types.ts';
import { Random } from '../../math/random.ts';
import type { Candidate } from '../../project/types.ts';
import type { Fidelity, Setup } from '../assess.ts';
import { Batching } from './batching.ts';
import { Feasibility, gapsOf } from './feasibility.ts';
import { ProgressLog } from './progress-log.ts';
import { continuousAxes, valuesAt, type Point } from '../space.ts';
import type { CompiledStudy } from '../study.ts';
import { ontoTies } from './ties.ts';
import type { Trial } from './trial.ts';

const MOST_SUSPECTS = 160;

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
  spent = 0;
  /** Taken off the task's margin in quick scores, to keep designs clear of their limits. */
  room = 0;
  /** The budget ran out before a search without noise had settled. */
  isCutShort = false;

  private readonly setup: Setup;
  private readonly context: JobContext<StudyProgress>;
  private readonly batching: Batching;
  private fidelity: Fidelity;
  private sampleSeed: number;
  private lastScore: Promise<unknown> | undefined;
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
    this.batching = new Batching(study.hasSlopes);
    this.random = new Random(settings.seed);
    this.sampleSeed = this.random.word();
    this.feasibility = new Feasibility(study.constraints);
    this.log = new ProgressLog(study, settings.budget, context.onProgress);
    // Slopes taken at one fidelity would be lost at the next, and a task's samples are cheap.
    this.fidelity = study.hasSlopes ? 'finest' : 'rough';
  }

  /** Scores with more samples from now on. */
  sharpen(fidelity: Fidelity): void {
    if (fidelity !== this.fidelity) this.log.distrustAll();
    this.fidelity = fidelity;
    this.log.phase = 'refining';
  }

  /** Scores on other samples from now on, so that their errors are other errors. */
  resample(): void {
    this.sampleSeed = this.random.word();
  }

  get isStopped(): boolean {
    return this.context.signal?.aborted ?? false;
  }

  /** Whether `count` more designs can be tried within `share` of the budget. */
  affords(count: number, share = 1): boolean {
    return !this.isStopped && this.spent + count <= share * this.budget;
  }

  /** Calls may overlap. They are charged for and logged in the order made, however they finish. */
  score(points: Point[]): Promise<Trial[]> {
    const spent = (this.spent += points.length);
    const scored = Promise.all([this.compute(points, 1), this.lastScore]).then(([trials]) => {
      this.log.record(trials, spent);
      return trials;
    });
    // A failure is the caller's to hear of, and it may have given up on hearing of an earlier one.
    this.lastScore = scored.catch(() => undefined);
    return scored;
  }

  /** For each point, its trial and then those of its nudged neighbours, which all bear that point. */
  async scoreNudged(points: Point[]): Promise<Trial[][]> {
    const each = 1 + continuousAxes(this.study.variables).length;
    const trials = await this.compute(points, each);
    this.spent += trials.length;
    const groups = points.map((_, i) => trials.slice(i * each, (i + 1) * each));
    this.log.record(
      groups.map(([trial]) => trial),
      this.spent,
    );
    return groups;
  }

  /** Scores designs that were tried already, after the rules have changed. It costs no budget. */
  async rescore(points: Point[]): Promise<Trial[]> {
    const [trials] = await Promise.all([this.compute(points, 1), this.lastScore]);
    this.log.review(trials);
    return trials;
  }

  private async compute(asked: Point[], each: number): Promise<Trial[]> {
    const points = asked.map((point) => ontoTies(this.study, point));
    const { setup, fidelity, suspects, room, sampleSeed: seed } = this;
    const { runner } = this.context;
    const count = this.study.objectives.length;
    const batches = this.batching.deal(points, each, runner?.threads ?? 1);
    const rules = { setup, fidelity, seed, suspects, room, nudged: each > 1 };
    const outputs = await Promise.all(
      batches.map((batch) => runOn(runner, 'score', { ...rules, points: batch })),
    );
    for (const output of outputs) this.batching.learn(output);

    const rows = points.flatMap((_, i) => {
      const first = each * Math.floor(i / outputs.length);
      return outputs[i % outputs.length].rows.slice(first, first + each);
    });
    this.feasibility.learnScales(rows.map((row) => row.slice(count)));
    return rows.map((row, i) =>
      this.trialOf(points[Math.floor(i / each)], row.slice(0, count), row.slice(count)),
    );
  }

  /** Searches these designs for worst poses. Says whether any is new, making earlier scores stale. */
  async scout(trials: Trial[]): Promise<boolean> {
    if (this.study.worstCases.length === 0 || this.isStopped) return false;
    return this.watch((await this.examine('scout', trials)).flat());
  }

  /** Checks designs in full, and corrects the quick scores by those that fail. */
  async check(trials: Trial[]): Promise<Finalist[]> {
    this.log.phase = 'checking';
    this.log.report();
    const results = await this.examine('check', trials);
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

  /** A few designs of a short study take turns, and so go to the one thread that has the kernels. */
  private async examine<Name extends 'scout' | 'check'>(name: Name, trials: Trial[]) {
    const { setup, study, context } = this;
    const inputs = trials.map(({ point }) => ({ setup, values: valuesAt(study.variables, point) }));
    const runner = context.runner && {
      threads: this.batching.threadsFor(trials.length, context.runner.threads),
      run: context.runner.run.bind(context.runner),
    };
    return runEach({ runner }, name, inputs as InputOf<Name>[]);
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
    if (isNew) this.log.distrustAll();
    return isNew;
  }
}
