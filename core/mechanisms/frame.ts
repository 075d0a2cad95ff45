import { rotate, type Rotation } from '../kernel/rotation.ts';
import { cross, minus, plus, type Vector } from '../kernel/vector.ts';

/** Where the platform is. */
export interface Frame {
  /** Of the tool point, in the base frame. */
  position: Vector;
  rotation: Rotation;
  /** The tool point in the platform frame. */
  tool: Vector;
}

/** In the base frame, with the moment taken about the tool point. */
export interface Wrench {
  force: Vector;
  moment: Vector;
}

/** From the tool point to a point of the platform, in the base frame. */
export function armTo(frame: Frame, platformPoint: Vector): Vector {
  return rotate(frame.rotation, minus(platformPoint, frame.tool));
}

export function toBase(frame: Frame, platformPoint: Vector): Vector {
  return plus(frame.position, armTo(frame, platformPoint));
}

/** A force whose line passes through the end of `arm`. */
export function forceAt(arm: Vector, force: Vector): Wrench {
  return { force, moment: cross(arm, force) };
}
