/** A plane of poses: two coordinates range, and the others are held. */
import { withinReach } from '../analysis/integrals/bounds.ts';
import { columnsAt } from '../analysis/places.ts';
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import { Probe, type Recipe } from '../analysis/probe.ts';
import { transmissionOf } from '../mechanisms/conditioning.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import { marginOf } from '../mechanisms/machine.ts';
import { toInternal, toWritten } from '../project/coordinates.ts';
import type { Box, Model } from '../project/model.ts';
import { fullRange, resolveWorkspace } from '../project/resolve/box.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Coordinate, Pose, Project } from '../project/types.ts';
import { evenlySpaced, type Range } from './survey.ts';

export interface Plane {
  /** Of one design. */
  project: Project;
  coordinates: [Coordinate, Coordinate];
  /** Complete, in the set of angles that the coordinates belong to. */
  through: Pose;
}

/** A row for each value of the second coordinate. Null is out of reach, or has no meaning. */
export type Grid = (number | null)[][];

const FIGURES: Recipe = {
  id: 'plane',
  write({ state, conditioning }) {
    const transmission = transmissionOf(conditioning());
    return { columns: [marginOf(state.limits), conditioning().dexterity, transmission ?? -1] };
  },
};

/** Unit sides from zero, so that the places in it are the coordinates themselves. */
function boxOf({ coordinates: plane, through }: Plane): Box {
  const coordinates = Object.keys(through) as Coordinate[];
  const corner = (end: number) =>
    coordinates.map((name) => (plane.includes(name) ? end : toInternal(name, through[name] ?? 0)));
  const ranged = plane.map((name) => coordinates.indexOf(name));
  return { coordinates, low: corner(0), high: corner(1), ranged };
}

const modelOf = ({ project }: Plane) => resolveMachine(project, project.designs[0]);

export function samplePlane({ plane, x, y }: { plane: Plane; x: number[]; y: number[] }) {
  const [across, up] = plane.coordinates;
  const places = y.flatMap((b) => x.map((a) => [toInternal(across, a), toInternal(up, b)]));
  const kernel = new Probe(modelOf(plane), 'double').load(boxOf(plane), FIGURES);
  const [margin, dexterity, transmission] = columnsAt(kernel, places);
  const gridOf = (column: Float64Array): Grid =>
    y.map((_, row) =>
      x.map((_value, i) => {
        const at = row * x.length + i;
        return margin[at] >= -SLACK_ROUNDING && column[at] >= 0 ? column[at] : null;
      }),
    );
  return { dexterity: gridOf(dexterity), transmission: gridOf(transmission) };
}

/** In sizes of the machine, for legs whose slides have no end. */
const FAR = 4;

/** All that the legs could reach, on the side of the base where the machine works. */
function widestRanges(model: Model, plane: Plane): Range[] {
  const { machine } = model;
  const box = boxOf(plane);
  const usual = resolveWorkspace(undefined, machine, {}, []);
  for (const index of box.ranged) {
    const name = box.coordinates[index];
    [box.low[index], box.high[index]] = fullRange(name);
    if (name !== 'z') continue;
    const z = usual.coordinates.indexOf(name);
    [box.low[index], box.high[index]] = [usual.low[z], usual.high[z]];
  }
  const { low, high } = withinReach(machine, box);
  const far = FAR * sizeOf(machine);
  return box.ranged.map((index, axis) => {
    const name = plane.coordinates[axis];
    const centre = plane.through[name] ?? 0;
    const [from, to] = [low[index], high[index]].map((end) => toWritten(name, end));
    if (from >= to) return [centre - far, centre + far];
    return [Number.isFinite(from) ? from : centre - far, Number.isFinite(to) ? to : centre + far];
  });
}

const SCAN_POINTS = 96;
const MOST_ZOOMS = 5;

/** The bounds of the reachable poses among a grid of them, and a step beyond. Null if none is. */
function zoomIn(plane: Plane, ranges: Range[]): Range[] | null {
  // The pose that the plane passes through finds a workspace too small for the grid to hit.
  const [x, y] = ranges.map((range, axis) => {
    const through = plane.through[plane.coordinates[axis]] ?? 0;
    const isInside = through > range[0] && through < range[1];
    return [...evenlySpaced(range, SCAN_POINTS), ...(isInside ? [through] : [])];
  });
  const { dexterity } = samplePlane({ plane, x, y });
  const hits = [
    x.filter((_, i) => dexterity.some((row) => row[i] !== null)),
    y.filter((_, i) => dexterity[i].some((value) => value !== null)),
  ];
  if (hits[0].length === 0) return null;
  return ranges.map(([low, high], axis) => {
    const step = (high - low) / (SCAN_POINTS - 1);
    const [least, most] = [Math.min(...hits[axis]), Math.max(...hits[axis])];
    return [Math.max(low, least - step), Math.min(high, most + step)];
  });
}

const widthOf = ([low, high]: Range) => high - low;

export function roundOutward([low, high]: Range): Range {
  const step = 10 ** Math.floor(Math.log10((high - low) / 15));
  const tidy = (steps: number) => Number((steps * step).toPrecision(12)) + 0;
  return [tidy(Math.floor(low / step)), tidy(Math.ceil(high / step))];
}

/** Round ranges that hold the reachable part of the plane, as far as sampling finds it. */
export function framePlane(plane: Plane): Range[] {
  let ranges = widestRanges(modelOf(plane), plane);
  for (let zoom = 0; zoom < MOST_ZOOMS; zoom++) {
    const [wider, closer] = [ranges, zoomIn(plane, ranges)];
    if (!closer) break;
    ranges = closer;
    if (closer.every((range, axis) => widthOf(range) > 0.7 * widthOf(wider[axis]))) break;
  }
  return ranges.map(roundOutward);
}
