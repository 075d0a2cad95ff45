/** The kernels that enclose a machine's limits, and the weight of its measure, over cells. */
import type { Probe, Recipe, Traced } from '../analysis/probe.ts';
import { boundsOf, encloseCentred } from '../kernel/centred.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { encloseOutward } from '../kernel/outward.ts';
import { nodesUnder, type Scalar } from '../kernel/scalar.ts';
import type { Box } from '../project/model.ts';

/** The columns of one enclosure: three slopes, and then these. */
export const COLUMN = { centre: 3, error: 4, low: 5, high: 6, count: 7 };

/** How many operations one kernel can enclose: as centred forms, and as plain intervals. */
const MOST_CENTRED = 1000;
const MOST_PLAIN = 2200;

const costOf = (roots: Scalar[]) => nodesUnder(roots).filter(({ varying }) => varying).length;

/** What is too long for a centred form gets an interval, and what is too long for that, nothing. */
function enclosing({ graph, place }: Traced, roots: Scalar[]) {
  const ends = place.map(() => ({ low: graph.input(true), high: graph.input(true) }));
  const ranges = new Map(place.map((input, axis) => [input, ends[axis]]));
  const inputs = ends.flatMap(({ low, high }) => [low, high]);
  const cost = costOf(roots);
  if (cost > MOST_CENTRED) {
    const bounds = cost > MOST_PLAIN ? [{ low: NaN, high: NaN }] : encloseOutward(roots, ranges);
    return { inputs, columns: bounds.flatMap(({ low, high }) => [0, 0, 0, NaN, NaN, low, high]) };
  }
  const columns = encloseCentred(roots, ranges).flatMap((form) => {
    const { low, high } = boundsOf(form);
    const [first, second, third = 0] = form.slopes;
    return [first, second, third, form.centre, form.error, low, high];
  });
  return { inputs, columns };
}

function groupsOf({ state }: Traced): Scalar[][] {
  const groups: Scalar[][] = [];
  for (const { slack } of state.limits) {
    const last = groups.at(-1);
    if (last && costOf([...last, slack]) <= MOST_CENTRED) last.push(slack);
    else groups.push([slack]);
  }
  return groups;
}

export const WEIGHT: Recipe = {
  id: 'enclosed weight',
  write: (traced) => enclosing(traced, [traced.weight]),
};

/** Each is compiled only once some cell has got past those before it. */
export function* limitKernels(probe: Probe, box: Box): Generator<Kernel> {
  for (let group = 0; ; group++) {
    const kernel = probe.load(box, {
      id: `enclosed limits ${group}`,
      write: (traced) => enclosing(traced, groupsOf(traced).at(group) ?? []),
    });
    if (kernel.columns.length === 0) return;
    yield kernel;
  }
}
