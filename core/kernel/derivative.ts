/** Exact derivatives of a graph, as further nodes of it, which compile like any others. */
import {
  add,
  cos,
  div,
  interpret,
  mul,
  neg,
  select,
  sin,
  square,
  sub,
  type Node,
  type Operation,
  type Scalar,
} from './scalar.ts';

type Rule = (args: readonly Scalar[], rates: Scalar[], result: Node) => Scalar;

/** At a corner, each gives the rate on one side of it. */
const RULES: Record<Operation, Rule> = {
  add: (_, [da, db]) => add(da, db),
  sub: (_, [da, db]) => sub(da, db),
  mul: ([a, b], [da, db]) => add(mul(da, b), mul(a, db)),
  div: ([, b], [da, db], quotient) => div(sub(da, mul(quotient, db)), b),
  min: ([a, b], [da, db]) => select(sub(a, b), db, da),
  max: ([a, b], [da, db]) => select(sub(b, a), db, da),
  neg: (_, [da]) => neg(da),
  abs: ([a], [da]) => select(a, da, neg(da)),
  sqrt: (_, [da], root) => div(da, mul(2, root)),
  floor: () => 0,
  sin: ([a], [da]) => mul(cos(a), da),
  cos: ([a], [da]) => neg(mul(sin(a), da)),
  atan2: ([y, x], [dy, dx]) => div(sub(mul(x, dy), mul(y, dx)), add(square(x), square(y))),
  select: ([test], [, da, db]) => (da === db ? da : select(test, da, db)),
};

/**
 * How fast each root changes when the inputs change at `rates`; those not named hold still.
 * For a second derivative, name the rates' own rates too, and differentiate the result.
 */
export function differentiate(
  roots: readonly Scalar[],
  rates: ReadonlyMap<Node, Scalar>,
): Scalar[] {
  return interpret<Scalar>(
    roots,
    () => 0,
    (node, argRates) => {
      if (node.operation === 'input') return rates.get(node) ?? 0;
      if (argRates.every((rate) => rate === 0)) return 0;
      return RULES[node.operation](node.args, argRates, node);
    },
  );
}
