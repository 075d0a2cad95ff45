/** WebAssembly has no trigonometry, so the compiler rewrites it as series, accurate to rounding. */
import {
  abs,
  add,
  div,
  floor,
  max,
  min,
  mul,
  select,
  square,
  sub,
  TINY,
  withSignOf,
  type Node,
  type Scalar,
} from './scalar.ts';

export type Precision = 'single' | 'double';

/** Coefficients of x², fitted over ±90°, which takes two or three terms fewer than Taylor's. */
const SINE = {
  single: [1, -0.1666665877, 0.008333058355, -0.0001980956467, 2.606518231e-6],
  double: [
    1, -0.16666666666666666, 0.008333333333333316, -0.00019841269841254974, 2.7557319219163234e-6,
    -2.5052107616996182e-8, 1.6058977312464087e-10, -7.643970296798572e-13, 2.7314447669863995e-15,
  ],
};
const COSINE = {
  single: [1, -0.499999463, 0.04166439721, -0.001385918784, 2.327135259e-5],
  double: [
    1, -0.5, 0.04166666666666634, -0.0013888888888860709, 2.4801587292446213e-5,
    -2.755731776732053e-7, 2.0876630867422994e-9, -1.1464689885720029e-11, 4.6276759850181716e-14,
  ],
};

const gregorySeries = (length: number) => Array.from({ length }, (_, k) => (-1) ** k / (2 * k + 1));
const ARCTANGENT = { single: gregorySeries(9), double: gregorySeries(20) };

/** By Horner's rule. */
function evenSeries(x: Scalar, coefficients: number[]): Scalar {
  return coefficients.reduceRight<Scalar>((total, next) => add(mul(total, square(x)), next), 0);
}

/** Takes whole half turns off an angle. Each flips the sign of both sine and cosine. */
function reduce(angle: Scalar): { rest: Scalar; sign: Scalar } {
  const halfTurns = floor(add(mul(angle, 1 / Math.PI), 0.5));
  const odd = sub(halfTurns, mul(2, floor(mul(halfTurns, 0.5))));
  return { rest: sub(angle, mul(halfTurns, Math.PI)), sign: sub(1, mul(2, odd)) };
}

function sine(angle: Scalar, precision: Precision): Scalar {
  const { rest, sign } = reduce(angle);
  const series = evenSeries(rest, SINE[precision]);
  return mul(mul(sign, rest), series);
}

function cosine(angle: Scalar, precision: Precision): Scalar {
  const { rest, sign } = reduce(angle);
  const series = evenSeries(rest, COSINE[precision]);
  return mul(sign, series);
}

function arctangent(y: Scalar, x: Scalar, precision: Precision): Scalar {
  const ratio = div(min(abs(x), abs(y)), max(TINY, max(abs(x), abs(y))));
  // Beyond 22.5°, measure from 45°, so that the series converges quickly.
  const beyond = sub(ratio, Math.tan(Math.PI / 8));
  const small = select(beyond, div(sub(ratio, 1), add(ratio, 1)), ratio);
  const series = evenSeries(small, ARCTANGENT[precision]);
  const inOctant = add(mul(small, series), select(beyond, Math.PI / 4, 0));
  const inQuadrant = select(sub(abs(x), abs(y)), inOctant, sub(Math.PI / 2, inOctant));
  return withSignOf(y, select(x, inQuadrant, sub(Math.PI, inQuadrant)));
}

/** The series that stands in for a node, if it is trigonometric. */
export function seriesFor({ operation, args }: Node, precision: Precision): Scalar | undefined {
  if (operation === 'sin') return sine(args[0], precision);
  if (operation === 'cos') return cosine(args[0], precision);
  return operation === 'atan2' ? arctangent(args[0], args[1], precision) : undefined;
}
