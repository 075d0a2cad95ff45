/** Work too long for a window's thread: what each job takes, reports on the way, and returns. */
import type { Evaluation } from '../analysis/results.ts';
import type { HistoryPoint, Project, Run } from '../project/types.ts';

export interface EvaluateOptions {
  /** The first design if left out. */
  design?: string;
  /** `coarse` takes a few milliseconds, for following a drag. Both are in double precision. */
  accuracy?: 'coarse' | 'full';
}

/** Each takes the place of the study's own setting. */
export interface OptimizeOptions {
  design?: string;
  seed?: number;
  evaluations?: number;
}

export interface Progress {
  /** From 0 to 1. */
  fraction: number;
}

/** The figures here steer the search; only those of the finished run are checked in full. */
export interface StudyProgress extends Progress, HistoryPoint {
  phase: 'exploring' | 'refining' | 'checking';
  /** The varied parameters of the best design so far, feasible or not. */
  leader: Record<string, number>;
  /** With several objectives, the objective values of the feasible front so far. */
  front: number[][];
}

export interface Jobs {
  evaluate: { options: EvaluateOptions; progress: Progress; result: Evaluation };
  /** Cancelling it returns what was found, as a run whose status is `stopped`. */
  optimize: { options: OptimizeOptions; progress: StudyProgress; result: Run };
}

export type JobName = keyof Jobs;

/** A piece of a job: plain data, to be passed to `runTask` on any thread. */
export interface Task {
  name: string;
  input: unknown;
}

/** Where tasks run. No result depends on the number of threads. */
export interface TaskRunner {
  readonly threads: number;
  run(task: Task): Promise<unknown>;
}

export interface JobContext<JobProgress> {
  /** The calling thread if left out. */
  runner?: TaskRunner;
  signal?: { readonly aborted: boolean };
  onProgress?: (progress: JobProgress) => void;
}

export type Job<Name extends JobName> = (
  project: Project,
  options?: Jobs[Name]['options'],
  context?: JobContext<Jobs[Name]['progress']>,
) => Promise<Jobs[Name]['result']>;
