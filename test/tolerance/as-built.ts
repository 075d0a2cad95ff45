/** Builds a machine with errors and solves its direct kinematics, without any derivative of ours. */
import { Matrix, solve } from 'ml-matrix';
import { cross, dot, minus, norm, plus, scale, unit } from '../../core/kernel/vector.ts';
import { rotate } from '../../core/kernel/rotation.ts';
import { wrapAngle } from '../../core/math/angles.ts';
import { toBase } from '../../core/mechanisms/frame.ts';
import { closeMachine, hasRevoluteActuator } from '../../core/mechanisms/machine.ts';
import { placePose } from '../../core/project/coordinates.ts';
import type { Model } from '../../core/project/model.ts';
import type { Pose } from '../../core/project/types.ts';

/** Rodrigues' formula. */
function turned(vector, turn) {
  const angle = Math.hypot(...turn);
  if (angle === 0) return vector;
  const axis = unit(turn);
  const round = plus(scale(vector, Math.cos(angle)), scale(cross(axis, vector), Math.sin(angle)));
  return plus(round, scale(axis, dot(axis, vector) * (1 - Math.cos(angle))));
}

function moved(frame, twist) {
  const columns = [0, 1, 2].map((j) =>
    turned(
      frame.rotation.map((row) => row[j]),
      twist.slice(3),
    ),
  );
  const rotation = [0, 1, 2].map((i) => columns.map((column) => column[i]));
  return { ...frame, rotation, position: plus(frame.position, twist) };
}

const onRail = (leg, q) => plus(leg.base, scale(leg.direction, q));
const onCrank = ({ base, axis, zero, crank }, q) =>
  plus(base, scale(turned(unit(cross(axis, cross(zero, axis))), scale(axis, q)), crank));
const hinged = (span, length, axis) => [norm(span) - length, dot(span, axis)];

/** A tripod's legs from the base outwards, joint by joint. */
const TRIPOD_LOOPS = {
  RPS: (leg, q, joint) => hinged(minus(joint, leg.base), q, leg.axis),
  PRS: (leg, q, joint) => hinged(minus(joint, onRail(leg, q)), leg.rod, leg.axis),
  RRS: (leg, q, joint) => hinged(minus(joint, onCrank(leg, q)), leg.rod, leg.axis),
  PPS: (leg, q, joint) =>
    [leg.direction, leg.axis].map((way) => dot(way, minus(joint, onRail(leg, q)))),
  PSP: (leg, q, joint, { rotation }) =>
    cross(minus(onRail(leg, q), joint), rotate(rotation, leg.platformDirection)),
  RSR: (leg, q, joint, { rotation }) => {
    const axis = rotate(rotation, [leg.axis[0], leg.axis[1], -leg.axis[2]]);
    return hinged(minus(joint, onCrank(leg, q)), leg.crank, axis);
  },
};

/** One error: a leg's field, or its actuator, moved by `by`. */
export interface Fault {
  leg: number;
  field: string;
  by: number | number[];
}

/** The shift and turn of the platform when the actuators are driven to where `pose` should be. */
export function errorAsBuilt({ machine }: Model, pose: Pose, faults: Fault[]): number[] {
  const nominal = closeMachine(machine, placePose(machine, pose));
  const actuators = nominal.legs.map((leg) => leg.actuator as number);
  const legs = machine.legs.map(({ type, values }) => ({ type, values: { ...values } }));
  for (const { leg, field, by } of faults) {
    const { type, values } = legs[leg];
    if (field === 'resolution') actuators[leg] += by;
    else if (typeof by === 'number') values[field] = (values[field] ?? 0) + by;
    else if (type.fields[field].kind === 'point') values[field] = plus(values[field], by);
    else values[field] = unit(plus(values[field], by));
  }

  const { parasitic, rates } = machine.family;
  const free = parasitic ? [0, 1, 2, 3, 4, 5] : rates;
  const misfit = (twist: number[]) => {
    const frame = moved(nominal.frame, twist);
    return legs.flatMap((leg, i) => {
      const { type, values } = leg;
      if (parasitic)
        return TRIPOD_LOOPS[type.name](values, actuators[i], toBase(frame, values.platform), frame);
      const off = type.close(values, frame).actuator - actuators[i];
      return hasRevoluteActuator(leg) ? wrapAngle(off) : off;
    });
  };
  const twist = [0, 0, 0, 0, 0, 0];
  for (let step = 0; step < 3; step++) {
    const now = misfit(twist);
    const slopes = free.map((k) =>
      misfit(twist.with(k, twist[k] + 1e-6)).map((value, i) => (value - now[i]) / 1e-6),
    );
    const change = solve(new Matrix(slopes).transpose(), Matrix.columnVector(now)).to1DArray();
    free.forEach((k, i) => (twist[k] -= change[i]));
  }
  return twist;
}
