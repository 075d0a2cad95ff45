/** The pieces of Newton's method, for bringing a point of the unit cube onto equalities. */
import { Matrix, pseudoInverse } from 'ml-matrix';
import { EQUALITY_TOLERANCE } from '../assess.ts';
import { isContinuous, type Point } from '../space.ts';
import type { Variable } from '../study.ts';

/** Well above the rounding of a variable's value, which is a millionth of its range. */
const DIFFERENCE = 5e-4;
export const NEWTON_STEPS = 6;
/** Much nearer than is judged, so that no step wins merely by leaning on the tolerance. */
export const ON_TARGET = EQUALITY_TOLERANCE / 5;

/** The step of a finite difference. It goes towards the middle, and is 0 for a choice. */
function differenceAt(variable: Variable, at: number): number {
  return Number(isContinuous(variable)) * (at > 0.5 ? -DIFFERENCE : DIFFERENCE);
}

/** One point for each variable, a finite difference away along it. */
export function pointsBeside(variables: Variable[], point: Point): Point[] {
  return point.map((at, axis) => point.with(axis, at + differenceAt(variables[axis], at)));
}

/**
 * A row for each gap and a column for each variable, from the gaps at a point and at the points
 * beside it. Undefined where one has no value.
 */
export function slopesAt(variables: Variable[], point: Point, gaps: number[], beside: number[][]) {
  const columns = beside.map((there, axis) => {
    const difference = differenceAt(variables[axis], point[axis]) || 1;
    return there.map((gap, i) => (gap - gaps[i]) / difference);
  });
  return columns.flat().every(Number.isFinite) ? new Matrix(columns).transpose() : undefined;
}

export function moved(point: Point, by: number[], factor: number): Point {
  return point.map((at, i) => Math.min(1, Math.max(0, at + factor * by[i])));
}

/** The shortest move that changes the gaps by `change`, leaving alone what is on a bound. */
export function moveFor(slopes: Matrix, change: number[], point: Point = []): number[] {
  const free = slopes.clone();
  point.forEach((at, i) => (at === 0 || at === 1) && free.mulColumn(i, 0));
  return pseudoInverse(free).mmul(Matrix.columnVector(change)).to1DArray();
}
