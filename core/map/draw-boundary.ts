/** Samples the boundary of a slice as a mesh. A picture, where `map` is the proof. */
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import { Probe, type Recipe } from '../analysis/probe.ts';
import { closeMachine } from '../mechanisms/machine.ts';
import { placePose, toWritten } from '../project/coordinates.ts';
import type { Box, Model } from '../project/model.ts';
import type { Project } from '../project/types.ts';
import { bindingAt, describeBinding, MARGIN, tightestOf } from './binding.ts';
import { fieldOf, gridOf, type Field } from './field.ts';
import { narrowedSlice, sliceModel, wraps } from './slice.ts';
import { poseAtPoint, spaceOf, valuesAtPoint, type Space } from './space.ts';
import { zeroSet, type Mesh } from './zero-set.ts';

export interface BoundaryMesh {
  space: Space;
  /** Closed, in that space. A slice of two coordinates is a thin plate about zero. */
  mesh: Required<Mesh>;
  /** What stops the machine on each group of triangles. `leg` is null where only the slice ends. */
  limits: { leg: number | null; limit: string; label: string }[];
  /** At each vertex. */
  dexterity: number[];
}

interface Frame {
  low: number[];
  side: number[];
}

const FIGURES: Recipe = {
  id: 'boundary figures',
  write: ({ state, conditioning }) => ({
    columns: [tightestOf(state.limits), conditioning().dexterity],
  }),
};

const SCAN_POINTS = 40;
const PLATE_THICKNESS = 0.01;
/** A point of the surface with more margin than this lies on the edge of the slice. */
const ON_LIMIT = 1e-3;
const EDGE = { leg: null, limit: 'edge of the slice', label: 'edge of the slice' };

const along = (count: number) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
const pointIn = ({ low, side }: Frame, unit: ArrayLike<number>, at: number) => [
  low[0] + side[0] * unit[at],
  low[1] + side[1] * unit[at + 1],
  low[2] + side[2] * unit[at + 2],
];

function rangesOf(space: Space, box: Box) {
  return space.coordinates.map((name) => {
    const index = box.coordinates.indexOf(name);
    const [low, high] = [box.low[index], box.high[index]].map((end) => toWritten(name, end));
    return { low, high, axis: box.ranged.indexOf(index), isWhole: wraps(box, index) };
  });
}

function frameAround(space: Space, box: Box): Frame {
  const ends = rangesOf(space, box).map(({ low, high }) => [low, high]);
  if (space.polar) ends.fill([-ends[1][1], ends[1][1]], 0, 2);
  const half = (PLATE_THICKNESS * (ends[0][1] - ends[0][0])) / 2;
  if (ends.length === 2) ends.push([-half, half]);
  return { low: ends.map(([low]) => low), side: ends.map(([low, high]) => high - low) };
}

/** For points of a frame: their places in the box, and how far inside a polar slice they lie. */
function placer(space: Space, box: Box, frame: Frame) {
  const ranges = rangesOf(space, box);
  return (points: Float64Array) => {
    const places = new Float64Array(points.length);
    const inside = new Float64Array(points.length / 3).fill(Infinity);
    for (let i = 0; i < inside.length; i++) {
      const values = valuesAtPoint(space, pointIn(frame, points, 3 * i));
      for (let k = 0; k < ranges.length; k++) {
        const { low, high, axis, isWhole } = ranges[k];
        const turns = space.polar && k === 0 ? Math.round((values[0] - (low + high) / 2) / 360) : 0;
        const place = (values[k] - 360 * turns - low) / (high - low);
        places[3 * i + axis] = place;
        if (!space.polar || k === 2 || isWhole) continue;
        inside[i] = Math.min(inside[i], 1 - place, k === 1 && low === 0 ? 1 : place);
      }
    }
    return { places, inside };
  };
}

function reachOver(probe: Probe, space: Space, box: Box, frame: Frame): Field {
  const [margin, place] = [fieldOf(probe.load(box, MARGIN), 0), placer(space, box, frame)];
  return (points) => {
    const { places, inside } = place(points);
    return margin(places).map((value, i) => Math.min(value + SLACK_ROUNDING, 1e3 * inside[i]));
  };
}

/** Closes in on the reachable samples, leaving room for the tips that lie between them. */
function closeIn(frame: Frame, reach: Field, axes: number): Frame {
  const grid = gridOf([0, 1, 2].map((axis) => along(axis < axes ? SCAN_POINTS : 1)));
  const [least, most] = [
    [1, 1, 1],
    [0, 0, 0],
  ];
  reach(grid).forEach((value, i) => {
    for (let axis = 0; axis < 3 && value >= 0; axis++) {
      const room = axis < axes ? 4 / SCAN_POINTS : 1;
      least[axis] = Math.min(least[axis], Math.max(0, grid[3 * i + axis] - room));
      most[axis] = Math.max(most[axis], Math.min(1, grid[3 * i + axis] + room));
    }
  });
  if (most[0] === 0) return frame;
  const side = frame.side.map((whole, axis) => whole * (most[axis] - least[axis]));
  return { low: pointIn(frame, least, 0), side };
}

function limitAt({ machine }: Model, space: Space, point: number[]) {
  const binding = bindingAt(closeMachine(machine, placePose(machine, poseAtPoint(space, point))));
  return { leg: binding.leg, limit: binding.limit, label: describeBinding(binding) };
}

export function drawBoundary({
  project,
  points,
}: {
  project: Project;
  points: number;
}): BoundaryMesh {
  const model = sliceModel(project);
  const probe = new Probe(model, 'double');
  const { box, tight } = narrowedSlice(model);
  const space = spaceOf(box);
  const axes = box.ranged.length;
  const wide = frameAround(space, tight);
  const frame = closeIn(wide, reachOver(probe, space, box, wide), axes);
  const place = placer(space, box, frame);
  const figure = (column: number, at: Float64Array) =>
    fieldOf(probe.load(box, FIGURES), column)(place(at).places);

  const limits: BoundaryMesh['limits'] = [];
  const groups = new Map<number, number>();
  function groupsAt(roots: Float64Array): Float64Array {
    const margins = fieldOf(probe.load(box, MARGIN), 0)(place(roots).places);
    return figure(0, roots).map((tightest, i) => {
      const limit = margins[i] > ON_LIMIT ? -1 : tightest;
      if (!groups.has(limit)) {
        groups.set(limit, limits.length);
        limits.push(limit < 0 ? EDGE : limitAt(model, space, pointIn(frame, roots, 3 * i)));
      }
      return groups.get(limit) as number;
    });
  }
  const mesh = zeroSet(reachOver(probe, space, box, frame), {
    points: axes === 3 ? [points, points, points] : [2 * points, 2 * points, 2],
    closed: true,
    groupsAt,
  });
  const rounded = (value: number) => Number(value.toPrecision(8));
  const positions = mesh.positions.map((at, i) =>
    rounded(frame.low[i % 3] + frame.side[i % 3] * at),
  );
  const dexterity = figure(1, Float64Array.from(mesh.positions));
  return {
    space,
    mesh: { positions, triangles: mesh.triangles, groups: mesh.groups ?? [] },
    limits,
    dexterity: Array.from(dexterity, (value) => Math.round(1e4 * value) / 1e4 || 0),
  };
}
