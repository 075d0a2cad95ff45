/** Puts a graph's nodes in the order in which they are computed, and gives each a local. */
import { nodesUnder, type Node, type Scalar } from './scalar.ts';
import { seriesFor, type Precision } from './trigonometry.ts';

export interface Step {
  node: Node;
  /** Its arguments; for a trigonometric node, the series that stands in for it. */
  operands: readonly Scalar[];
}

export interface Schedule {
  /** Those before the loop, and those within it. */
  once: Step[];
  perRow: Step[];
  constants: number[];
}

export function schedule(roots: Scalar[], precision: Precision): Schedule {
  const [once, perRow]: Step[][] = [[], []];
  const placed = new Set<Node>();
  const constants = new Set([0, Infinity]);
  function place(scalar: Scalar): void {
    if (typeof scalar === 'number') constants.add(scalar);
    if (typeof scalar === 'number' || scalar.operation === 'input' || placed.has(scalar)) return;
    const series = seriesFor(scalar, precision);
    const operands = series === undefined ? scalar.args : [series];
    for (let i = 0; i < operands.length; i++) place(operands[i]);
    placed.add(scalar);
    (scalar.varying ? perRow : once).push({ node: scalar, operands });
  }
  // Taking them in order keeps the recursion as shallow as one series.
  nodesUnder(roots).forEach(place);
  roots.forEach(place);
  return { once, perRow, constants: [...constants] };
}

/**
 * Hands a local on as soon as its value has had its last use. With one for every node, the engine's
 * first compiler would take time in the square of their number, and clear them all on every call.
 */
export class Locals {
  count = 0;

  private readonly assigned = new Map<Scalar, number>();
  private readonly lastUse = new Map<Scalar, Step | null>();
  private readonly free: number[] = [];

  constructor({ once, perRow }: Schedule, roots: Scalar[]) {
    for (const step of once) for (const operand of step.operands) this.lastUse.set(operand, step);
    for (const step of perRow) {
      for (const operand of step.operands) {
        // What was computed before the loop is needed again on the next round.
        this.lastUse.set(operand, typeof operand !== 'number' && operand.varying ? step : null);
      }
    }
    for (const kept of [0, Infinity, ...roots]) this.lastUse.set(kept, null);
  }

  of(value: Scalar): number {
    const local = this.assigned.get(value);
    if (local === undefined) throw new Error('The graph uses an input that was not declared.');
    return local;
  }

  /** A local that nothing else is using. */
  take(): number {
    return this.free.pop() ?? this.count++;
  }

  assign(value: Scalar): number {
    const local = this.take();
    this.assigned.set(value, local);
    return local;
  }

  /** To be called once a step has read its operands. */
  release(step: Step): void {
    for (let i = 0; i < step.operands.length; i++) {
      const operand = step.operands[i];
      if (this.lastUse.get(operand) !== step) continue;
      this.lastUse.set(operand, null);
      this.free.push(this.of(operand));
    }
  }
}
