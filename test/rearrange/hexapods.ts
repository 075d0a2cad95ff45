/** Hexapods from tables of joints, and what can be said of them without the code under test. */
import { determinant, Matrix } from 'ml-matrix';
import { expect } from 'vitest';
import { checkProject, pose, type Pose, type Project } from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { jointsOf } from '../../core/mechanisms/geometry.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';

type Placing = (x: number, y: number) => number[];
const level: Placing = (x, y) => [x, y, 0];

/** A leg is [x, y, z, t]: from (x, y) on the base to (z, t) on the platform. */
export function hexapod(table: number[][], onBase = level, onPlatform = level): Project {
  const size = Math.max(...table.flatMap(([x, y]) => onBase(x, y).map(Math.abs)));
  const legs = table.map(([x, y, z, t]) => ({
    type: 'UPS',
    base: onBase(x, y),
    platform: onPlatform(z, t),
    min: 0,
    max: 100 * size,
  }));
  const design = { name: 'Design', family: 'hexapod', legs, home: { z: size } };
  return checkProject({ format: 'isotrope', version: 1, units: 'none', designs: [design] });
}

export const machineOf = (project: Project, index = 0) =>
  resolveMachine(project, project.designs[index]).machine;

export const jointsIn = (project: Project, side: 'base' | 'platform') =>
  jointsOf(machineOf(project), side);

export function scatteredPoses(size: number, count = 5): Pose[] {
  const random = new Random(3);
  return Array.from({ length: count }, () => {
    const [x, y, z] = [0, 0, 2].map((middle) => size * (middle + random.normal() / 2));
    const [roll, pitch, yaw] = [0, 0, 0].map(() => 30 * random.normal());
    return { x, y, z, roll, pitch, yaw };
  });
}

/** Of the struts' lines, each as long as its strut, from the Jacobian that `pose` reports. */
export function lineDeterminant(project: Project, at: Pose): number {
  const fixed = { ...project, analysis: { characteristicLength: 1 } };
  const { jacobian, actuators } = pose(fixed, at);
  const rows = jacobian!.map((row, leg) => row.map((entry) => entry * actuators![leg]));
  return determinant(new Matrix(rows));
}

/** The one ratio of their determinants; NaN unless it is the same at every pose tried. */
export function factorBetween(before: Project, after: Project, size: number, within = 1e-7) {
  const ratios = scatteredPoses(size).map(
    (at) => lineDeterminant(after, at) / lineDeterminant(before, at),
  );
  const spread = Math.max(...ratios) - Math.min(...ratios);
  return spread <= within * Math.max(1, Math.abs(ratios[0])) ? ratios[0] : NaN;
}

export const closeTo = (values: readonly number[], digits = 6) =>
  values.map((value) => expect.closeTo(value, digits));
