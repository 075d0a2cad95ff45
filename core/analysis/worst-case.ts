/**
 * The worst poses of a region. Thousands of samples can all be reachable while a corner is not, and
 * all corners while a face is not, so each limit and each pressure angle is descended on its own.
 */
import { least, neg, type Scalar } from '../kernel/scalar.ts';
import { sobolPoints } from '../math/sobol.ts';
import { marginOf } from '../mechanisms/machine.ts';
import type { Region } from '../project/model.ts';
import { descend, lowestApart, type Walker } from './descent.ts';
import { columnsAt, lattice, runPlaces, type Place } from './places.ts';
import type { Probe, Recipe, Traced } from './probe.ts';

/** Each is the least of some terms. */
const ASPECTS = {
  margin: ({ state }) => state.limits.map((limit) => limit.slack),
  /** Negative where some leg cannot close. */
  closure: ({ state }) => [marginOf(state.closures)],
  /** Positive if the legs close nowhere. */
  negatedClosure: ({ state }) => [neg(marginOf(state.closures))],
  dexterity: ({ conditioning }) => [conditioning().dexterity],
  transmission: ({ conditioning }) => conditioning().pressureCosines ?? [],
  determinant: ({ conditioning }) => [conditioning().determinant],
  negatedDeterminant: ({ conditioning }) => [neg(conditioning().determinant)],
} satisfies Record<string, (traced: Traced) => Scalar[]>;

export type Aspect = keyof typeof ASPECTS;
export const ALL_ASPECTS = Object.keys(ASPECTS) as Aspect[];

/** The least value of an aspect: Infinity if it has no terms, or was not asked for. */
export interface Lowest {
  value: number;
  /** Where it is that low, and then other places where it comes near. */
  places: Place[];
}

export type Extremes = Record<Aspect, Lowest>;

function extremesFrom(lowest: (aspect: Aspect) => Lowest): Extremes {
  const extremes: Partial<Extremes> = {};
  for (const aspect of ALL_ASPECTS) extremes[aspect] = lowest(aspect);
  return extremes as Extremes;
}

/** Over the given places alone: the quick look that steers a search. */
export function extremesAt(
  probe: Probe,
  { box }: Region,
  places: readonly Place[],
  aspects: Aspect[],
): Extremes {
  const kernel = probe.load(box, {
    id: `least ${aspects.join()}`,
    write: (traced) => ({
      minima: aspects.map((aspect) => {
        const terms = ASPECTS[aspect](traced);
        return terms.length > 0 ? least(terms) : Infinity;
      }),
    }),
  });
  const values = aspects.map(() => Infinity);
  runPlaces(kernel, places, () => {
    for (let i = 0; i < values.length; i++) values[i] = Math.min(values[i], kernel.minima[i]);
  });
  return extremesFrom((aspect) => ({
    value: values[aspects.indexOf(aspect)] ?? Infinity,
    places: [],
  }));
}

const EVERY_TERM: Recipe = {
  id: 'every term',
  write: (traced) => {
    const terms = ALL_ASPECTS.map((aspect) => ASPECTS[aspect](traced));
    const labels = terms.flatMap((each, i) => each.map(() => ALL_ASPECTS[i]));
    return { columns: terms.flat(), labels };
  },
};

const SCATTERED_STARTS = 512;
const startsByDimensions: Place[][] = [];

/** Corners, the centres of edges and faces, and a scatter within. */
function startsFor(dimensions: number): Place[] {
  startsByDimensions[dimensions] ??= [
    ...lattice(dimensions, dimensions > 3 ? [0, 0.5, 1] : [0, 0.25, 0.5, 0.75, 1]),
    ...sobolPoints(dimensions, SCATTERED_STARTS, 1),
  ];
  return startsByDimensions[dimensions];
}

/** A term is descended if its lowest start is within this share of its range of the worst term's. */
const WORTH_DESCENDING = 0.3;

function rangeOf(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

export function searchExtremes(probe: Probe, { box, points }: Region): Extremes {
  const kernel = probe.load(box, EVERY_TERM);
  const starts = points ?? startsFor(box.ranged.length);
  const columns = columnsAt(kernel, starts);
  const ranges = columns.map(rangeOf);

  const walkersOf = (aspect: Aspect): Walker[] => {
    const terms = kernel.labels.flatMap((label, column) => (label === aspect ? [column] : []));
    const worst = Math.min(...terms.map((column) => ranges[column][0]));
    // Of the determinant only a change of sign matters, and of the closure only whether it holds.
    const isSettled = aspect !== 'margin' && worst < 0;
    return terms.flatMap((column) => {
      const [low, high] = ranges[column];
      if (low - WORTH_DESCENDING * (high - low) > worst) return [];
      const count = isSettled || low === high ? 1 : terms.length > 1 ? 2 : 6;
      return lowestApart(starts, columns[column], column, count);
    });
  };
  const walkers = ALL_ASPECTS.map(walkersOf);
  const varies = ({ column }: Walker) => ranges[column][0] < ranges[column][1];
  if (!points) descend(kernel, walkers.flat().filter(varies));

  return extremesFrom((aspect) => {
    const found = walkers[ALL_ASPECTS.indexOf(aspect)].sort((a, b) => a.value - b.value);
    return { value: found.at(0)?.value ?? Infinity, places: found.map((walker) => walker.place) };
  });
}

const BISECTIONS = 50;

/** A place between two at which an aspect of one term, negative at the first, crosses zero. */
export function crossing(probe: Probe, { box }: Region, aspect: Aspect, ends: [Place, Place]) {
  const kernel = probe.load(box, EVERY_TERM);
  const column = kernel.columns[kernel.labels.indexOf(aspect)];
  let [negative, positive] = ends;
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = negative.map((at, axis) => (at + positive[axis]) / 2);
    runPlaces(kernel, [middle], () => {
      if (column[0] < 0) negative = middle;
      else positive = middle;
    });
  }
  return positive;
}
