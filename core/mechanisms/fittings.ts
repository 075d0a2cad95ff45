/** What a machine carries and must avoid. Every number here becomes an input of its kernels. */
import type { Scalar } from '../kernel/scalar.ts';
import type { Vector } from '../kernel/vector.ts';

export type Obstacle = { frame: 'base' | 'platform' } & (
  | { shape: 'sphere'; centre: Vector; radius: Scalar }
  | { shape: 'cylinder'; centre: Vector; axis: Vector; halfLength: Scalar; radius: Scalar }
  | { shape: 'box'; centre: Vector; halfSides: Vector }
);

/** One value for each leg. Rates and errors are in the actuator's own unit: a length, or a radian. */
export interface Ratings {
  /** N or N·m. */
  maxEffort?: Scalar[];
  maxSpeed?: Scalar[];
  maxAcceleration?: Scalar[];
  /** N/m or N·m/rad. */
  stiffness?: Scalar[];
  resolution?: Scalar[];
}

/** In SI, but for `centre`, which is in the project's units and the platform frame. */
export interface Load {
  mass: Scalar;
  centre: Vector;
  /** The rows of the tensor about `centre`, on the platform's axes. */
  inertia: readonly [Vector, Vector, Vector];
  /** At the tool point, in the base frame. */
  force: Vector;
  moment: Vector;
}

export interface Fittings {
  obstacles: Obstacle[];
  ratings: Ratings;
  /** The greatest error of each kind of dimension, by its leg field: a length, or in radians. */
  tolerances: Record<string, Scalar>;
  load?: Load;
  metresPerUnit: Scalar;
}
