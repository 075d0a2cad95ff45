/**
 * Keeps metrics following a design that changes faster than they can be computed: coarse answers
 * while it moves, one at a time so that none queue up, and a full one once it rests.
 */
import type { RunningJob } from '../connection/jobs.ts';
import type { Accuracy, Subject } from './evaluate-design.ts';

export interface Answer<Result> {
  subject: Subject;
  accuracy: Accuracy;
  result: Result;
}

export interface FollowerOptions<Result> {
  evaluate: (subject: Subject, accuracy: Accuracy) => RunningJob<Result>;
  recall: (subject: Subject) => Result | undefined;
  /** Never called with an answer older or rougher than the one before. */
  onAnswer: (answer: Answer<Result>) => void;
  onFailure: (error: unknown) => void;
}

const REST_MS = 120;

export function createFollower<Result>(options: FollowerOptions<Result>) {
  let latest = { subject: '', turn: 0 };
  let shownTurn = 0;
  let coarseBusy = false;
  let full: RunningJob<Result> | undefined;
  let restTimer: ReturnType<typeof setTimeout> | undefined;

  function offer(turn: number, answer: Answer<Result>): void {
    const refines = turn === shownTurn && answer.accuracy === 'full';
    if (turn <= shownTurn && !refines) return;
    shownTurn = turn;
    options.onAnswer(answer);
  }

  async function runCoarse(): Promise<void> {
    const { subject, turn } = latest;
    coarseBusy = true;
    try {
      const result = await options.evaluate(subject, 'coarse').result;
      offer(turn, { subject, accuracy: 'coarse', result });
    } catch {
      // The full evaluation that follows either succeeds or reports the same failure.
    }
    coarseBusy = false;
    if (latest.turn > Math.max(turn, shownTurn)) await runCoarse();
  }

  async function runFull(): Promise<void> {
    const { subject, turn } = latest;
    const job = options.evaluate(subject, 'full');
    full = job;
    try {
      const result = await job.result;
      if (turn === latest.turn) offer(turn, { subject, accuracy: 'full', result });
    } catch (error) {
      if (turn === latest.turn) options.onFailure(error);
    }
    if (full === job) full = undefined;
  }

  return function follow(subject: Subject): void {
    latest = { subject, turn: latest.turn + 1 };
    clearTimeout(restTimer);
    full?.cancel();
    full = undefined;
    const result = options.recall(subject);
    if (result) return offer(latest.turn, { subject, accuracy: 'full', result });
    if (!coarseBusy) void runCoarse();
    restTimer = setTimeout(() => void runFull(), REST_MS);
  };
}
