/** The kernels that enclose a machine's limits, and the weight of its measure, over cells. */
import type { Probe, Recipe, Traced } from '../analysis/probe.ts';
import { boundsOf, encloseCentred } from '../kernel/centred.ts';
import { point, type Interval } from '../kernel/interval.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { encloseOutward } from '../kernel/outward.ts';
import {
  add,
  apply,
  interpret,
  least,
  mul,
  nodesUnder,
  select,
  sub,
  type Graph,
  type Node,
  type Scalar,
} from '../kernel/scalar.ts';
import type { Limit } from '../mechanisms/limits.ts';
import { closeMachine, type MachineState } from '../mechanisms/machine.ts';
import type { Box, Model } from '../project/model.ts';

/** The columns of one enclosure: three slopes, and then these. */
export const COLUMN = { lowPlane: 3, highPlane: 4, low: 5, high: 6, count: 7 };

/** In operations: a group of limits that is enclosed at once, and a limit that can be at all. */
const USUAL_GROUP = 1000;
const LONGEST_LIMIT = 2500;
/** An engine takes 50,000, and the series for sines and cosines need some. */
const MOST_NODES = 46_000;
const UNKNOWN = [0, 0, 0, NaN, NaN, NaN, NaN];

type Ranges = Map<Node, Interval>;
type Writer = (ranges: Ranges) => Scalar[];

const costOf = (roots: Scalar[]) => nodesUnder(roots).filter(({ varying }) => varying).length;

function centredColumns(roots: Scalar[], ranges: Ranges): Scalar[] {
  return encloseCentred(roots, ranges).flatMap((form) => {
    const { low, high } = boundsOf(form);
    const [first, second, third = 0] = form.slopes;
    const planes = [sub(form.centre, form.error), add(form.centre, form.error)];
    return [first, second, third, ...planes, low, high];
  });
}

function plainColumns(roots: Scalar[], ranges: Ranges): Scalar[] {
  return encloseOutward(roots, ranges).flatMap(({ low, high }) => [0, 0, 0, NaN, NaN, low, high]);
}

/** What is too long for a centred form gets an interval, and what is too long for that, nothing. */
function bestColumns(roots: Scalar[], ranges: Ranges): Scalar[] {
  if (costOf(roots) > LONGEST_LIMIT) return UNKNOWN;
  for (const write of [centredColumns, plainColumns]) {
    const columns = write(roots, ranges);
    if (nodesUnder(columns).length <= MOST_NODES) return columns;
  }
  return UNKNOWN;
}

function atCentre(root: Scalar, ranges: Ranges): Scalar {
  const ofNode = (node: Node, args: Scalar[]) => {
    if (node.operation !== 'input') return apply(node.operation, ...args);
    const range = ranges.get(node);
    return range ? mul(0.5, add(range.low, range.high)) : node;
  };
  return interpret<Scalar>([root], (constant) => constant, ofNode)[0];
}

/** Takes limits to hold over a cell if they hold at its centre. It never rules a cell out. */
function sampledColumns(roots: Scalar[], ranges: Ranges): Scalar[] {
  return [0, 0, 0, NaN, NaN, select(atCentre(least(roots), ranges), 1, NaN), NaN];
}

/** A slack that comes of a search is bounded from each side by terms that need none. */
function searchedColumns(graph: Graph, { sufficient, necessary }: Limit, ranges: Ranges): Scalar[] {
  const withHeld = new Map(ranges);
  const hold = (value: Scalar) => {
    const input = graph.input(true);
    withHeld.set(input, point(atCentre(value, ranges)));
    return input;
  };
  const below = (sufficient?.(hold) ?? []).map((term) =>
    centredColumns([term], withHeld).with(COLUMN.highPlane, Infinity).with(COLUMN.high, Infinity),
  );
  const above = (necessary ? [necessary(hold)] : []).map((term) =>
    centredColumns([term], withHeld).with(COLUMN.lowPlane, Infinity).with(COLUMN.low, NaN),
  );
  const columns = [...below, ...above].flat();
  return nodesUnder(columns).length <= MOST_NODES ? columns : UNKNOWN;
}

function enclosing({ graph, place }: Traced, write: Writer) {
  const ends = place.map(() => ({ low: graph.input(true), high: graph.input(true) }));
  return {
    inputs: ends.flatMap(({ low, high }) => [low, high]),
    columns: write(new Map(place.map((input, axis) => [input, ends[axis]]))),
  };
}

/** Those of a tripod's constraints that have no sufficient term: equations, which no enclosure confirms. */
function assemblySlacks({ closures, legs }: MachineState): Scalar[] {
  return closures
    .filter(({ slack, leg, sufficient }) => !sufficient && slack !== legs[leg].reach?.slack)
    .map(({ slack }) => slack);
}

export function assumesAssembly({ machine }: Model): boolean {
  if (machine.legs[0].type.settle) return false;
  return assemblySlacks(closeMachine(machine, machine.home)).length > 0;
}

function writersOf({ graph, state }: Traced): Writer[] {
  const assembly = assemblySlacks(state);
  const groups: Scalar[][] = [];
  const searched = state.limits.filter((limit) => limit.sufficient);
  for (const { slack, sufficient } of state.limits) {
    if (sufficient || assembly.includes(slack)) continue;
    const last = groups.at(-1);
    if (last && costOf([...last, slack]) <= USUAL_GROUP) last.push(slack);
    else groups.push([slack]);
  }
  const writers = [
    ...groups.map(
      (roots): Writer =>
        (ranges) =>
          bestColumns(roots, ranges),
    ),
    ...searched.map(
      (limit): Writer =>
        (ranges) =>
          searchedColumns(graph, limit, ranges),
    ),
  ];
  return assembly.length > 0 ? [...writers, (ranges) => sampledColumns(assembly, ranges)] : writers;
}

export const WEIGHT: Recipe = {
  id: 'enclosed weight',
  write: (traced) => enclosing(traced, (ranges) => centredColumns([traced.weight], ranges)),
};

/** Each is compiled only once some cell has got past those before it. */
export function* limitKernels(probe: Probe, box: Box): Generator<Kernel> {
  for (let group = 0; ; group++) {
    const kernel = probe.load(box, {
      id: `enclosed limits ${group}`,
      write: (traced) => enclosing(traced, writersOf(traced).at(group) ?? (() => [])),
    });
    if (kernel.columns.length === 0) return;
    yield kernel;
  }
}
