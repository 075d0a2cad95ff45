/** Each figure of sizing, written once for a single pose and for the search of a task. */
import { abs, div, max, mul, neg, select, sqrt, sub, TINY } from '../kernel/scalar.ts';
import type { Scalar } from '../kernel/scalar.ts';
import { normSquared } from '../kernel/vector.ts';
import { toDegrees } from '../math/angles.ts';
import { conditionMachine, type Conditioning } from '../mechanisms/conditioning.ts';
import type { Frame } from '../mechanisms/frame.ts';
import type { Machine, MachineState } from '../mechanisms/machine.ts';
import { deflectionOf, greatestCompliance, largestEigenvalue } from './elastic.ts';
import { massMatrix, springMotions } from './elastic.ts';
import { loadWrench, motionsInSI, staticEfforts, type Motion } from './statics.ts';

/** The machine at a pose, holding its load if it has one. */
export interface Stance {
  machine: Machine;
  frame: Frame;
  conditioning: Conditioning;
  motions: Motion[];
  efforts: Scalar[];
}

export function stanceOf(machine: Machine, state: MachineState): Stance {
  // Speeds are given on the family's own axes, also for a tripod that is used as a positioner.
  const conditioning = conditionMachine({ ...machine, positioner: false }, state, 'frobenius');
  const { frame } = state;
  const { load } = machine.fittings;
  const efforts = load
    ? staticEfforts(machine, conditioning, loadWrench(machine, frame, load))
    : machine.legs.map(() => 0);
  return { machine, frame, conditioning, motions: motionsInSI(machine, conditioning), efforts };
}

export interface Gauge {
  /** Tells it from every other. */
  id: string;
  /** Smooth terms, of which the greatest is the worst. */
  demands(stance: Stance): Scalar[];
  /** The figure for the greatest demand, in the units that people read. */
  value(demand: number, machine: Machine): number;
  /** The demands go through the legs in turn, so that the worst names a leg. */
  byLeg?: boolean;
  /** It keeps its meaning at a parallel singularity. */
  kinematic?: boolean;
}

/** The names of (vx, vy, vz, ωx, ωy, ωz), as a family's `rates` count them. */
export const AXES = ['x', 'y', 'z', 'rx', 'ry', 'rz'] as const;
export const isTurn = (axis: number) => axis >= 3;

const componentOf = ({ velocity, spin }: Motion, axis: number) => [...velocity, ...spin][axis];
const asItIs = (demand: number) => demand;

// A gauge is asked for only of a machine that has what it reads.
const maxEffort = ({ machine }: Stance) => machine.fittings.ratings.maxEffort ?? [];
const maxSpeed = ({ machine }: Stance) => machine.fittings.ratings.maxSpeed ?? [];
const stiffness = ({ machine }: Stance) => machine.fittings.ratings.stiffness ?? [];
export const springsOf = (stance: Stance) => springMotions(stance.motions, stiffness(stance));
export const sagOf = (stance: Stance) =>
  deflectionOf(stance.motions, stance.efforts, stiffness(stance));

const eitherWay = (terms: Scalar[]) => [...terms, ...terms.map(neg)];

export const EFFORT: Gauge = {
  id: 'effort',
  demands: ({ efforts }) => eitherWay(efforts),
  value: Math.abs,
  byLeg: true,
};

/** One actuator's greatest effort, or with a sign of -1 its least. */
export const effortOfLeg = (leg: number, sign: 1 | -1): Gauge => ({
  id: `effort ${leg} ${sign}`,
  demands: ({ efforts }) => [mul(sign, efforts[leg])],
  value: (demand) => sign * demand,
});

export const UTILIZATION: Gauge = {
  id: 'utilization',
  demands: (stance) =>
    eitherWay(stance.efforts.map((effort, leg) => div(effort, maxEffort(stance)[leg]))),
  value: Math.abs,
  byLeg: true,
};

/** Stands for a demand that nothing can meet, and is still a number in single precision. */
const BOUNDLESS = 1e30;
const reciprocal = (demand: number) => (demand > BOUNDLESS / 10 ? 0 : 1 / demand);

/** What it can add to its load, either way, on the weakest of these axes. */
export const forceOn = (axes: number[]): Gauge => ({
  id: `force ${axes.join('')}`,
  demands: (stance) =>
    axes.flatMap((axis) =>
      stance.motions.map((motion, leg) => {
        const spare = sub(maxEffort(stance)[leg], abs(stance.efforts[leg]));
        return select(spare, div(abs(componentOf(motion, axis)), max(TINY, spare)), BOUNDLESS);
      }),
    ),
  value: reciprocal,
  byLeg: true,
});

/** On the slowest of these axes, which all slide or all turn. */
export const speedOn = (axes: number[]): Gauge => ({
  id: `speed ${axes.join('')}`,
  demands: (stance) =>
    axes.flatMap((axis) => {
      const column = stance.machine.family.rates.indexOf(axis);
      return stance.conditioning.jacobian.map((row, leg) =>
        div(abs(row[column]), maxSpeed(stance)[leg]),
      );
    }),
  value: (demand, { characteristicLength }) =>
    isTurn(axes[0])
      ? toDegrees(reciprocal(demand) / Number(characteristicLength))
      : reciprocal(demand),
  byLeg: true,
  kinematic: true,
});

/** N/mm, or N·m/rad. */
const asStiffness = (turns: boolean) => (compliance: number) => (turns ? 1 : 1e-3) / compliance;

/** Against a load on one axis, with the platform free to give way on all of them. */
export const stiffnessOn = (axis: number): Gauge => ({
  id: `stiffness ${axis}`,
  demands: (stance) => [normSquared(springsOf(stance).map((each) => componentOf(each, axis)))],
  value: asStiffness(isTurn(axis)),
});

export const leastStiffness = (part: keyof Motion): Gauge => ({
  id: `stiffness ${part}`,
  demands: (stance) => [greatestCompliance(springsOf(stance).map((each) => each[part]))],
  value: asStiffness(part === 'spin'),
});

export const DEFLECTION: Gauge = {
  id: 'deflection',
  demands: (stance) => [
    div(sqrt(normSquared(sagOf(stance).velocity)), stance.machine.fittings.metresPerUnit),
  ],
  value: asItIs,
};

export const TURN_DEFLECTION: Gauge = {
  id: 'turn deflection',
  demands: (stance) => [sqrt(normSquared(sagOf(stance).spin))],
  value: toDegrees,
};

/** Hz, from an eigenvalue of the mass matrix in spring motions. */
export const frequencyOf = (eigenvalue: number) => 1 / (2 * Math.PI * Math.sqrt(eigenvalue));

export const FREQUENCY: Gauge = {
  id: 'frequency',
  demands: (stance) => {
    const { machine, frame } = stance;
    const { load } = machine.fittings;
    return load ? [largestEigenvalue(massMatrix(machine, frame, load, springsOf(stance)))] : [];
  },
  value: frequencyOf,
};
