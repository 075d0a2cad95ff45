/** A rigid payload on rigid, massless legs, with each actuator a linear spring. All in SI. */
import { squaredSingularValues, type Row } from '../kernel/matrix.ts';
import { rotateBack } from '../kernel/rotation.ts';
import { add, div, greatest, max, mul, neg, sqrt, sum, TINY } from '../kernel/scalar.ts';
import type { Scalar } from '../kernel/scalar.ts';
import { cross, dot, plus, scale, type Vector } from '../kernel/vector.ts';
import type { Load } from '../mechanisms/fittings.ts';
import type { Frame } from '../mechanisms/frame.ts';
import type { Machine } from '../mechanisms/machine.ts';
import { armToCentre, type Motion } from './statics.ts';

const scaled = ({ velocity, spin }: Motion, factor: Scalar): Motion => ({
  velocity: scale(velocity, factor),
  spin: scale(spin, factor),
});

/** The platform's motion when each actuator moves by its amount. */
export function combine(motions: Motion[], amounts: readonly Scalar[]): Motion {
  return motions
    .map((motion, leg) => scaled(motion, amounts[leg]))
    .reduce((a, b) => ({ velocity: plus(a.velocity, b.velocity), spin: plus(a.spin, b.spin) }));
}

/** Each gives way against the effort that it exerts. */
export function deflectionOf(motions: Motion[], efforts: Scalar[], stiffness: Scalar[]): Motion {
  const yielded = efforts.map((effort, leg) => neg(div(effort, stiffness[leg])));
  return combine(motions, yielded);
}

/** Scaled so that each stores the same energy, which makes the stiffness matrix the identity. */
export function springMotions(motions: Motion[], stiffness: Scalar[]): Motion[] {
  return motions.map((motion, leg) => scaled(motion, div(1, sqrt(stiffness[leg]))));
}

/** The payload's mass matrix in the given motions. For spring motions its eigenvalues are 1/ω². */
export function massMatrix(machine: Machine, frame: Frame, load: Load, motions: Motion[]): Row[] {
  const arm = armToCentre(machine, frame, load);
  const velocities = motions.map(({ velocity, spin }) => plus(velocity, cross(spin, arm)));
  const spins = motions.map(({ spin }) => rotateBack(frame.rotation, spin));
  const momenta = spins.map((spin) => load.inertia.map((row) => dot(row, spin)));
  const entry = (i: number, j: number) =>
    add(mul(load.mass, dot(velocities[i], velocities[j])), dot(momenta[i], spins[j]));
  return motions.map((_, i) => motions.map((_other, j) => entry(Math.min(i, j), Math.max(i, j))));
}

/** Of a symmetric matrix with none below zero. Scaled first, for the sake of single precision. */
export function largestEigenvalue(matrix: Row[]): Scalar {
  const trace = sum(matrix.map((row, i) => row[i]));
  const perTrace = div(1, max(TINY, trace));
  const rows = matrix.map((row) => row.map((entry) => mul(entry, perTrace)));
  return mul(trace, sqrt(greatest(squaredSingularValues(rows))));
}

/** The most that a unit load moves the platform along itself, from the spring motions' parts. */
export function greatestCompliance(parts: Vector[]): Scalar {
  const components = [0, 1, 2].map((axis) => parts.map((part) => part[axis]));
  return largestEigenvalue(components.map((a) => components.map((b) => dot(a, b))));
}
