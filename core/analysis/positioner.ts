/**
 * A tripod as Gosselin (1988) treats it: a machine that places a point in x, y and z by tilting.
 * Leaning one way or the opposite way usually gives the same point, so a point has two poses.
 */
import { rotate } from '../kernel/rotation.ts';
import {
  abs,
  add,
  div,
  least,
  max,
  mul,
  plain,
  select,
  sin,
  square,
  sub,
  withinTurn,
  type Scalar,
} from '../kernel/scalar.ts';
import { cross, dot, minus, normSquared, plainVector, Z_AXIS } from '../kernel/vector.ts';
import { TURN, wrapAngle } from '../math/angles.ts';
import { conditionMachine } from '../mechanisms/conditioning.ts';
import {
  closeMachine,
  frameAt,
  marginOf,
  type Machine,
  type MachineState,
  type Placement,
} from '../mechanisms/machine.ts';
import { angularPart, linearPart, twistBasis } from '../mechanisms/twists.ts';
import { placePose } from '../project/coordinates.ts';
import { refuse } from '../project/input-error.ts';
import type { Model } from '../project/model.ts';
import type { Pose } from '../project/types.ts';

/** The area that the tool point sweeps in x and y for each square radian of azimuth and tilt. */
export function sweptArea(machine: Machine, state: MachineState, { tilt = 0 }: Placement): Scalar {
  const [, a, b] = twistBasis(machine, state, machine.family.rates).basis;
  const axis = rotate(state.frame.rotation, Z_AXIS);
  const swept = mul(cross(linearPart(a), linearPart(b))[2], square(machine.characteristicLength));
  const steradians = dot(cross(angularPart(a), angularPart(b)), axis);
  return max(0, abs(mul(sin(tilt), div(swept, steradians))));
}

const SAME_POINT = 1e-4;

/** 2 where the opposite lean is among the azimuths, reachable, and at the same point; else 1. */
export function posesAtPoint(
  machine: Machine,
  { frame }: MachineState,
  placement: Placement,
  azimuths: { low: Scalar; side: Scalar },
): Scalar {
  const azimuth = add(placement.azimuth ?? 0, Math.PI);
  const twin = closeMachine(machine, { ...placement, azimuth });
  const apart = normSquared(minus(twin.frame.position, frame.position));
  const isSame = sub(square(mul(SAME_POINT, machine.characteristicLength)), apart);
  const isInRange = sub(azimuths.side, withinTurn(sub(azimuth, azimuths.low)));
  return select(least([marginOf(twin.limits), isSame, isInRange]), 2, 1);
}

const NEWTON_STEPS = 40;
const DIFFERENCE = 1e-7;

/** Newton's method on azimuth and tilt. Null if it does not arrive. */
function leanTowards(
  machine: Machine,
  target: number[],
  start: number[],
): Placement<number> | null {
  const z = target[2];
  const missBy = (azimuth: number, tilt: number) =>
    plainVector(frameAt(machine, { z, azimuth, tilt }).position).map((at, i) => at - target[i]);
  let [azimuth, tilt] = start;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const miss = missBy(azimuth, tilt);
    if (Math.hypot(...miss) < 1e-12 * plain(machine.characteristicLength)) {
      const lean = wrapAngle(tilt);
      return {
        z,
        azimuth: wrapAngle(lean < 0 ? azimuth + Math.PI : azimuth),
        tilt: Math.abs(lean),
      };
    }
    const [a, t] = [missBy(azimuth + DIFFERENCE, tilt), missBy(azimuth, tilt + DIFFERENCE)].map(
      (moved) => moved.map((value, i) => (value - miss[i]) / DIFFERENCE),
    );
    const determinant = a[0] * t[1] - a[1] * t[0];
    const limited = (change: number) => Math.max(-0.5, Math.min(0.5, change / determinant));
    azimuth -= limited(miss[0] * t[1] - miss[1] * t[0]);
    tilt -= limited(a[0] * miss[1] - a[1] * miss[0]);
  }
  return null;
}

/** Completes a pose. A positioner may be given x, y and z: it takes the better of their poses. */
export function placeMachine({ machine, norm }: Model, pose: Pose): Placement<number> {
  const { x, y, ...rest } = pose;
  if (!machine.positioner || (x === undefined && y === undefined)) return placePose(machine, pose);
  if (Object.keys(rest).some((name) => name !== 'z')) {
    refuse(
      [],
      'The pose gives both a position and a tilt.',
      'Give x, y and z, or z and two angles.',
    );
  }
  const target = [x ?? 0, y ?? 0, placePose(machine, rest).z as number];
  const starts = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [(i * TURN) / 8, 0.7]);
  const merit = (placement: Placement) => {
    const state = closeMachine(machine, placement);
    const isReachable = plain(marginOf(state.limits)) >= 0;
    return 2 * Number(isReachable) + plain(conditionMachine(machine, state, norm).dexterity);
  };
  const found = [[0, 0], ...starts].flatMap((start) => leanTowards(machine, target, start) ?? []);
  if (found.length === 0) {
    refuse([], 'No tilt brings the tool point to that x and y.', 'Choose a point nearer the axis.');
  }
  return found.reduce((best, next) => (merit(next) > merit(best) + 1e-9 ? next : best));
}
