/**
 * The space that a slice is pictured in, in the units that people read. Where azimuth and tilt both
 * range they are polar coordinates, so that rotations fill a cylinder with no seam (Bonev 2002).
 */
import { rangedCoordinates } from '../analysis/integrals/measure.ts';
import { cosDegrees, sinDegrees, toDegrees } from '../math/angles.ts';
import { toWritten } from '../project/coordinates.ts';
import type { Box } from '../project/model.ts';
import type { Coordinate, Pose } from '../project/types.ts';

export interface Space {
  /** Two or three. If it is polar, azimuth and tilt come first. */
  coordinates: Coordinate[];
  polar: boolean;
  /** The coordinates that are held. */
  at: Pose;
}

export function spaceOf(box: Box): Space {
  const ranged = rangedCoordinates(box);
  const lean: Coordinate[] = ['azimuth', 'tilt'];
  const polar = lean.every((name) => ranged.includes(name));
  const held = box.coordinates.flatMap((name, i) =>
    ranged.includes(name) ? [] : [[name, toWritten(name, box.low[i])] as const],
  );
  return {
    coordinates: polar ? [...new Set([...lean, ...ranged])] : ranged,
    polar,
    at: Object.fromEntries(held),
  };
}

export function axisNames({ coordinates, polar }: Space): string[] {
  return polar
    ? ['tilt · cos azimuth', 'tilt · sin azimuth', ...coordinates.slice(2)]
    : coordinates;
}

/** The values of the space's coordinates at one of its points. */
export function valuesAtPoint({ polar }: Space, [x, y, z]: readonly number[]): number[] {
  return polar ? [toDegrees(Math.atan2(y, x)), Math.hypot(x, y), z] : [x, y, z];
}

export function poseAtPoint(space: Space, point: readonly number[]): Pose {
  const values = valuesAtPoint(space, point);
  return {
    ...space.at,
    ...Object.fromEntries(space.coordinates.map((name, i) => [name, values[i]])),
  };
}

export function pointOfPose({ coordinates, polar }: Space, pose: Pose): [number, number, number] {
  const [first, second, third = 0] = coordinates.map((name) => pose[name] ?? 0);
  return polar
    ? [second * cosDegrees(first), second * sinDegrees(first), third]
    : [first, second, third];
}
