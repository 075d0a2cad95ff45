import type { Region } from '../../project/model.ts';
import type { Pose } from '../../project/types.ts';
import type { Estimate } from '../integrals/integral.ts';
import { poseAt, type Place } from '../places.ts';

/** One metric's outcome. Its value is NaN where it has no meaning, and then `reason` says why. */
export interface Figure {
  value: number;
  error?: number;
  reason?: string;
  witness?: Pose;
  /** Of a worst case: the places of the task where it, or nearly it, occurs. A study watches them. */
  places?: Place[];
}

/** By the metrics' dotted names. */
export type Figures = Record<string, Figure>;

export const meaningless = (reason: string): Figure => ({ value: NaN, reason });

export function figureAt(
  { box }: Region,
  { value, places }: { value: number; places: Place[] },
): Figure {
  return { value, places, witness: places.length > 0 ? poseAt(box, places[0]) : undefined };
}

export const NO_TASK = 'No task is set.';
export const NO_FORCE = 'A leg passes on a couple and no force, so it has no pressure angle.';

export function unlessNaN(estimate: Estimate | Figure, reason: string): Figure {
  return Number.isNaN(estimate.value) ? meaningless(reason) : estimate;
}

/** How hard to work, and for what. */
export interface Effort {
  wants: (metric: string) => boolean;
  seed: number;
  /** The most cells to narrow the workspace to. */
  cells: number;
  /** To begin with. */
  workspaceSamples: number;
  taskSamples: number;
  mostSamples: number;
  /** The errors to reach: a share of a volume, and absolute for a mean. Null asks for none. */
  tolerance: { volume: number; mean: number } | null;
  /** Look for worst cases at these places of the task only. Null searches all of it. */
  suspects: readonly Place[] | null;
  /**
   * Only designs that cover their task are of interest, so its mean may ignore the limits. That is
   * cheaper, and leaves no cliff beside the designs that just cover it.
   */
  assumesCover?: boolean;
}
