/** Actuator rates and efforts in motion, by differentiating the inverse kinematics in time. */
import type { Traced } from '../analysis/probe.ts';
import { differentiate } from '../kernel/derivative.ts';
import { rotate, rotateBack } from '../kernel/rotation.ts';
import type { Node, Scalar } from '../kernel/scalar.ts';
import {
  cross,
  minus,
  plus,
  scale,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vector,
} from '../kernel/vector.ts';
import { armToCentre, loadWrench, staticEfforts } from '../loads/statics.ts';
import type { Load } from '../mechanisms/fittings.ts';
import type { Frame, Wrench } from '../mechanisms/frame.ts';
import type { Machine } from '../mechanisms/machine.ts';

export const SIGNALS = ['position', 'velocity', 'acceleration', 'effort'] as const;
export type Signal = (typeof SIGNALS)[number];

/** The rating that bounds the magnitude of each. */
export const RATING_OF = {
  velocity: 'maxSpeed',
  acceleration: 'maxAcceleration',
  effort: 'maxEffort',
} as const;
export type RatedSignal = keyof typeof RATING_OF;
export const RATED_SIGNALS = Object.keys(RATING_OF) as RatedSignal[];

/** The load, less what it takes to change the payload's momentum (d'Alembert). */
function movingWrench(
  machine: Machine,
  frame: Frame,
  load: Load,
  rates: Map<Node, Scalar>,
): Wrench {
  const rateOf = (vector: Vector): Vector => {
    const [x, y, z] = differentiate(vector, rates);
    return [x, y, z];
  };
  const { rotation, position } = frame;
  const axes = [X_AXIS, Y_AXIS, Z_AXIS].map((axis) => rotate(rotation, axis));
  const spin = scale(axes.map((axis) => cross(axis, rateOf(axis))).reduce(plus), 0.5);
  const angularMomentum = rotate(rotation, rotate(load.inertia, rotateBack(rotation, spin)));

  const arm = armToCentre(machine, frame, load);
  const centre = plus(scale(position, machine.fittings.metresPerUnit), arm);
  const force = scale(rateOf(rateOf(centre)), load.mass);
  const moment = plus(rateOf(angularMomentum), cross(arm, force));
  const applied = loadWrench(machine, frame, load);
  return { force: minus(applied.force, force), moment: minus(applied.moment, moment) };
}

/**
 * Each signal for each leg, in lengths or radians, seconds, and N or N·m; no efforts without a load.
 * The inputs are the coordinates, their rates, and their accelerations.
 */
export function traceSignals({ graph, machine, place, state, conditioning }: Traced) {
  const [first, second] = [1, 2].map(() => place.map(() => graph.input(true)));
  const inputs = [...place, ...first, ...second];
  const rates = new Map([...place, ...first].map((input, i) => [input, inputs[i + place.length]]));

  const position = state.legs.map((leg) => leg.actuator);
  const velocity = differentiate(position, rates);
  const acceleration = differentiate(velocity, rates);
  const { load } = machine.fittings;
  const wrench = load && movingWrench(machine, state.frame, load, rates);
  const effort = wrench ? staticEfforts(machine, conditioning(), wrench) : [];
  const signals: Record<Signal, Scalar[]> = { position, velocity, acceleration, effort };
  return { inputs, signals };
}
