import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { skillOf } from '../../core/jobs/tasks.ts';
import type { Task, TaskRunner } from '../../core/jobs/types.ts';
import type { Reply } from '../api.ts';
import { WORKER_FILE } from '../installation.ts';
import { errorOf, messageOf } from '../reply.ts';

export interface WorkerPoolOptions {
  /** One for each processor, up to 16, if left out. */
  threads?: number;
  /** Told when a thread dies. Its task is run again, once, on another. */
  onNotice?: (message: string) => void;
  /** @internal Told whenever no thread is still starting. */
  onStarted?: () => void;
  /** @internal */
  workerFile?: string;
}

interface Pending {
  task: Task;
  retried: boolean;
  resolve: (output: unknown) => void;
  reject: (error: Error) => void;
}

/** Beyond this a search has too few designs in a generation to keep more threads busy. */
const MOST_THREADS_BY_DEFAULT = 16;

/** Runs tasks on threads that start when first needed. Idle threads keep no process alive. */
export class WorkerPool implements TaskRunner {
  readonly threads: number;
  readonly #options: WorkerPoolOptions;
  readonly #queue: Pending[] = [];
  readonly #starting = new Set<Worker>();
  readonly #busy = new Map<Worker, Pending>();
  /** Used from the end, so that the thread with the freshest caches goes first. */
  #idle: Worker[] = [];
  /** The kinds of task that each thread has run, and so has compiled the code for. */
  readonly #practised = new WeakMap<Worker, Set<string>>();
  #closed = false;

  constructor(options: WorkerPoolOptions = {}) {
    this.threads = options.threads ?? Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT);
    if (!Number.isInteger(this.threads) || this.threads < 1) {
      throw new RangeError(`threads must be a whole number from 1 up, not ${this.threads}.`);
    }
    this.#options = options;
  }

  /** Starts every thread now, so that they load while the caller prepares their work. */
  warm(): void {
    while (!this.#closed && this.#size() < this.threads) this.#start();
  }

  run(task: Task): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw new Error('The worker pool is closed.');
      this.#queue.push({ task, retried: false, resolve, reject });
      this.#dispatch();
    });
  }

  /** Ends every thread. Tasks that have not finished are rejected. */
  async close(): Promise<void> {
    this.#closed = true;
    const workers = [...this.#starting, ...this.#idle.splice(0), ...this.#busy.keys()];
    const unfinished = [...this.#busy.values(), ...this.#queue.splice(0)];
    this.#starting.clear();
    this.#busy.clear();
    for (const { reject } of unfinished) reject(new Error('The worker pool is closed.'));
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #size(): number {
    return this.#starting.size + this.#idle.length + this.#busy.size;
  }

  #dispatch(): void {
    while (this.#queue.length > 0 && this.#idle.length > 0) {
      const pending = this.#queue.shift()!;
      const skill = skillOf(pending.task);
      const best = this.#idle.findLastIndex((worker) => this.#practised.get(worker)?.has(skill));
      const [worker] = this.#idle.splice(best, 1);
      this.#practised.set(worker, (this.#practised.get(worker) ?? new Set<string>()).add(skill));
      this.#send(worker, pending);
    }
    while (this.#queue.length > this.#starting.size && this.#size() < this.threads) this.#start();
  }

  #send(worker: Worker, pending: Pending): void {
    try {
      worker.postMessage(pending.task);
      worker.ref();
      this.#busy.set(worker, pending);
    } catch (error) {
      this.#idle.push(worker);
      pending.reject(new Error(`A task is not plain data: ${messageOf(error)}`));
    }
  }

  #start(): void {
    // Flags meant for the main script, such as --input-type, would stop a worker from starting.
    const worker = new Worker(this.#options.workerFile ?? WORKER_FILE, { execArgv: [] });
    let cause: string | undefined;
    worker.on('message', (message: Reply<unknown> | 'ready') => this.#receive(worker, message));
    worker.on('error', (error) => (cause = messageOf(error)));
    worker.on('exit', (code) => this.#replace(worker, cause ?? `exit code ${code}`));
    this.#starting.add(worker);
  }

  #receive(worker: Worker, message: Reply<unknown> | 'ready'): void {
    if (this.#closed) return;
    const pending = this.#busy.get(worker);
    if (this.#starting.delete(worker) && this.#starting.size === 0) this.#options.onStarted?.();
    this.#busy.delete(worker);
    this.#idle.push(worker);
    worker.unref();
    this.#dispatch();
    if (message === 'ready') return;
    if (message.ok) pending?.resolve(message.output);
    else pending?.reject(errorOf(message));
  }

  #replace(worker: Worker, cause: string): void {
    if (this.#closed) return;
    if (this.#starting.delete(worker)) {
      // Starting another at once would only fail again, so the threads that are left carry on.
      const stranded = this.#size() === 0 ? this.#queue.splice(0) : [];
      for (const { reject } of stranded) {
        reject(new Error(`A worker thread could not start (${cause}).`));
      }
      return;
    }
    const pending = this.#busy.get(worker);
    this.#busy.delete(worker);
    this.#idle = this.#idle.filter((other) => other !== worker);
    this.#options.onNotice?.(`A worker thread stopped (${cause}) and was replaced.`);
    if (pending?.retried) {
      pending.reject(new Error(`The same task stopped two worker threads (${cause}).`));
    } else if (pending) {
      this.#queue.unshift({ ...pending, retried: true });
    }
    this.#dispatch();
  }
}
