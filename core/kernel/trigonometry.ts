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

const SINE_TERMS = { single: 7, double: 12 };
const ARCTANGENT_TERMS = { single: 9, double: 20 };

/** Σ (-1)^k x^(2k) / divisor(k), by Horner's rule. */
function alternatingSeries(x: Scalar, terms: number, divisor: (k: number) => number): Scalar {
  let total: Scalar = 0;
  for (let k = terms - 1; k >= 0; k--) total = add(mul(total, square(x)), (-1) ** k / divisor(k));
  return total;
}

function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

/** Takes whole half turns off an angle. Each flips the sign of both sine and cosine. */
function reduce(angle: Scalar): { rest: Scalar; sign: Scalar } {
  const halfTurns = floor(add(mul(angle, 1 / Math.PI), 0.5));
  const odd = sub(halfTurns, mul(2, floor(mul(halfTurns, 0.5))));
  return { rest: sub(angle, mul(halfTurns, Math.PI)), sign: sub(1, mul(2, odd)) };
}

function sine(angle: Scalar, precision: Precision): Scalar {
  const { rest, sign } = reduce(angle);
  const series = alternatingSeries(rest, SINE_TERMS[precision], (k) => factorial(2 * k + 1));
  return mul(mul(sign, rest), series);
}

function cosine(angle: Scalar, precision: Precision): Scalar {
  const { rest, sign } = reduce(angle);
  const series = alternatingSeries(rest, SINE_TERMS[precision], (k) => factorial(2 * k));
  return mul(sign, series);
}

function arctangent(y: Scalar, x: Scalar, precision: Precision): Scalar {
  const ratio = div(min(abs(x), abs(y)), max(TINY, max(abs(x), abs(y))));
  // Beyond 22.5°, measure from 45°, so that the series converges quickly.
  const beyond = sub(ratio, Math.tan(Math.PI / 8));
  const small = select(beyond, div(sub(ratio, 1), add(ratio, 1)), ratio);
  const series = alternatingSeries(small, ARCTANGENT_TERMS[precision], (k) => 2 * k + 1);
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
