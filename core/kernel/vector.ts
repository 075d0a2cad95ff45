import { add, div, max, mul, neg, plain, sqrt, sub, TINY, type Scalar } from './scalar.ts';

export type Vector = readonly [Scalar, Scalar, Scalar];

export const ZERO: Vector = [0, 0, 0];
export const X_AXIS: Vector = [1, 0, 0];
export const Y_AXIS: Vector = [0, 1, 0];
export const Z_AXIS: Vector = [0, 0, 1];

export function plus(a: Vector, b: Vector): Vector {
  return [add(a[0], b[0]), add(a[1], b[1]), add(a[2], b[2])];
}

export function minus(a: Vector, b: Vector): Vector {
  return [sub(a[0], b[0]), sub(a[1], b[1]), sub(a[2], b[2])];
}

export function scale(a: Vector, factor: Scalar): Vector {
  return [mul(a[0], factor), mul(a[1], factor), mul(a[2], factor)];
}

/** The point `distance` from `start` in `direction`. */
export function along(start: Vector, direction: Vector, distance: Scalar): Vector {
  return plus(start, scale(direction, distance));
}

/** Of two lists of any one length. */
export function dot(a: readonly Scalar[], b: readonly Scalar[]): Scalar {
  let total: Scalar = 0;
  for (let i = 0; i < a.length; i++) total = add(total, mul(a[i], b[i]));
  return total;
}

export function cross(a: Vector, b: Vector): Vector {
  return [
    sub(mul(a[1], b[2]), mul(a[2], b[1])),
    sub(mul(a[2], b[0]), mul(a[0], b[2])),
    sub(mul(a[0], b[1]), mul(a[1], b[0])),
  ];
}

export const normSquared = (a: readonly Scalar[]): Scalar => dot(a, a);

/** Never quite zero, so that it is safe to divide by. */
export const norm = (a: Vector): Scalar => sqrt(max(TINY, normSquared(a)));

export const unit = (a: Vector): Vector => scale(a, div(1, norm(a)));

/** The part of `a` normal to the unit vector `axis`. */
export const across = (a: Vector, axis: Vector): Vector => minus(a, scale(axis, dot(a, axis)));

/** A vector of the xy plane turned by +90°. */
export const perpendicular = (a: Vector): Vector => [neg(a[1]), a[0], 0];

export function plainVector(a: Vector): [number, number, number] {
  // Adding zero turns -0 into 0, which reads better wherever a coordinate is shown.
  return [plain(a[0]) + 0, plain(a[1]) + 0, plain(a[2]) + 0];
}
