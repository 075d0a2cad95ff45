/** Efforts, reserves, deflection and vibration at one pose, in plain doubles. */
import { EigenvalueDecomposition } from 'ml-matrix';
import { analysePose, isExceeded } from '../analysis/pose.ts';
import type { Point } from '../analysis/results.ts';
import { plain } from '../kernel/scalar.ts';
import { plainVector, scale } from '../kernel/vector.ts';
import { toDegrees } from '../math/angles.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import { closeMachine } from '../mechanisms/machine.ts';
import { placePose } from '../project/coordinates.ts';
import type { Model } from '../project/model.ts';
import type { Pose } from '../project/types.ts';
import { combine, massMatrix } from './elastic.ts';
import { AXES, frequencyOf, sagOf, springsOf, stanceOf } from './gauges.ts';
import type { Gauge, Stance } from './gauges.ts';
import { SINGULAR_DETERMINANT, UNLIMITED } from './search.ts';
import { fillSheet, type LoadFigure, type LoadSheet } from './sheet.ts';
import type { Motion } from './statics.ts';

/** A small move in the base frame: of the tool point, and a rotation vector in degrees. */
export interface Displacement {
  shift: Point;
  turn: Point;
}

export interface Vibration {
  /** Hz. */
  frequency: number;
  /** Of no particular size. */
  shape: Displacement;
  /** The axis on which the platform moves most. */
  mainly: (typeof AXES)[number];
}

export interface PoseLoads extends LoadSheet {
  pose: Pose;
  reachable: boolean;
  /** Why the three below are null although the design asks for them. */
  reason?: string;
  /** N or N·m, positive in the sense in which the actuator's value grows. */
  efforts: number[] | null;
  deflection: Displacement | null;
  /** From the lowest. A motion that carries no mass has none. */
  modes: Vibration[] | null;
}

function stanceAt({ machine }: Model, pose: Pose) {
  const state = closeMachine(machine, placePose(machine, pose));
  const stance = stanceOf(machine, state);
  const isOpen = state.closures.some(isExceeded);
  const holds = Math.abs(plain(stance.conditioning.determinant)) >= SINGULAR_DETERMINANT;
  const singular = holds ? undefined : 'This pose is singular: no effort can hold the platform.';
  return { stance, isOpen, reason: isOpen ? 'The legs do not close at this pose.' : singular };
}

function readGauge(gauge: Gauge, stance: Stance): LoadFigure {
  // At a serial singularity a rate that is not needed at all comes out as 0/0.
  const demands = gauge.demands(stance).map((demand) => plain(demand) || 0);
  const worst = Math.max(...demands);
  const value = gauge.value(worst, stance.machine) + 0;
  if (!Number.isFinite(value)) return { value: null, reason: UNLIMITED };
  // Legs that are alike differ by rounding alone, and then the first is named.
  const first = demands.findIndex((demand) => demand >= worst * (1 - 1e-12));
  return gauge.byLeg ? { value, leg: (first % stance.machine.legs.length) + 1 } : { value };
}

export function limitingLeg(model: Model, gauge: Gauge, pose: Pose): number | undefined {
  return gauge.byLeg ? readGauge(gauge, stanceAt(model, pose).stance).leg : undefined;
}

function displacementOf({ machine }: Stance, { velocity, spin }: Motion): Displacement {
  return {
    shift: plainVector(scale(velocity, 1 / plain(machine.fittings.metresPerUnit))),
    turn: plainVector(scale(spin, toDegrees(1))),
  };
}

/** Eigenvalues this far below the largest are the rounding of a motion without mass. */
const MASSLESS = 1e-12;

function vibrationsOf(stance: Stance): Vibration[] | null {
  const { machine, frame } = stance;
  const { load, metresPerUnit } = machine.fittings;
  if (!load) return null;
  const springs = springsOf(stance);
  const matrix = massMatrix(machine, frame, load, springs).map((row) => row.map(plain));
  const solved = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  const least = Math.max(0, MASSLESS * Math.max(...solved.realEigenvalues));
  const radius = sizeOf(machine) * plain(metresPerUnit);
  const modes = solved.realEigenvalues.flatMap((eigenvalue, index) => {
    if (eigenvalue <= least) return [];
    const amounts = solved.eigenvectorMatrix.getColumn(index);
    const { velocity, spin } = combine(springs, amounts);
    // A turn counts by how far it moves the rim of the machine.
    const moves = [...velocity, ...scale(spin, radius)].map(plain);
    const largest = moves.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
    const sized = amounts.map((amount) => (amount * radius) / largest / 10);
    const shape = displacementOf(stance, combine(springs, sized));
    return { frequency: frequencyOf(eigenvalue), shape, mainly: AXES[moves.indexOf(largest)] };
  });
  return modes.sort((a, b) => a.frequency - b.frequency);
}

/** Coordinates left out are taken from home. */
export function loadsAt(model: Model, at: Pose = {}): PoseLoads {
  const { pose, reachable } = analysePose(model, at);
  const { stance, isOpen, reason } = stanceAt(model, pose);
  const sheet = fillSheet(model, (gauge) =>
    isOpen || (reason && !gauge.kinematic) ? { value: null, reason } : readGauge(gauge, stance),
  );
  const { load, ratings } = model.machine.fittings;
  const isLoaded = load !== undefined && reason === undefined;
  const isSprung = isLoaded && ratings.stiffness !== undefined;
  return {
    pose,
    reachable,
    reason,
    efforts: isLoaded ? stance.efforts.map((effort) => plain(effort) + 0) : null,
    deflection: isSprung ? displacementOf(stance, sagOf(stance)) : null,
    modes: isSprung ? vibrationsOf(stance) : null,
    ...sheet,
  };
}
