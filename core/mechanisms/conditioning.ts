/** How well a machine moves at a pose, from its legs' wrenches alone. */
import { invert, singularValueRatio, type Row } from '../kernel/matrix.ts';
import { div, least, max, min, mul, sqrt, square, sum, type Scalar } from '../kernel/scalar.ts';
import { cross, dot, normSquared, plus, scale, type Vector } from '../kernel/vector.ts';
import type { Norm } from '../project/types.ts';
import type { Wrench } from './frame.ts';
import type { LegState } from './leg-type.ts';
import type { Machine, MachineState } from './machine.ts';

export interface Conditioning {
  /** Actuator rates per platform rate. Not finite at a serial singularity. */
  jacobian: Row[];
  /** Of the wrenches: finite everywhere, and changing sign across a parallel singularity. */
  determinant: Scalar;
  dexterity: Scalar;
  /** The cosines of every leg's two pressure angles; null if some leg transmits no force. */
  pressureCosines: Scalar[] | null;
}

/** (v, Lω) */
type Twist = Row;

/** A ratio of the kind that is 0/0 at a singularity and may round to just above 1. */
const asIndex = (ratio: Scalar) => min(1, max(0, ratio));

export function conditionMachine(machine: Machine, state: MachineState, norm: Norm): Conditioning {
  const perLength = div(1, machine.characteristicLength);
  const scaled = ({ force, moment }: Wrench): Row => [...force, ...scale(moment, perLength)];
  const basis = twistBasis(machine);
  const rows = state.legs.map((leg) => basis.map((twist) => dot(scaled(leg.wrench), twist)));
  const jacobian = rows.map((row, i) => {
    const perGain = div(1, state.legs[i].gain);
    return row.map((entry) => mul(entry, perGain));
  });
  const { determinant, columns, columnNorms } = invert(rows);

  // Column i of the inverse is how the platform moves with every actuator but i locked.
  const cosines = state.legs.map((leg, i) => {
    const twist = basis[0].map((_, k) => sum(basis.map((each, j) => mul(each[k], columns[i][j]))));
    return pressureCosines(leg, twist, perLength);
  });

  const inverseNorm = sum(state.legs.map((leg, i) => mul(square(leg.gain), columnNorms[i])));
  const ratio =
    norm === 'spectral'
      ? singularValueRatio(jacobian)
      : div(rows.length, sqrt(mul(normSquared(jacobian.flat()), inverseNorm)));
  return {
    jacobian,
    determinant,
    dexterity: asIndex(ratio),
    pressureCosines: cosines.every((pair) => pair !== null) ? cosines.flat() : null,
  };
}

export function transmissionOf({ pressureCosines }: Conditioning): Scalar | null {
  return pressureCosines && least(pressureCosines);
}

/** The platform's twist for a unit rate in each of the Jacobian's columns. */
function twistBasis({ family }: Machine): Twist[] {
  return family.rates.map((rate) => [0, 1, 2, 3, 4, 5].map((k) => (k === rate ? 1 : 0)));
}

/** `twist` does unit work against the leg's unit force, so the cosine is one over the speed. */
function pressureCosines({ pressure }: LegState, twist: Twist, perLength: Scalar): Scalar[] | null {
  if (!pressure) return null;
  const linear: Vector = [twist[0], twist[1], twist[2]];
  const angular: Vector = [twist[3], twist[4], twist[5]];
  const velocity = plus(linear, cross(angular, scale(pressure.arm, perLength)));
  return [asIndex(pressure.drivenCosine), asIndex(div(1, sqrt(normSquared(velocity))))];
}
