/** The work of the `travel` job, on whichever thread. */
import { analysePose } from '../analysis/pose.ts';
import { Probe } from '../analysis/probe.ts';
import type { Blockage } from '../analysis/results.ts';
import type { Placement } from '../mechanisms/machine.ts';
import { isTranslation, placePose, poseOf, toWritten } from '../project/coordinates.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Coordinate, Pose, Project, Units } from '../project/types.ts';
import { reachFrom, type Stop } from './axes.ts';
import { DIRECTIONS } from './line.ts';
import { taskNeeds, type JointNeed } from './needs.ts';
import {
  largestShapes,
  restate,
  type FittedShape,
  type ShapeName,
  type Turning,
} from './shapes.ts';

/** One direction of one coordinate. */
export interface TravelEnd {
  /** Every limit met there. Empty where nothing stops it. */
  stops: Stop[];
  /** The offset of the first singularity on the way, if there is one. */
  singularity: number | null;
  /** The pose at the end. */
  witness: Pose | null;
}

export interface Travel extends Turning {
  design: string;
  units: Units;
  pose: Pose;
  reachable: boolean;
  blockedBy: Blockage[];
  /** Offsets from the pose. An end is null if it has no bound, and all is if the pose is out of reach. */
  travel: Partial<Record<Coordinate, [number | null, number | null] | null>>;
  ends: Partial<Record<Coordinate, [TravelEnd, TravelEnd]>>;
  shapes: Partial<Record<ShapeName, FittedShape | null>>;
  /** Null without a task, or if some leg does not close throughout it. */
  needs: JointNeed[] | null;
}

function travelAlong(probe: Probe, from: Placement<number>, name: Coordinate) {
  const [low, high] = DIRECTIONS.map((way) => {
    const { distance, stops, singularity } = reachFrom(probe, from, name, way);
    const written = (along: number | null) =>
      along === null || along === Infinity ? null : toWritten(name, way * along) + 0;
    const offset = written(distance);
    const witness =
      offset === null ? null : poseOf({ ...from, [name]: (from[name] as number) + way * distance });
    return { offset, end: { stops, singularity: written(singularity), witness } };
  });
  return { low, high };
}

export function surveyTravel({
  project,
  at,
  ...turning
}: { project: Project; at: Pose } & Turning): Travel {
  const model = resolveMachine(project, project.designs[0]);
  const { machine, family, task } = model;
  const probe = new Probe(model, 'double');
  const { pose, reachable, blockedBy } = analysePose(model, at);
  const from = placePose(machine, pose);
  const result: Travel = {
    design: model.name,
    units: model.units,
    pose,
    reachable,
    blockedBy,
    ...turning,
    travel: {},
    ends: {},
    shapes: reachable ? largestShapes(probe, from, turning) : {},
    needs: task && taskNeeds(probe, task),
  };

  // A tripod is mostly spoken of by its tilt, even if its home names no angle.
  const namesAngle = Object.keys(at).some((name) => !isTranslation(name));
  const byTilt = family.parasitic && !namesAngle ? family.tiltCoordinates : undefined;
  for (const start of byTilt ? [from, restate(machine, from, byTilt)] : [from]) {
    for (const name of Object.keys(start) as Coordinate[]) {
      if (name in result.travel) continue;
      result.travel[name] = null;
      if (!reachable) continue;
      const { low, high } = travelAlong(probe, start, name);
      result.travel[name] = [low.offset, high.offset];
      result.ends[name] = [low.end, high.end];
    }
  }
  return result;
}
