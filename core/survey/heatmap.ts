import { isChain } from '../chain/model.ts';
import { placeMachine } from '../analysis/positioner.ts';
import { runEach, runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { coordinatesFor, homeIn, placementOf, poseOf } from '../project/coordinates.ts';
import { checkWhole, refuse } from '../project/input-error.ts';
import { isMachine, type AnyModel, type Model } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Coordinate, Pose, Project, Units } from '../project/types.ts';
import type { Grid, Plane } from './plane.ts';
import { checkRange, evenlySpaced, isolate, statusOf } from './survey.ts';
import type { Range, SurveyStatus } from './survey.ts';

export interface HeatmapOptions {
  design?: string;
  /** The coordinates across and up. By default x and y, or else the two of a tilt. */
  plane?: [Coordinate, Coordinate];
  /** By default, what the machine reaches in the plane. */
  ranges?: Partial<Record<Coordinate, Range>>;
  /** The pose that the plane passes through. What is left out is taken from home. */
  at?: Pose;
  /** Along each side. */
  points?: number;
}

export interface Heatmap {
  design: string;
  units: Units;
  status: SurveyStatus;
  /** The coordinates that are held. */
  at: Pose;
  axes: { coordinate: Coordinate; values: number[] }[];
  /** A row for each value of the second axis. Null is out of reach. */
  dexterity: Grid;
  /** Null too if a leg transmits no force. */
  transmission: Grid;
}

export const HEATMAP_POINTS = { usual: 101, most: 1001 };
const POSES_PER_TASK = 2 ** 13;

export const hasPlanes = (model: AnyModel): model is Model => isMachine(model);

export function defaultPlane(coordinates: readonly Coordinate[]): [Coordinate, Coordinate] {
  const [first, second] = coordinates.includes('x')
    ? coordinates
    : coordinates.filter((name) => name !== 'z');
  return [first, second];
}

function planeOf(model: Model, { plane, at = {} }: HeatmapOptions): Omit<Plane, 'project'> {
  const { family, machine } = model;
  if (plane && (plane.length !== 2 || plane[0] === plane[1])) {
    refuse(['plane'], 'A plane needs two different coordinates.', 'Name two, such as x and z.');
  }
  const given = placeMachine(model, at);
  const names = coordinatesFor(family, plane ?? [], given, ['plane']);
  // Taking the pose for a home gives it in either set of angles.
  const values = homeIn({ ...machine, home: given }, names);
  return { coordinates: plane ?? defaultPlane(names), through: poseOf(placementOf(names, values)) };
}

/** Dexterity and transmission over a plane of poses. Cancelling it returns the first rows only. */
export async function heatmap(
  project: Project,
  options: HeatmapOptions = {},
  context: JobContext = {},
): Promise<Heatmap> {
  const { points = HEATMAP_POINTS.usual, ranges = {} } = options;
  const alone = isolate(project, options.design);
  const model = resolveDesign(alone, alone.designs[0]);
  if (!hasPlanes(model)) {
    if (isChain(model)) {
      refuse([], 'A heat map needs a platform on legs.', 'Choose another design.');
    }
    refuse([], `The ${model.family.id} family has one coordinate.`, 'A heat map needs two.');
  }
  const plane: Plane = { project: alone, ...planeOf(model, options) };
  const isInPlane = (name: string) => plane.coordinates.includes(name as Coordinate);
  checkWhole('points', points, 2, HEATMAP_POINTS.most);
  for (const [name, range] of Object.entries(ranges)) {
    const mend = `Give ranges for ${plane.coordinates.join(' and ')} only.`;
    if (!isInPlane(name)) refuse(['ranges', name], 'It is not in the plane.', mend);
    checkRange(range, ['ranges', name]);
  }

  const isFramed = plane.coordinates.every((name) => name in ranges);
  const frame = isFramed ? [] : await runOn(context.runner, 'framePlane', plane);
  const axes = plane.coordinates.map((coordinate, axis) => ({
    coordinate,
    values: evenlySpaced(ranges[coordinate] ?? frame[axis], points),
  }));
  const [x, y] = axes.map(({ values }) => values);
  const rows = Math.ceil(POSES_PER_TASK / points);
  const bands = Array.from({ length: Math.ceil(points / rows) }, (_, band) => {
    return { plane, x, y: y.slice(band * rows, (band + 1) * rows) };
  });
  const sampled = await runEach(context, 'samplePlane', bands);
  return {
    design: model.name,
    units: model.units,
    status: statusOf(sampled, bands),
    at: Object.fromEntries(Object.entries(plane.through).filter(([name]) => !isInPlane(name))),
    axes,
    dexterity: sampled.flatMap((band) => band.dexterity),
    transmission: sampled.flatMap((band) => band.transmission),
  };
}

export function poseOnMap({ at, axes }: Heatmap, x: number, y: number): Pose {
  return { ...at, [axes[0].coordinate]: x, [axes[1].coordinate]: y };
}

/** The least and greatest values of a grid, with their poses. Null if it has none. */
export function extremesOf(map: Heatmap, grid: Grid) {
  const [x, y] = map.axes.map(({ values }) => values);
  const cells = grid.flatMap((row, j) =>
    row.flatMap((value, i) => (value === null ? [] : { value, i, j })),
  );
  if (cells.length === 0) return null;
  const [least, greatest] = [-1, 1].map((sign) => {
    const { value, i, j } = cells.reduce((a, b) => (sign * (b.value - a.value) > 0 ? b : a));
    return { value, pose: poseOnMap(map, x[i], y[j]) };
  });
  return { least, greatest, count: cells.length };
}
