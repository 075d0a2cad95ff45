/** What shows a zone: a section through its contact, and its positions on the model. */
import { zeroSet, type Mesh } from '../../../../core/map/zero-set.ts';
import type { Drawing } from '../../../../core/mechanisms/parts.ts';
import { isTranslation } from '../../../../core/project/coordinates.ts';
import type { Coordinate } from '../../../../core/project/types.ts';
import type { SingularitiesOptions } from '../../../../core/singularity/singularities.ts';
import { extentOf, offsetOf } from '../../../../core/singularity/zone-shape.ts';
import type { Zone } from '../../../../core/singularity/zone.ts';
import type { Range } from '../../../../core/survey/survey.ts';

/** The section's width, in widths of the zone. */
const VIEW = 1.6;

/** The two coordinates of the ball along which the contact lies furthest out. */
function planeOf(zone: Zone): Coordinate[] {
  const { at, ball, over, witness } = zone;
  const offset = (name: Coordinate) => Math.abs(offsetOf(zone, name, (witness ?? at)[name] ?? 0));
  const furthest = ball.toSorted((a, b) => offset(b) - offset(a)).slice(0, 2);
  const others = Object.keys({ ...over, ...at }) as Coordinate[];
  return [...new Set([...ball.filter((name) => furthest.includes(name)), ...others])].slice(0, 2);
}

export function sectionThrough(zone: Zone): SingularitiesOptions {
  const slice = planeOf(zone);
  const ranges = slice.flatMap((name): [Coordinate, Range][] => {
    const [low, high] = extentOf(zone, name) ?? [0, 0];
    const [middle, half] = [(low + high) / 2, (VIEW * (high - low)) / 2];
    return middle - half < middle + half ? [[name, [middle - half, middle + half]]] : [];
  });
  return { slice, ranges: Object.fromEntries(ranges), at: zone.witness ?? zone.at };
}

const POSITION = ['x', 'y', 'z'] as const;
/** Of a disc, in sizes of the machine. */
const THICKNESS = 0.004;
const BALL_SHARE = 0.9;

/** The tool point's places in the zone: a ball, a disc or a cylinder. Null if the ball has none. */
export function positionsOf(zone: Zone, { size, tool }: Drawing): Mesh | null {
  if (!zone.witness || zone.radius === 0 || !zone.ball.some(isTranslation)) return null;
  const isRound = POSITION.map((name) => zone.ball.includes(name));
  const extents = POSITION.map((name, axis) => {
    const centre = tool.position[axis];
    return extentOf(zone, name) ?? [centre - THICKNESS * size, centre + THICKNESS * size];
  });
  const depthAt = (places: Float64Array, first: number) => {
    const offsets = isRound.map((_, axis) => Math.abs(2 * places[first + axis] - 1));
    const radial = Math.hypot(...offsets.filter((_, axis) => isRound[axis]));
    return BALL_SHARE - Math.max(radial, ...offsets.filter((_, axis) => !isRound[axis]));
  };
  const field = (places: Float64Array) =>
    Float64Array.from({ length: places.length / 3 }, (_, i) => depthAt(places, 3 * i));
  const { positions, triangles } = zeroSet(field, { points: [24, 24, 24] });
  const placed = positions.map((share, i) => {
    const [low, high] = extents[i % 3];
    return (low + high) / 2 + ((share - 0.5) * (high - low)) / BALL_SHARE;
  });
  return { positions: placed, triangles };
}
