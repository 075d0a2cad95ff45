/** How well a machine moves at a pose, from its legs' wrenches alone. */
import { invert, singularValueRatio, type Row } from '../kernel/matrix.ts';
import { div, least, max, min, mul, sqrt, square, type Scalar } from '../kernel/scalar.ts';
import { cross, dot, normSquared, plus, scale, type Vector } from '../kernel/vector.ts';
import type { Norm } from '../project/types.ts';
import type { LegState } from './leg-type.ts';
import type { Machine, MachineState } from './machine.ts';
import { angularPart, linearPart, twistBasis, wrenchRow, type Twist } from './twists.ts';

export interface Conditioning {
  /** Actuator rates per platform rate. Not finite at a serial singularity. */
  jacobian: Row[];
  /** Of all the wrenches: finite everywhere, and changing sign across a parallel singularity. */
  determinant: Scalar;
  dexterity: Scalar;
  /**
   * For a unit rate of each actuator (a length, or a radian) with the others locked: the tool point's
   * velocity and the platform's angular velocity, in the base frame. Not finite at a parallel singularity.
   */
  motions: () => { velocity: Vector; spin: Vector }[];
  /** The cosines of every leg's two pressure angles; null if some leg transmits no force. */
  pressureCosines: Scalar[] | null;
}

/** A ratio of the kind that is 0/0 at a singularity and may round to just above 1. */
const asIndex = (ratio: Scalar) => min(1, max(0, ratio));

const TRANSLATION_RATES = [0, 1, 2];

/** The legs' wrenches as they act on the given rates of the platform. */
function linearise(machine: Machine, state: MachineState, rates: number[]) {
  const { basis, heldDeterminant } = twistBasis(machine, state, rates);
  const rows = state.legs.map((leg) =>
    basis.map((twist) => dot(wrenchRow(machine, leg.wrench), twist)),
  );
  // Taken before the inverse, so that a kernel need not hold on to the rows until after it.
  const rowNorms = rows.map(normSquared);
  return { basis, heldDeterminant, rows, rowNorms, inverse: invert(rows) };
}

export function conditionMachine(machine: Machine, state: MachineState, norm: Norm): Conditioning {
  const own = linearise(machine, state, machine.family.rates);
  const perLength = div(1, machine.characteristicLength);
  // Column i of the inverse is how the platform moves with every actuator but i locked.
  const components = own.basis[0].map((_, k) => own.basis.map((twist) => twist[k]));
  const twists = own.inverse.columns.map((rates) => components.map((row) => dot(row, rates)));
  const cosines = state.legs.map((leg, i) => pressureCosines(leg, twists[i], perLength));

  const { rows, rowNorms, inverse } = machine.positioner
    ? linearise(machine, state, TRANSLATION_RATES)
    : own;
  const perGains = state.legs.map((leg) => div(1, leg.gain));
  const jacobian = rows.map((row, i) => row.map((entry) => mul(entry, perGains[i])));
  const jacobianNorm = dot(perGains.map(square), rowNorms);
  const inverseNorm = dot(
    state.legs.map((leg) => square(leg.gain)),
    inverse.columnNorms,
  );
  const ratio =
    norm === 'spectral'
      ? singularValueRatio(jacobian)
      : div(rows.length, sqrt(mul(jacobianNorm, inverseNorm)));
  return {
    jacobian,
    // The constraints can fail by themselves, and the Jacobian then shows nothing.
    determinant: mul(own.inverse.determinant, own.heldDeterminant),
    dexterity: asIndex(ratio),
    motions: () =>
      state.legs.map(({ gain }, i) => ({
        velocity: scale(linearPart(twists[i]), gain),
        spin: scale(angularPart(twists[i]), mul(gain, perLength)),
      })),
    pressureCosines: cosines.every((pair) => pair !== null) ? cosines.flat() : null,
  };
}

export function transmissionOf({ pressureCosines }: Conditioning): Scalar | null {
  return pressureCosines && least(pressureCosines);
}

/** `twist` does unit work against the leg's unit force, so the cosine is one over the speed. */
function pressureCosines({ pressure }: LegState, twist: Twist, perLength: Scalar): Scalar[] | null {
  if (!pressure) return null;
  const turning = cross(angularPart(twist), scale(pressure.arm, perLength));
  const velocity = plus(linearPart(twist), turning);
  return [asIndex(pressure.drivenCosine), asIndex(div(1, sqrt(normSquared(velocity))))];
}
