/** Turns constraints' gaps into one violation, correcting for what quick scores get wrong. */
import type { Candidate } from '../../project/types.ts';
import { EQUALITY_TOLERANCE } from '../assess.ts';
import type { Constraint } from '../study.ts';

/** Equalities are aimed at more tightly than they are judged. */
const AIM = 0.8 * EQUALITY_TOLERANCE;
/** Aimed at within an inequality, so that rounding a design's values does not take it outside. */
const CLEARANCE = 2e-5;
/** An inequality that a full check refutes is tightened by this many times the error. */
const OVERSHOOT = 1.5;

export function gapsOf({ constraints }: Candidate): number[] {
  return constraints.map(({ left, right }) => (left ?? NaN) - (right ?? NaN));
}

export class Feasibility {
  private readonly relations: Constraint['relation'][];
  /** A typical gap of each constraint, so that constraints in any units count alike. */
  private scales: number[] | undefined;
  /** Added to each quick gap. */
  private readonly corrections: number[];

  constructor(constraints: Constraint[]) {
    this.relations = constraints.map((constraint) => constraint.relation);
    this.corrections = constraints.map(() => 0);
  }

  /** Takes the scales from the first designs tried. */
  learnScales(gapsOfEach: number[][]): void {
    this.scales ??= this.relations.map((_, i) => {
      const sizes = gapsOfEach.map((gaps) => Math.abs(gaps[i])).filter((size) => size > 0);
      return sizes.sort((a, b) => a - b).at(sizes.length >> 1) ?? 1;
    });
  }

  /**
   * By how many of its usual sizes each constraint is short of where a descent aims: just inside
   * an inequality, and right on an equality, which gives one shortfall for either side.
   */
  shortfalls(gaps: number[]): number[] {
    return this.relations.flatMap((relation, i) => {
      const gap = (gaps[i] + this.corrections[i]) / (this.scales?.[i] ?? 1);
      if (relation === '==') return [gap, -gap];
      return (relation === '>=' ? -gap : gap) + CLEARANCE;
    });
  }

  /** The largest that each of those shortfalls may be in a feasible design. */
  get allowances(): number[] {
    return this.relations.flatMap((relation, i) => {
      const band = AIM / (this.scales?.[i] ?? 1);
      return relation === '==' ? [band, band] : CLEARANCE;
    });
  }

  /** Below 1 for each constraint missed, and 1 for each that has no value. `spare` asks for room. */
  violation(gaps: number[], spare = 0): number {
    let total = 0;
    this.relations.forEach((relation, i) => {
      const scale = this.scales?.[i] ?? 1;
      const gap = gaps[i] + this.corrections[i];
      const shortfall = (relation === '>=' ? -gap : gap) + spare * scale;
      const excess = relation === '==' ? Math.abs(gap) - AIM : shortfall;
      if (Number.isNaN(excess) || excess === Infinity) total += 1;
      else if (excess > 0) total += excess / (excess + scale);
    });
    return total;
  }

  /**
   * Learns from a design that failed its full check. `before` are its quick gaps, and `after` the
   * same once the worst poses that the check found are watched too.
   */
  correct(candidate: Candidate, before: number[], after: number[]): void {
    const exact = gapsOf(candidate);
    this.relations.forEach((relation, i) => {
      const error = exact[i] - after[i];
      if (candidate.constraints[i].met || !Number.isFinite(error)) return;
      if (relation === '==') {
        this.corrections[i] = error;
        return;
      }
      const sign = relation === '>=' ? -1 : 1;
      // A worst pose drifts as the design changes, so allow a little for that as well.
      const drift = Math.min(Math.abs(before[i] - after[i]) || 0, 1e-3 * (this.scales?.[i] ?? 1));
      const needed = OVERSHOOT * (Math.max(0, sign * error) + drift);
      this.corrections[i] = sign * Math.max(sign * this.corrections[i], needed);
    });
  }
}
