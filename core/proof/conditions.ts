/**
 * What must be shown on every cell for a claim to hold, each as a kernel over cells. Legs of one
 * type differ only in their inputs, so all fifteen collisions of a hexapod share one kernel.
 */
import { traceMachine, Probe, type Recipe, type Traced } from '../analysis/probe.ts';
import { boundsOf, encloseCentred } from '../kernel/centred.ts';
import { BATCH } from '../kernel/generate.ts';
import { point, type Interval } from '../kernel/interval.ts';
import { Kernel } from '../kernel/kernel.ts';
import { add, apply, interpret, max, mul, neg, nodesUnder, sub } from '../kernel/scalar.ts';
import type { Node, Scalar } from '../kernel/scalar.ts';
import type { Box, Model } from '../project/model.ts';
import { wrenchMatrix } from '../singularity/wrenches.ts';
import { placeOf, squared, type Span } from './cells.ts';
import { singularityBound } from './regularity.ts';
import type { Claim } from './verdict.ts';

/** Of one condition on one cell. */
export interface Finding {
  holds: boolean;
  /** How much is lost by the width of the cell, for choosing where to halve it. */
  doubt: number;
}

type Ranges = Map<Node, Interval>;

interface Formula {
  roots: Scalar[];
  /** A column that is positive only if the condition holds throughout, and then the doubt. */
  write(roots: Scalar[], ranges: Ranges): Scalar[];
}

/** Slopes are followed exactly, so they cost a proof far less than what curves. */
const WEIGHT_OF_SLOPES = 0.05;
/** A leg surely fails to close below this, which is well beyond what a pose is allowed. */
const SURELY_OPEN = 1e-9;

function positive(roots: Scalar[], ranges: Ranges): Scalar[] {
  const [form] = encloseCentred(roots, ranges);
  const { low, high } = boundsOf(form);
  return [low, add(form.error, mul(WEIGHT_OF_SLOPES, sub(high, low)))];
}

function regularOrOpen({ machine, state }: Traced): Formula {
  const { rows } = wrenchMatrix(machine, state);
  const size = rows.length;
  return {
    roots: [...rows.flat(), ...state.closures.map((closure) => closure.slack)],
    write(roots, ranges) {
      const matrix = rows.map((_, i) => roots.slice(i * size, (i + 1) * size));
      const bound = singularityBound(matrix, ranges);
      const closures = encloseCentred(roots.slice(size * size), ranges);
      const openings = closures.map((form) => neg(add(boundsOf(form).high, SURELY_OPEN)));
      // Starting from a number drops every NaN.
      return [[sub(1, bound), ...openings].reduce(max, -1), bound];
    },
  };
}

function substitute(roots: Scalar[], inputs: Node[], values: Scalar[]): Scalar[] {
  return interpret<Scalar>(
    roots,
    (constant) => constant,
    (node, args) =>
      node.operation === 'input'
        ? (values[inputs.indexOf(node)] ?? node)
        : apply(node.operation, ...args),
  );
}

/** Text that is equal for formulas that differ only in their uniforms, which it lists in order. */
function shapeOf(roots: Scalar[], place: Node[], held: Map<Node, Scalar>) {
  const names = new Map(place.map((input, axis) => [input, `p${axis}`]));
  const lines: string[] = [];
  const uniforms: Node[] = [];
  const holds: [Node, Scalar][] = [];
  function nameOf(scalar: Scalar): string {
    if (typeof scalar === 'number') return String(scalar);
    if (!names.has(scalar)) {
      const value = held.get(scalar);
      if (value !== undefined) holds.push([scalar, value]);
      else if (scalar.operation === 'input') uniforms.push(scalar);
      const args = (value === undefined ? scalar.args : [value]).map(nameOf);
      names.set(scalar, `n${lines.push(`${scalar.operation} ${args.join()}`)}`);
    }
    return names.get(scalar) as string;
  }
  return { key: `${roots.map(nameOf).join()};${lines.join(';')}`, uniforms, holds };
}

/** WebAssembly allows a function 50,000 values, and the trigonometric series need some. */
const MOST_NODES = 45_000;

interface Condition {
  /** Null if it is too large to compile, and so can never be shown. */
  kernel: Kernel | null;
  /** Which of the machine's uniforms it takes. */
  uniforms: number[];
}

function compile(model: Model, box: Box, claim: Claim): Condition[] {
  let traced!: Traced;
  const keep: Recipe = { id: 'none', write: (given) => ((traced = given), {}) };
  const all = traceMachine(model, squared(box))(keep).uniforms;
  const { graph, place, state } = traced;
  const held = new Map<Node, Scalar>();
  const hold = (value: Scalar) => {
    const input = graph.input(true);
    held.set(input, value);
    return input;
  };
  const formulas: Formula[] =
    claim === 'singularityFree'
      ? [regularOrOpen(traced)]
      : state.limits
          .flatMap((limit) => limit.sufficient?.(hold) ?? [limit.slack])
          .map((term) => ({ roots: [term], write: positive }));

  const ends = place.map(() => ({ low: graph.input(true), high: graph.input(true) }));
  const inputs = ends.flatMap(({ low, high }) => [low, high]);
  const middles = ends.map(({ low, high }) => mul(0.5, add(low, high)));
  const kernels = new Map<string, Kernel | null>();
  return formulas.map((formula) => {
    const { key, uniforms, holds } = shapeOf(formula.roots, place, held);
    if (!kernels.has(key)) {
      const ranges: Ranges = new Map(place.map((input, axis) => [input, ends[axis]]));
      for (const [input, value] of holds) {
        ranges.set(input, point(substitute([value], place, placeOf(box, middles))[0]));
      }
      const columns = formula.write(substitute(formula.roots, place, placeOf(box, place)), ranges);
      const fits = nodesUnder(columns).length <= MOST_NODES;
      kernels.set(key, fits ? new Kernel({ uniforms, inputs, columns }, 'double') : null);
    }
    return {
      kernel: kernels.get(key) ?? null,
      uniforms: uniforms.map((node) => all.indexOf(node)),
    };
  });
}

const UNIFORMS: Recipe = { id: 'uniforms', write: () => ({}) };
/** By a probe's kernel, which stands for one structure of machine and box, and lives as long. */
const compiled = new WeakMap<Kernel, Partial<Record<Claim, Condition[]>>>();

/** Cells are widened by this share of their coordinates' size, for the rounding of the box's ends. */
const OVERLAP = 2 ** -48;

export class Conditions {
  private readonly list: Condition[];
  private readonly values: number[];
  private readonly overlaps: number[];

  constructor(model: Model, box: Box, claim: Claim) {
    const probe = new Probe(model, 'double');
    const structure = probe.load(box, UNIFORMS);
    const known = compiled.get(structure) ?? {};
    compiled.set(structure, known);
    this.list = known[claim] ??= compile(probe.model, box, claim);
    this.values = [...structure.uniforms];
    this.overlaps = box.ranged.map((index) => {
      const [low, high] = [box.low[index], box.high[index]];
      return low === high ? 0 : (OVERLAP * (Math.abs(low) + Math.abs(high))) / (high - low);
    });
    // The turn of a round task must be covered however small its ranges are.
    if (box.round) this.overlaps.fill(Math.max(...this.overlaps));
  }

  get count(): number {
    return this.list.length;
  }

  get areEnclosed(): boolean {
    return this.list.every(({ kernel }) => kernel !== null);
  }

  test(index: number, spans: readonly Span[]): Finding[] {
    const { kernel, uniforms } = this.list[index];
    if (!kernel) return spans.map(() => ({ holds: false, doubt: NaN }));
    kernel.uniforms.set(uniforms.map((uniform) => this.values[uniform]));
    const [lower, doubt] = kernel.columns;
    const findings: Finding[] = [];
    for (let first = 0; first < spans.length; first += BATCH) {
      const rows = Math.min(BATCH, spans.length - first);
      this.overlaps.forEach((overlap, axis) => {
        for (let row = 0; row < rows; row++) {
          kernel.inputs[2 * axis][row] = spans[first + row].low[axis] - overlap;
          kernel.inputs[2 * axis + 1][row] = spans[first + row].high[axis] + overlap;
        }
      });
      kernel.run(rows);
      for (let row = 0; row < rows; row++) {
        findings.push({ holds: lower[row] > 0, doubt: doubt[row] });
      }
    }
    return findings;
  }
}
