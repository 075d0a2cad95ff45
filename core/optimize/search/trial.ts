import type { Random } from '../../math/random.ts';
import type { Point } from '../space.ts';

/** A design that a search has tried. */
export interface Trial {
  point: Point;
  /** Signed so that less is better. Infinity where an objective has no value. */
  costs: number[];
  /** Left side minus right side of each constraint. NaN where one has no value. */
  gaps: number[];
  /** 0 exactly when it is feasible. */
  violation: number;
}

/** Ask and tell, so that the caller decides where and when designs are evaluated. */
export interface Algorithm {
  ask(): Point[];
  /** In the order asked. */
  tell(trials: Trial[]): void;
}

/** Feasibility first, then the first cost. A violation up to `leniency` passes as none. */
export function compareTrials(a: Trial, b: Trial, leniency = 0): number {
  const byViolation = Math.max(a.violation, leniency) - Math.max(b.violation, leniency);
  return byViolation || a.costs[0] - b.costs[0] || a.violation - b.violation;
}

export function bestOf(trials: readonly Trial[]): Trial {
  return trials.reduce((best, trial) => (compareTrials(trial, best) < 0 ? trial : best));
}

export function dominates(a: readonly number[], b: readonly number[]): boolean {
  let isBetter = false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] > b[i]) return false;
    if (a[i] < b[i]) isBetter = true;
  }
  return isBetter;
}

/** Points that between them visit every slice of every variable. */
export function latinHypercube(count: number, dimensions: number, random: Random): Point[] {
  const slices = Array.from({ length: count }, (_, i) => i);
  const orders = Array.from({ length: dimensions }, () => random.shuffled(slices));
  return slices.map((i) => orders.map((order) => (order[i] + random.uniform()) / count));
}
