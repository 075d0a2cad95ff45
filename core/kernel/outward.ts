/**
 * The interval rules, rounded outward for double precision. A bound holds both for exact arithmetic
 * on the inputs and for what the evaluators compute. An end that cannot be bounded is NaN or
 * infinite, so ask whether `low > 0`, and never whether `low <= 0` fails.
 */
import { point, product, RULES, type Interval } from './interval.ts';
import {
  abs,
  add,
  div,
  interpret,
  least,
  max,
  min,
  mul,
  neg,
  select,
  sub,
  sum,
  type Node,
  type Operation,
  type Scalar,
} from './scalar.ts';

/** 128 roundings, which is several times what any rule or trigonometric series commits. */
export const ROUNDING = 2 ** -46;
/** Covers underflow, yet keeps clear of subnormal numbers, which are slow. */
export const UNDERFLOW = 1e-100;
/** The arctangent's series is not to be trusted this near the origin. */
const NEAR_CUT = 1e-20;
/** Nor those of the sine and cosine beyond this. */
const WIDEST_ANGLE = 1e12;

/** Zero, or NaN unless every end is finite. It restores what `min`, `max` and `select` drop. */
function doubtOf(args: Interval[]): Scalar {
  const widths = sum(args.map(({ low, high }) => sub(high, low)));
  return sub(widths, widths);
}

export const extentOf = ({ low, high }: Interval): Scalar => add(abs(low), abs(high));

function padded({ low, high }: Interval, pad: Scalar): Interval {
  return { low: sub(low, pad), high: add(high, pad) };
}

function rounded({ low, high }: Interval, pad: Scalar = 0): Interval {
  const padAt = (end: Scalar) => add(mul(abs(end), ROUNDING), pad);
  return { low: sub(low, padAt(low)), high: add(high, padAt(high)) };
}

/** Zero or more where a rectangle comes near the cut along the negative x axis. */
export function nearCut(y: Interval, x: Interval): Scalar {
  return add(least([neg(x.low), neg(y.low), y.high]), NEAR_CUT);
}

/** Encloses one operation. Passing the same object twice to `mul` makes it a square. */
export function outward(operation: Operation, ...args: Interval[]): Interval {
  const [a, b] = args;
  if (operation === 'neg') return RULES.neg(a);
  if (operation === 'add' || operation === 'sub') return rounded(RULES[operation](a, b));
  const doubt = doubtOf(args);
  if (operation === 'div') {
    const pole = select(min(neg(b.low), b.high), NaN, UNDERFLOW);
    return rounded(product(a, { low: div(1, b.high), high: div(1, b.low) }), add(pole, doubt));
  }
  const nearest = RULES[operation](...args);
  switch (operation) {
    case 'mul': {
      const { low, high } = rounded(nearest, add(UNDERFLOW, doubt));
      return { low: a === b ? max(low, 0) : low, high };
    }
    case 'sqrt':
      return rounded(nearest, select(a.low, doubt, NaN));
    case 'sin':
    case 'cos':
      // Taking off whole turns errs in proportion to the angle.
      return padded(
        nearest,
        select(sub(WIDEST_ANGLE, extentOf(a)), mul(ROUNDING, add(1, extentOf(a))), NaN),
      );
    case 'atan2': {
      const low = select(nearCut(a, b), -Math.PI, nearest.low);
      const high = select(nearCut(a, b), Math.PI, nearest.high);
      return padded({ low, high }, add(ROUNDING, doubt));
    }
    default:
      return padded(nearest, doubt);
  }
}

/** Encloses each root, for a kernel in double precision. Inputs not named keep their one value. */
export function encloseOutward(
  roots: readonly Scalar[],
  ranges: ReadonlyMap<Node, Interval>,
): Interval[] {
  return interpret<Interval>(roots, point, (node, args) =>
    node.operation === 'input'
      ? (ranges.get(node) ?? point(node))
      : outward(node.operation, ...args),
  );
}
