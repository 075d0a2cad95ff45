/**
 * The arithmetic in which every leg is written. Given plain numbers, an operation computes in
 * double precision at once. Given a node, it records itself in that node's graph, to be compiled
 * or enclosed later. So one piece of code is both the reference and the source of the fast path.
 */

/**
 * `min` and `max` return their first argument when the second is NaN, as WebAssembly's pmin and
 * pmax do. `max(0, x)` thus turns the 0/0 of a singular pose into 0 in every evaluator.
 */
export const OPERATIONS = {
  add: (a: number, b: number) => a + b,
  sub: (a: number, b: number) => a - b,
  mul: (a: number, b: number) => a * b,
  div: (a: number, b: number) => a / b,
  min: (a: number, b: number) => (b < a ? b : a),
  max: (a: number, b: number) => (a < b ? b : a),
  neg: (a: number) => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
  floor: Math.floor,
  sin: Math.sin,
  cos: Math.cos,
  atan2: Math.atan2,
  select: (test: number, a: number, b: number) => (test >= 0 ? a : b),
};

export type Operation = keyof typeof OPERATIONS;

export interface Node {
  readonly graph: Graph;
  /** Greater than the ids of its arguments. */
  readonly id: number;
  readonly operation: Operation | 'input';
  readonly args: readonly Scalar[];
  /** Differs from pose to pose. The others are computed once for a whole batch. */
  readonly varying: boolean;
}

export type Scalar = number | Node;

function isSame(node: Node, operation: Operation, args: Scalar[]): boolean {
  if (node.operation !== operation) return false;
  const known = node.args;
  if (known[0] === args[0] && known[1] === args[1]) return known[2] === args[2];
  const commutes = operation === 'add' || operation === 'mul';
  return commutes && known[0] === args[1] && known[1] === args[0];
}

export class Graph {
  /** For each node, those of which it is the latest argument. They are few, so they are searched. */
  private readonly users: Node[][] = [];

  input(varying: boolean): Node {
    return { graph: this, id: this.users.push([]) - 1, operation: 'input', args: [], varying };
  }

  /** The node for an operation, shared with any earlier one on the same arguments. */
  record(operation: Operation, args: Scalar[], latest: Node, varying: boolean): Node {
    const siblings = this.users[latest.id];
    for (let i = 0; i < siblings.length; i++) {
      if (isSame(siblings[i], operation, args)) return siblings[i];
    }
    const node = { graph: this, id: this.users.push([]) - 1, operation, args, varying };
    siblings.push(node);
    return node;
  }
}

const isNode = (scalar: Scalar) => typeof scalar !== 'number';

// Tracing runs before the engine has warmed up, where a counted loop is several times the fastest.
export function apply(operation: Operation, ...args: Scalar[]): Scalar {
  let latest: Node | undefined;
  let varying = false;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (typeof arg === 'number') continue;
    varying ||= arg.varying;
    if (!latest || arg.id > latest.id) latest = arg;
  }
  if (latest) return latest.graph.record(operation, args, latest, varying);
  const compute: (...values: number[]) => number = OPERATIONS[operation];
  return compute(...(args as number[]));
}

/** The nodes that `roots` depend on, each after its arguments. */
export function nodesUnder(roots: readonly Scalar[]): Node[] {
  const pending = roots.filter(isNode);
  const byId = new Array<Node | undefined>(pending.reduce((n, { id }) => Math.max(n, id + 1), 0));
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (byId[next.id]) continue;
    byId[next.id] = next;
    for (let i = 0; i < next.args.length; i++) {
      const arg = next.args[i];
      if (typeof arg !== 'number' && !byId[arg.id]) pending.push(arg);
    }
  }
  return byId.filter((node) => node !== undefined);
}

/** Computes a value of some other kind for each root, from the values of each node's arguments. */
export function interpret<Value>(
  roots: readonly Scalar[],
  ofConstant: (constant: number) => Value,
  ofNode: (node: Node, args: Value[]) => Value,
): Value[] {
  const nodes = nodesUnder(roots);
  const values = new Array<Value>((nodes.at(-1)?.id ?? 0) + 1);
  const valueOf = (scalar: Scalar) =>
    typeof scalar === 'number' ? ofConstant(scalar) : values[scalar.id];
  nodes.forEach((node) => (values[node.id] = ofNode(node, node.args.map(valueOf))));
  return roots.map(valueOf);
}

/** The value of a scalar that was computed from plain numbers. */
export function plain(scalar: Scalar): number {
  if (typeof scalar !== 'number') throw new Error('Expected a number, but got a graph node.');
  return scalar;
}

// Zeros and ones fold away, so a planar leg written with 3D vectors costs what a 2D one would.

export function add(a: Scalar, b: Scalar): Scalar {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (a === 0) return b;
  return b === 0 ? a : apply('add', a, b);
}

export function sub(a: Scalar, b: Scalar): Scalar {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (a === 0) return neg(b);
  return b === 0 ? a : apply('sub', a, b);
}

export function mul(a: Scalar, b: Scalar): Scalar {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  if (a === 0 || b === 0) return 0;
  if (a === 1) return b;
  return b === 1 ? a : apply('mul', a, b);
}

/** A divisor that is the same for a whole batch is inverted once. */
export function div(a: Scalar, b: Scalar): Scalar {
  if (typeof a === 'number' && typeof b === 'number') return a / b;
  if (a === 0 || b === 1) return a;
  const isShared = typeof b === 'number' || !b.varying;
  if (isShared && typeof a !== 'number' && a.varying) return mul(a, apply('div', 1, b));
  return apply('div', a, b);
}

export const neg = (a: Scalar): Scalar => apply('neg', a);
export const abs = (a: Scalar): Scalar => apply('abs', a);
export const sqrt = (a: Scalar): Scalar => apply('sqrt', a);
export const floor = (a: Scalar): Scalar => apply('floor', a);
export const sin = (a: Scalar): Scalar => apply('sin', a);
export const cos = (a: Scalar): Scalar => apply('cos', a);
export const atan2 = (y: Scalar, x: Scalar): Scalar => apply('atan2', y, x);
export const min = (a: Scalar, b: Scalar): Scalar => (a === b ? a : apply('min', a, b));
export const max = (a: Scalar, b: Scalar): Scalar => (a === b ? a : apply('max', a, b));

/** `a` where `test` is zero or more; else, NaN included, `b`. */
export function select(test: Scalar, a: Scalar, b: Scalar): Scalar {
  if (typeof test === 'number') return test >= 0 ? a : b;
  return apply('select', test, a, b);
}

/** Keeps a divisor off zero. Far below any real length or squared length, yet a normal float. */
export const TINY = 1e-30;

export const square = (a: Scalar): Scalar => mul(a, a);
export const sum = (terms: readonly Scalar[]): Scalar => terms.reduce(add, 0);
export const least = (terms: readonly Scalar[]): Scalar => terms.reduce(min);
export const greatest = (terms: readonly Scalar[]): Scalar => terms.reduce(max);
export const clamp = (a: Scalar, low: Scalar, high: Scalar): Scalar => min(high, max(low, a));
/** As a product, so that the choice need not wait for `size`. */
export const withSignOf = (sign: Scalar, size: Scalar): Scalar => mul(select(sign, 1, -1), size);

/** The same angle from 0 up to 2π. */
export function withinTurn(angle: Scalar): Scalar {
  return sub(angle, mul(2 * Math.PI, floor(div(angle, 2 * Math.PI))));
}

/** Stays finite where a leg fails to close, so that the shortfall can still be graded. */
export const rootOrZero = (a: Scalar): Scalar => sqrt(max(0, a));
