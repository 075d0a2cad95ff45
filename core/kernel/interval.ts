/**
 * Bounds on a graph's values over a box of inputs, themselves written as a graph, so that boxes
 * are tested in SIMD batches just as poses are. Rounding is to nearest: allow for it in the test
 * made of a bound. These bounds narrow an integral's domain; they prove nothing.
 * Those of outward.ts do.
 */
import {
  add,
  apply,
  atan2,
  clamp,
  div,
  floor,
  greatest,
  interpret,
  least,
  max,
  min,
  mul,
  neg,
  rootOrZero,
  select,
  square,
  sub,
  type Node,
  type Operation,
  type Scalar,
} from './scalar.ts';

export interface Interval {
  low: Scalar;
  high: Scalar;
  /** May be the stand-in for "no bound", which must be kept from overflowing. */
  wild?: boolean;
}

/** Its square is still finite in single precision. */
const UNBOUNDED = 1e18;

export const point = (value: Scalar): Interval => ({ low: value, high: value });
const isPoint = ({ low, high }: Interval) => low === high;

export function product(a: Interval, b: Interval): Interval {
  const corners = [mul(a.low, b.low), mul(a.low, b.high), mul(a.high, b.low), mul(a.high, b.high)];
  const distinct = [...new Set(corners)];
  return { low: least(distinct), high: greatest(distinct) };
}

function magnitude({ low, high }: Interval): Interval {
  return { low: max(0, max(low, neg(high))), high: max(neg(low), high) };
}

function reciprocal(a: Interval): Interval {
  if (isPoint(a)) return point(div(1, a.low));
  const holdsZero = min(neg(a.low), a.high);
  return tame({
    low: select(holdsZero, -UNBOUNDED, div(1, a.high)),
    high: select(holdsZero, UNBOUNDED, div(1, a.low)),
  });
}

function tame({ low, high }: Interval): Interval {
  return {
    low: clamp(low, -UNBOUNDED, UNBOUNDED),
    high: clamp(high, -UNBOUNDED, UNBOUNDED),
    wild: true,
  };
}

/** A sine or cosine, given the angle of one of its peaks. */
function wave(operation: 'sin' | 'cos', { low, high }: Interval, peak: number): Interval {
  const holds = (angle: number) => {
    const turns = floor(div(sub(high, angle), 2 * Math.PI));
    return sub(add(angle, mul(turns, 2 * Math.PI)), low);
  };
  const ends = [apply(operation, low), apply(operation, high)];
  return {
    low: select(holds(peak + Math.PI), -1, least(ends)),
    high: select(holds(peak), 1, greatest(ends)),
  };
}

/** Over a rectangle clear of the cut along the negative x axis, the extremes are at corners. */
function bearing(y: Interval, x: Interval): Interval {
  const corners = [y.low, y.high].flatMap((up) => [x.low, x.high].map((on) => atan2(up, on)));
  const meetsCut = least([neg(x.low), neg(y.low), y.high]);
  return {
    low: select(meetsCut, -Math.PI, least(corners)),
    high: select(meetsCut, Math.PI, greatest(corners)),
  };
}

function choice(test: Interval, a: Interval, b: Interval): Interval {
  return {
    low: select(test.low, a.low, select(test.high, min(a.low, b.low), b.low)),
    high: select(test.low, a.high, select(test.high, max(a.high, b.high), b.high)),
  };
}

export const RULES: Record<Operation, (...args: Interval[]) => Interval> = {
  add: (a, b) => ({ low: add(a.low, b.low), high: add(a.high, b.high) }),
  sub: (a, b) => ({ low: sub(a.low, b.high), high: sub(a.high, b.low) }),
  mul: (a, b) => {
    if (a !== b) return product(a, b);
    // A square is never negative, which the product of two unrelated intervals cannot know.
    const { low, high } = magnitude(a);
    return { low: square(low), high: square(high) };
  },
  div: (a, b) => tame(product(a, reciprocal(b))),
  min: (a, b) => ({ low: min(a.low, b.low), high: min(a.high, b.high) }),
  max: (a, b) => ({ low: max(a.low, b.low), high: max(a.high, b.high) }),
  neg: (a) => ({ low: neg(a.high), high: neg(a.low) }),
  abs: magnitude,
  sqrt: (a) => ({ low: rootOrZero(a.low), high: rootOrZero(a.high) }),
  floor: (a) => ({ low: floor(a.low), high: floor(a.high) }),
  sin: (a) => wave('sin', a, Math.PI / 2),
  cos: (a) => wave('cos', a, 0),
  atan2: bearing,
  select: choice,
};

/** Encloses each root. Inputs that `ranges` does not name keep their single value. */
export function enclose(roots: readonly Scalar[], ranges: ReadonlyMap<Node, Interval>): Interval[] {
  return interpret<Interval>(roots, point, (node, args) => {
    if (node.operation === 'input') return ranges.get(node) ?? point(node);
    if (args.every(isPoint)) return point(apply(node.operation, ...args.map((arg) => arg.low)));
    const result = RULES[node.operation](...args);
    if (!args.some((arg) => arg.wild)) return result;
    return node.operation === 'mul' ? tame(result) : { ...result, wild: true };
  });
}
