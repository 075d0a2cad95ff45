/** What the window and the command line both say about a chain's boundaries. */
import { measureUnit } from '../../analysis/integrals/measure.ts';
import { formatNumber, formatQuantity } from '../../format.ts';
import { isTranslation, quantityOf } from '../../project/coordinates.ts';
import type { Coordinate } from '../../project/types.ts';
import { counted } from '../../words.ts';
import type { CurveKind } from './barriers.ts';
import type { Boundaries, SingularCurve } from './result.ts';

export const CURVE_LABELS: Record<CurveKind, string> = {
  boundary: 'Boundary',
  interior: 'Interior barrier',
  traversable: 'Traversable',
  undecided: 'Undecided',
};

export const CURVE_MEANINGS: Record<CurveKind, string> = {
  boundary: 'nothing reaches the other side',
  interior: 'only another posture reaches the other side',
  traversable: 'singular, but it can be crossed',
  undecided: 'singular, but its class could not be settled',
};

export function areaUnit({ plane, units }: Boundaries): string {
  const lengths = plane.filter(isTranslation).length;
  return measureUnit(lengths, 2 - lengths, units).replace('rad', 'deg');
}

export const countOf = (count: number, noun: string) =>
  count === 0 ? `no ${noun}s` : counted(count, noun);

export function describeSlice({ plane, at, free, units }: Boundaries): string {
  const held = (Object.entries(at) as [Coordinate, number][]).map(
    ([name, value]) => `${name} ${formatQuantity(value, quantityOf(name), units, 4)}`,
  );
  const others = [...held, ...free.map((name) => `any ${name}`)];
  return `in ${plane.join(' and ')}${others.length > 0 ? `, at ${others.join(', ')}` : ''}`;
}

export function describeLimits({ limits }: SingularCurve): string {
  const stops = limits.map(({ joint, limit }) => `joint ${joint} at its ${limit}`);
  return stops.join(', ') || 'no joint at a limit';
}

export const GUARANTEE =
  'The enclosure is guaranteed to hold every boundary and barrier, in every assembly mode. ' +
  'The curves, their classes and the areas are numerical.';

/** Whatever keeps the result from being whole. */
export function shortcomingsOf(result: Boundaries): string[] {
  const { status, curves, doubtful, boxes } = result;
  const left = curves.length > 0 ? 'the enclosure is coarse' : 'there is only a coarse enclosure';
  const examined = formatNumber(boxes.examined);
  const notes = {
    finished: [],
    stopped: [`It was stopped, so ${left}.`],
    exhausted: [
      `The search ran out after ${examined} boxes, so ${left}. ` +
        'Lower the resolution, or narrow some limits.',
    ],
  }[status];
  const doubt = `No singular point was found at ${countOf(doubtful.length, 'place')} in the enclosure.`;
  return doubtful.length > 0 ? [...notes, doubt] : notes;
}
