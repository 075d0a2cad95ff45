/**
 * Decides how many threads share a generation. A thread takes a few tenths of a second to compile
 * and warm up, which a short study never earns back. No score depends on how they are shared.
 */
import type { Scored } from '../assess.ts';

/** The scoring done on one thread before the others join in. Following slopes may soon be over. */
const ALONE_MS = { withSlopes: 900, without: 250 };
/** Less work than this is not worth a message to another thread. */
const LEAST_BATCH_MS = 0.4;
const FEW_DESIGNS = 3;

export class Batching {
  private readonly aloneMs: number;
  private isAlone = true;
  private designs = 0;
  private milliseconds = 0;

  constructor(hasSlopes: boolean) {
    this.aloneMs = hasSlopes ? ALONE_MS.withSlopes : ALONE_MS.without;
  }

  learn({ rows, milliseconds, lifetimeMs }: Scored): void {
    this.designs += rows.length;
    this.milliseconds += milliseconds;
    // Earlier studies count too: where there have been some, there will be more.
    if (lifetimeMs >= this.aloneMs) this.isAlone = false;
  }

  /** For designs that are each examined in full. */
  threadsFor(designs: number, threads: number): number {
    return this.isAlone && designs <= FEW_DESIGNS ? 1 : threads;
  }

  /**
   * Deals items out in turn, since neighbours in a ranked population cost about the same.
   * `each` is the number of designs that one item stands for.
   */
  deal<Item>(items: Item[], each: number, threads: number): Item[][] {
    const work = (items.length * each * this.milliseconds) / this.designs;
    const worthwhile = this.isAlone ? 1 : Math.max(1, Math.floor(work / LEAST_BATCH_MS));
    const length = Math.min(items.length, threads, worthwhile);
    return Array.from({ length }, (_, hand) => items.filter((_item, i) => i % length === hand));
  }
}
