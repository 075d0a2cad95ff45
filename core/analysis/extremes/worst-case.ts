/**
 * The worst poses of a region. Thousands of samples can all be reachable while a corner is not, and
 * all corners while a face is not, so each limit and each pressure angle is descended on its own.
 */
import { min, type Scalar } from '../../kernel/scalar.ts';
import { sobolPoints } from '../../math/sobol.ts';
import { crossingOnPath, lowestOnPath } from '../../motion/as-task.ts';
import { isTranslation } from '../../project/coordinates.ts';
import type { Box, Region } from '../../project/model.ts';
import { descend, lowestApart, type Walker } from './descent.ts';
import { columnsAt, lattice, runPlaces, type Place } from '../places.ts';
import type { Probe, Recipe, Traced } from '../probe.ts';

/** Named figures to be minimised over a region. Each is the least of some smooth terms. */
export interface Aspects<Name extends string> {
  /** Tells this table from every other. */
  id: string;
  terms: Record<Name, (traced: Traced) => Scalar[]>;
  /** Those of which only the sign matters, so that one negative place settles them. */
  signs?: Name[];
  /** From how many starts to descend an aspect of one term, if it needs fewer than usual. */
  descents?: number;
}

/** The least value of an aspect: Infinity if it has no terms, or was not asked for. */
export interface Lowest {
  value: number;
  /** Where it is that low, and then other places where it comes near. Empty after a quick look. */
  places: Place[];
}

const namesOf = <Name extends string>({ terms }: Aspects<Name>) => Object.keys(terms) as Name[];

function tableOf<Name extends string>(aspects: Aspects<Name>, lowest: (name: Name) => Lowest) {
  const table: Partial<Record<Name, Lowest>> = {};
  for (const name of namesOf(aspects)) table[name] = lowest(name);
  return table as Record<Name, Lowest>;
}

/** A full search, or with `suspects` a quick look at the wanted aspects in those places alone. */
export function lowestOver<Name extends string>(
  probe: Probe,
  region: Region,
  suspects: readonly Place[] | null,
  aspects: Aspects<Name>,
  wanted = namesOf(aspects),
): Record<Name, Lowest> {
  if (region.path) {
    const recipe = suspects ? leastTerms(aspects, wanted) : everyTerm(aspects);
    const labels = namesOf(aspects);
    const found = lowestOnPath(probe, region.box, region.path, {
      recipe,
      labels,
      quick: !!suspects,
    });
    return tableOf(aspects, (name) => found[labels.indexOf(name)]);
  }
  if (!suspects) return search(probe, region, aspects);
  const values = wanted.map(() => Infinity);
  if (wanted.length > 0) {
    const kernel = probe.load(region.box, {
      id: `least ${aspects.id} ${wanted.join()}`,
      write: (traced) => ({
        minima: wanted.map((name) => aspects.terms[name](traced).reduce(min, Infinity)),
      }),
    });
    runPlaces(kernel, region.points ?? suspects, () => {
      for (let i = 0; i < values.length; i++) values[i] = Math.min(values[i], kernel.minima[i]);
    });
  }
  return tableOf(aspects, (name) => ({
    value: values[wanted.indexOf(name)] ?? Infinity,
    places: [],
  }));
}

/** A column for each of the wanted aspects. */
function leastTerms<Name extends string>(aspects: Aspects<Name>, wanted: Name[]): Recipe {
  return {
    id: `least terms ${aspects.id} ${wanted.join()}`,
    write: (traced) => ({
      columns: wanted.map((name) => aspects.terms[name](traced).reduce(min, Infinity)),
      labels: wanted,
    }),
  };
}

function everyTerm<Name extends string>(aspects: Aspects<Name>): Recipe {
  return {
    id: `every term ${aspects.id}`,
    write: (traced) => {
      const names = namesOf(aspects);
      const terms = names.map((name) => aspects.terms[name](traced));
      return {
        columns: terms.flat(),
        labels: terms.flatMap((each, i) => each.map(() => names[i])),
      };
    },
  };
}

const SCATTERED_STARTS = 512;
const STARTS_ALONG_CURVE = 24;
const knownStarts = new Map<string, Place[]>();

/** The axes along which an edge of the box goes a long way round, and so may have several dips. */
function curvedAxes({ coordinates, low, high, ranged, round }: Box): number[] {
  const isWideTurn = (i: number) =>
    !isTranslation(coordinates[i]) && high[i] - low[i] > Math.PI / 2;
  return ranged.flatMap((index, axis) =>
    round?.includes(index) || isWideTurn(index) ? [axis] : [],
  );
}

/** Corners, the centres of edges and faces, a scatter within, and a row along each curved edge. */
function startsFor(box: Box): Place[] {
  const [dimensions, curved] = [box.ranged.length, curvedAxes(box)];
  const alongEdges = (axis: number) =>
    lattice(dimensions - 1, [0, 1]).flatMap((corner) =>
      Array.from({ length: STARTS_ALONG_CURVE }, (_, i) =>
        corner.toSpliced(axis, 0, (i + 0.5) / STARTS_ALONG_CURVE),
      ),
    );
  const key = `${dimensions} ${curved.join()}`;
  const starts = knownStarts.get(key) ?? [
    ...lattice(dimensions, dimensions > 3 ? [0, 0.5, 1] : [0, 0.25, 0.5, 0.75, 1]),
    ...sobolPoints(dimensions, SCATTERED_STARTS, 1),
    ...curved.flatMap(alongEdges),
  ];
  knownStarts.set(key, starts);
  return starts;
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

function search<Name extends string>(
  probe: Probe,
  { box, points }: Region,
  aspects: Aspects<Name>,
) {
  const names = namesOf(aspects);
  const kernel = probe.load(box, everyTerm(aspects));
  const starts = points ?? startsFor(box);
  const columns = columnsAt(kernel, starts);
  const ranges = columns.map(rangeOf);

  const walkersOf = (aspect: Name): Walker[] => {
    const terms = kernel.labels.flatMap((label, column) => (label === aspect ? [column] : []));
    const worst = Math.min(...terms.map((column) => ranges[column][0]));
    const isSettled = worst < 0 && aspects.signs?.includes(aspect);
    return terms.flatMap((column) => {
      const [low, high] = ranges[column];
      if (low - WORTH_DESCENDING * (high - low) > worst) return [];
      const count = isSettled || low === high ? 1 : terms.length > 1 ? 2 : (aspects.descents ?? 6);
      return lowestApart(starts, columns[column], column, count);
    });
  };
  const walkers = names.map(walkersOf);
  const varies = ({ column }: Walker) => ranges[column][0] < ranges[column][1];
  if (!points) descend(kernel, walkers.flat().filter(varies));

  return tableOf(aspects, (aspect) => {
    const found = walkers[names.indexOf(aspect)].sort((a, b) => a.value - b.value);
    return { value: found.at(0)?.value ?? Infinity, places: found.map((walker) => walker.place) };
  });
}

const BISECTIONS = 50;

/** A place between two at which an aspect of one term, negative at the first, crosses zero. */
export function crossing<Name extends string>(
  probe: Probe,
  { box, path }: Region,
  aspects: Aspects<Name>,
  aspect: Name,
  ends: [Place, Place],
): Place {
  if (path) {
    return crossingOnPath(probe, box, path, { recipe: leastTerms(aspects, [aspect]), ends });
  }
  const kernel = probe.load(box, everyTerm(aspects));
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
