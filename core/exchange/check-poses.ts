/** Poses with their actuator values, against which a reader can test their own kinematics. */
import { poseAxes, reachAlong } from '../analysis/pose-axes.ts';
import { analysePose } from '../analysis/pose.ts';
import type { Point } from '../analysis/results.ts';
import type { AnyModel } from '../project/model.ts';
import type { Pose } from '../project/types.ts';

export interface CheckPose {
  name: string;
  pose: Pose;
  position: Point;
  rotation: Point[];
  reachable: boolean;
  /** Null where a leg cannot close. */
  actuators: number[] | null;
}

const MOST_HALVINGS = 6;

/** A step that is easy to type: one significant digit. */
function plain(step: number): number {
  return Number(step.toPrecision(1));
}

/** Home; a move of each coordinate alone, for signs; and of all together, for the angles' order. */
export function checkPoses(model: AnyModel): CheckPose[] {
  const at = (name: string, wanted: Pose): CheckPose => {
    const { pose, position, rotation, reachable, actuators } = analysePose(model, wanted);
    return { name, pose, position, rotation, reachable, actuators };
  };
  const home = at('home', {});

  const moves = poseAxes(model, home.pose).map(({ coordinate, home: start, span }) => {
    const [low, high] = reachAlong(model, home.pose, coordinate) ?? span;
    const room = high - start >= (start - low) / 2 ? high - start : low - start;
    return { coordinate, start, step: room / 3 };
  });
  const moved = (chosen: typeof moves, share: number): Pose => ({
    ...home.pose,
    ...Object.fromEntries(
      chosen.map(({ coordinate, start, step }) => [coordinate, start + plain(share * step)]),
    ),
  });

  let together = at('all together', moved(moves, 1));
  for (let halvings = 1; !together.reachable && halvings <= MOST_HALVINGS; halvings++) {
    together = at(together.name, moved(moves, 0.5 ** halvings));
  }
  const alone = moves.map((move) => at(`${move.coordinate} alone`, moved([move], 1)));
  return [home, ...alone, ...(moves.length > 1 ? [together] : [])];
}
