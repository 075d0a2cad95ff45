/** Where a machine is singular in a slice of two or three coordinates, from signs on a grid. */
import { fieldOf, type Field } from '../map/field.ts';
import { sectionOf, type Curve } from '../map/section.ts';
import { zeroSet, type Mesh } from '../map/zero-set.ts';
import type { Placement } from '../mechanisms/machine.ts';
import { toInternal } from '../project/coordinates.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Coordinate, Project } from '../project/types.ts';
import type { Range } from '../survey/survey.ts';
import { boxThrough } from './slice.ts';
import { touchesOf, valleysOf } from './touches.ts';
import { COLUMN, holds, legColumns, singularityKernel } from './wrenches.ts';

export interface SliceAxis {
  coordinate: Coordinate;
  range: Range;
}

/** `limits` is no singularity: it is the edge of what the machine reaches. */
export type LocusName = { kind: 'parallel' | 'limits' } | { kind: 'serial'; leg: number };

/**
 * In the slice's coordinates: curves if it has two, and a surface if it has three. A curve of one
 * point is a singular pose that stands alone.
 */
export interface Shape {
  curves?: Curve[];
  surface?: Pick<Mesh, 'positions' | 'triangles'>;
}

export interface LocusTask {
  /** Of one design. */
  project: Project;
  held: Placement<number>;
  axes: SliceAxis[];
  points: number;
  name: LocusName;
}

/** The zeros of a field, at those places that pass a test. */
interface Sheet {
  field: Field;
  tests: [column: Field, passes: (value: number) => boolean][];
}

/** A larger firmness beside a change of sign means that the sign jumped. */
const LOOSE = 0.1;
/** Where a leg cannot close its gain is noise about zero, so keep well clear of there. */
const WELL_CLOSED = 0.02;

/** Legs that mirror each other share a locus, and must not cut pieces from each other's. */
const NEARLY_CLOSED = 2e-3;

function sheetsOf(column: (index: number) => Field, legCount: number, name: LocusName): Sheet[] {
  if (name.kind !== 'serial') {
    if (name.kind === 'limits') return [{ field: column(COLUMN.margin), tests: [] }];
    const tests: Sheet['tests'] = [
      [column(COLUMN.closure), holds],
      [column(COLUMN.firmness), (firmness) => firmness < LOOSE],
    ];
    return [{ field: column(COLUMN.determinant), tests }];
  }
  const own = legColumns(name.leg - 1);
  const others: Sheet['tests'] = Array.from({ length: legCount }, (_, leg) => leg)
    .filter((leg) => leg !== name.leg - 1)
    .map((leg) => [column(legColumns(leg).closure), (slack) => slack > -NEARLY_CLOSED]);
  return [
    { field: column(own.closure), tests: others },
    {
      field: column(own.gain),
      tests: [...others, [column(own.closure), (slack) => slack > WELL_CLOSED]],
    },
  ];
}

function passing({ tests }: Sheet, places: number[]): boolean[] {
  const columns = tests.map(([column]) => column(Float64Array.from(places)));
  return Array.from({ length: places.length / 3 }, (_, i) =>
    tests.every(([, passes], test) => passes(columns[test][i])),
  );
}

/** A valley counts as touching zero below this depth. */
const TOUCHING = 0.03;

/** Tracing valleys is slow, so it is done only for a field that is found to touch somewhere. */
function touchedOn(sheet: Sheet, axes: number, points: number) {
  const found = touchesOf(sheet.field, axes, axes === 2 ? points : Math.ceil(points / 2));
  const isKept = passing(sheet, found.flat());
  const places = found.filter((_, i) => isKept[i]);
  const { slope, depth } = valleysOf(sheet.field, points);
  const valley: Sheet = {
    field: slope,
    tests: [...sheet.tests, [depth, (share) => share < TOUCHING]],
  };
  return { places, valleys: places.length > 0 ? [valley] : [] };
}

function curvesOf(sheet: Sheet, points: number): Curve[] {
  // A plane is a slab in which nothing changes with height.
  const slab = zeroSet(sheet.field, { points: [points, points, 2] });
  return sectionOf(slab, 2, 0.4).flatMap((curve) => {
    const isKept = passing(
      sheet,
      curve.flatMap((place) => [...place, 0]),
    );
    const runs: Curve[] = [[]];
    curve.forEach((place, i) => (isKept[i] ? runs[runs.length - 1].push(place) : runs.push([])));
    return runs.filter((run) => run.length > 1);
  });
}

function surfaceOf(sheets: Sheet[], points: number) {
  const surface: Required<Shape>['surface'] = { positions: [], triangles: [] };
  for (const sheet of sheets) {
    const { positions, triangles } = zeroSet(sheet.field, { points: [points, points, points] });
    const isKept = passing(sheet, positions);
    const renumbered: number[] = [];
    for (let first = 0; first < triangles.length; first += 3) {
      const corners = triangles.slice(first, first + 3);
      if (!corners.every((vertex) => isKept[vertex])) continue;
      for (const vertex of corners) {
        const at = 3 * vertex;
        renumbered[vertex] ??= surface.positions.push(...positions.slice(at, at + 3)) / 3 - 1;
        surface.triangles.push(renumbered[vertex]);
      }
    }
  }
  return surface;
}

export function traceLocus({ project, held, axes, points, name }: LocusTask): Shape {
  const model = resolveMachine(project, project.designs[0]);
  const names = axes.map(({ coordinate }) => coordinate);
  const ranges = axes.map(({ coordinate, range }) => range.map((v) => toInternal(coordinate, v)));
  const kernel = singularityKernel(model, boxThrough(held, names, ranges));
  const crossed = sheetsOf((index) => fieldOf(kernel, index), model.family.legCount, name);
  const touched =
    name.kind === 'limits' ? [] : crossed.map((sheet) => touchedOn(sheet, axes.length, points));
  const sheets = [...crossed, ...touched.flatMap(({ valleys }) => valleys)];
  function written(share: number, axis: number): number {
    const [low, high] = axes[axis].range;
    return low + share * (high - low);
  }

  if (axes.length === 2) {
    const curves = sheets.flatMap((sheet) => curvesOf(sheet, points));
    for (const [u, v] of touched.flatMap(({ places }) => places)) {
      const isNear = ([s, t]: number[]) => Math.hypot(s - u, t - v) < 2 / points;
      if (!curves.some((curve) => curve.some(isNear))) curves.push([[u, v]]);
    }
    return { curves: curves.map((curve) => curve.map(([u, v]) => [written(u, 0), written(v, 1)])) };
  }
  const { positions, triangles } = surfaceOf(sheets, points);
  return { surface: { positions: positions.map((share, i) => written(share, i % 3)), triangles } };
}
