/** The local search for studies without noise: a proximal bundle method on finite differences. */
import { dotOf } from '../../math/rows.ts';
import { propose, type Cut, type Proposal } from '../algorithms/bundle.ts';
import type { Search } from '../search/search.ts';
import { continuousAxes, nudgeAt, type Point } from '../space.ts';
import { bestOf, type Trial } from '../search/trial.ts';

const STIFFNESS = { first: 3, least: 1e-3, most: 1e4 };
/** It is done when its model has promised less than this share of the cost a few times. */
const LEAST_GAIN = 2e-6;
const IDLE_STEPS = 2;
/** For each variable. Beyond this it is crawling along a narrow, curved valley. */
const MOST_STEPS = 15;
/** Shares of the promised gain. Below the first, a slope says nothing of this side of a cliff. */
const RATIOS = { cliff: -30, enough: 0.05, good: 0.6 };
/** Short of a cliff, the cost changes by less than this many times its size across a range. */
const STEEPEST = 10;
/** How far, as a share of the cost, its best feasible design may lag behind where it rests. */
const LAG = 1e-3;

export class SlopeSearch {
  best: Trial;
  /** Where it stands, which may be outside the constraints. */
  point: Point;
  isSettled = false;
  /** What it has tried, from which another search can learn the lie of the land. */
  readonly trail: Trial[] = [];

  private readonly search: Search;
  private readonly axes: number[];
  private scale = 0;
  private centre: Cut | undefined;
  private cuts: Cut[] = [];
  private proposal: Proposal | undefined;
  private stiffness = STIFFNESS.first;
  /** What each shortfall counts for against the cost, in judging a step. */
  private weights: number[];
  private idleSteps = 0;
  private stepsLeft: number;
  private stepsSinceCliff = Infinity;

  constructor(search: Search, start: Trial) {
    this.search = search;
    this.best = start;
    this.point = start.point;
    this.axes = continuousAxes(search.study.variables);
    this.stepsLeft = MOST_STEPS * this.size;
    this.weights = [1, ...search.feasibility.allowances.map(() => 1)];
  }

  /** How many designs a step tries. */
  get size(): number {
    return this.axes.length + 1;
  }

  /** Whether it ended on a feasible optimum. If not, a search that needs no slopes may do better. */
  get hasArrived(): boolean {
    const { best, centre } = this;
    if (!this.isSettled || this.stepsLeft <= 0 || !centre || best.violation > 0) return false;
    const isOnPlateau = centre.slopes[0].every((slope) => slope === 0);
    const lags = best.costs[0] / this.scale > centre.values[0] + LAG;
    return !isOnPlateau && !lags && this.stepsSinceCliff > IDLE_STEPS;
  }

  /** Goes on from its best design, as that scores after the rules have changed. */
  resume(best: Trial): void {
    this.best = best;
    this.point = best.point;
    this.proposal = undefined;
    this.isSettled = false;
    this.idleSteps = 0;
    this.stepsLeft += this.size;
    this.stiffness = Math.min(this.stiffness, STIFFNESS.first);
  }

  ask(): Point {
    const point = [...this.point];
    this.proposal?.step.forEach((move, i) => {
      point[this.axes[i]] = Math.min(1, Math.max(0, point[this.axes[i]] + move));
    });
    return point;
  }

  /** Takes the trial asked for, and its nudged neighbours. */
  tell([trial, ...nudged]: Trial[]): void {
    this.best = bestOf([this.best, trial]);
    const cut = this.cutFrom(trial, nudged);
    const { centre, proposal } = this;
    if (!centre || !proposal || this.judge(centre, proposal, cut)) {
      this.centre = cut;
      this.point = trial.point;
    }
    this.trail.push(trial);
    this.isSettled = !this.centre || --this.stepsLeft <= 0;
    if (!this.centre || this.isSettled) return;
    const others = this.cuts.filter((each) => each !== this.centre);
    this.cuts = [...others.slice(-3 * this.size), this.centre];
    this.plan(this.centre);
  }

  /** Undefined where some figure has no value. */
  private cutFrom(trial: Trial, nudged: Trial[]): Cut | undefined {
    const at = this.axes.map((axis) => trial.point[axis]);
    const slopeOf = (value: number, beside: number[]) =>
      beside.map((near, i) => (near - value) / nudgeAt(at[i]));
    if (this.scale === 0) {
      const [cost] = trial.costs;
      const slope = slopeOf(
        cost,
        nudged.map(({ costs }) => costs[0]),
      );
      this.scale = Math.max(Math.abs(cost), Math.hypot(...slope) / STEEPEST) || 1;
    }
    const valuesOf = ({ costs, gaps }: Trial) => [
      costs[0] / this.scale,
      ...this.search.feasibility.shortfalls(gaps),
    ];
    const [values, beside] = [valuesOf(trial), nudged.map(valuesOf)];
    const slopes = values.map((value, which) =>
      slopeOf(
        value,
        beside.map((near) => near[which]),
      ),
    );
    return slopes.flat().every(Number.isFinite) ? { at, values, slopes } : undefined;
  }

  private meritOf(values: number[]): number {
    const counted = values.map((value, which) => (which === 0 ? value : Math.max(0, value)));
    return dotOf(this.weights, counted);
  }

  /** Says whether the step gained enough, and stiffens or loosens by how well that was foreseen. */
  private judge(centre: Cut, { step, expected }: Proposal, cut: Cut | undefined): boolean {
    const before = this.meritOf(centre.values);
    const promised = before - this.meritOf(expected);
    const gain = cut ? before - this.meritOf(cut.values) : -Infinity;
    this.stepsSinceCliff++;
    if (!cut || -gain > Math.max(-RATIOS.cliff * promised, STEEPEST * Math.hypot(...step))) {
      this.stepsSinceCliff = 0;
      this.stiffness *= 4;
      return false;
    }
    this.cuts.push(cut);
    if (gain > RATIOS.good * promised)
      this.stiffness = Math.max(STIFFNESS.least, this.stiffness / 2.5);
    if (gain > RATIOS.enough * promised) return true;

    // If the new cut does not rule this step out, only a shorter reach will.
    const modelled = cut.values.map((value, which) => {
      const above = value - dotOf(cut.slopes[which], step) - centre.values[which];
      return value - 2 * Math.max(0, above);
    });
    this.stiffness *= this.meritOf(modelled) > before - promised / 2 ? 1.3 : 3;
    return false;
  }

  private plan(centre: Cut): void {
    const penalties = this.weights.map((weight, which) => (which ? Math.max(10, 2 * weight) : 1));
    const proposal = propose(centre, this.cuts, this.stiffness, penalties);
    // Powell's (1978) rule: above each constraint's price, and slow to fall.
    this.weights = this.weights.map((weight, which) => {
      const price = 1.5 * proposal.prices[which];
      return which === 0 ? 1 : Math.min(100, Math.max(0.01, price, (weight + price) / 2));
    });
    this.proposal = proposal;
    const gain = this.meritOf(centre.values) - this.meritOf(proposal.expected);
    const isSmall = gain < LEAST_GAIN * Math.max(1e-3, Math.abs(centre.values[0]));
    const { allowances } = this.search.feasibility;
    const isOutside = (values: number[]) => allowances.some((most, i) => values[i + 1] > most);
    // However little it gains, a step that ends inside the constraints is worth taking.
    if (isSmall && (!isOutside(centre.values) || isOutside(proposal.expected))) this.idleSteps++;
    this.isSettled = !(gain > 0) || this.idleSteps >= IDLE_STEPS || this.stiffness > STIFFNESS.most;
  }
}
