/** A design with its formulas evaluated: plain numbers, and radians. */
import type { ChainModel } from '../chain/model.ts';
import type { LinkageModel } from '../linkage/model.ts';
import type { Family } from '../mechanisms/families.ts';
import type { Machine } from '../mechanisms/machine.ts';
import type { Trajectory } from '../motion/trajectory.ts';
import type { Kind } from './kinds.ts';
import type { Coordinate, Measure, Norm, Units } from './types.ts';

export interface Box {
  /** All of the family's, in one set of angles. */
  coordinates: Coordinate[];
  /** Infinite where a translation is free. */
  low: number[];
  high: number[];
  /** Indices of the coordinates that range. The others are fixed at `low`. */
  ranged: number[];
  /** Two of those, which fill the ellipse within their ranges. */
  round?: number[];
  /** Only poses count whose platform joints are centred above those of the base (1), or below (-1). */
  side?: 1 | -1;
}

export interface Region {
  box: Box;
  /** For a list of poses, their places in the box: 0 at `low` and 1 at `high`. Null for all of it. */
  points: number[][] | null;
  /** For a motion, of which the points are then samples. */
  path?: Trajectory;
}

/** Whether the machine must pass from each pose to the others, and so through whatever lies between. */
export const isContinuous = (region: Region) => region.path !== undefined || !region.points;

export interface ModelBase {
  name: string;
  units: Units;
  parameters: Record<string, number>;
  family: Family;
  kind: Kind;
}

/** Of a platform on legs, which is what most analyses need. */
export interface Model extends ModelBase {
  machine: Machine;
  norm: Norm;
  measure: Measure;
  workspace: Box;
  task: Region | null;
  motion: Trajectory | null;
}

export type AnyModel = Model | LinkageModel | ChainModel;

export const isMachine = (model: AnyModel): model is Model => 'machine' in model;
