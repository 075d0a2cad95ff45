/** How much of a box of poses counts for how much. */
import { unitLabel } from '../../format.ts';
import type { Rotation } from '../../kernel/rotation.ts';
import { abs, add, cos, mul, sin, sub, sum, type Scalar } from '../../kernel/scalar.ts';
import type { Machine, Placement } from '../../mechanisms/machine.ts';
import { isTranslation } from '../../project/coordinates.ts';
import type { Box, Model } from '../../project/model.ts';
import type { Coordinate, Measure, Units } from '../../project/types.ts';

export const rangedCoordinates = (box: Box) => box.ranged.map((index) => box.coordinates[index]);

/** The density that makes every rotation, or every direction of the platform's axis, count alike. */
export function weightAt(
  measure: Measure,
  box: Box,
  { tilt = 0, pitch = 0 }: Placement,
  rotation: Rotation,
): Scalar {
  if (measure === 'coordinates') return 1;
  const ranged = rangedCoordinates(box);
  const allRange = (...names: Coordinate[]) => names.every((name) => ranged.includes(name));
  let weight: Scalar = 1;
  if (allRange('azimuth', 'tilt')) weight = abs(sin(tilt));
  if (allRange('roll', 'pitch', 'yaw')) weight = abs(cos(pitch));
  return measure === 'linear-invariants' ? mul(weight, linearInvariantDensity(rotation)) : weight;
}

/** Gosselin's (1988) dq0 dq1 dq2 is the uniform measure times |q3| (1 + q0). */
function linearInvariantDensity(r: Rotation): Scalar {
  const q0 = mul(0.5, sub(sum([r[0][0], r[1][1], r[2][2]]), 1));
  const q3 = mul(0.5, sub(r[1][0], r[0][1]));
  return mul(abs(q3), add(1, q0));
}

/** A positioner whose azimuth and tilt both range is measured by the points that they take it to. */
export function measuresPoints({ positioner }: Machine, box: Box): boolean {
  const ranged = rangedCoordinates(box);
  return positioner && ranged.includes('azimuth') && ranged.includes('tilt');
}

/** The product of the ranged sides, before any weight. */
export function extentOf({ ranged, low, high }: Box): number {
  return ranged.reduce((product, index) => product * (high[index] - low[index]), 1);
}

export function volumeUnit({ machine, workspace: box, units }: Model): string {
  const lengths = measuresPoints(machine, box)
    ? box.ranged.length
    : rangedCoordinates(box).filter(isTranslation).length;
  return measureUnit(lengths, box.ranged.length - lengths, units);
}

export function measureUnit(lengths: number, angles: number, units: Units): string {
  const power = (unit: string, count: number) =>
    unit && count > 0 ? [unit + ['', '²', '³'][count - 1]] : [];
  return [...power(unitLabel('length', units), lengths), ...power('rad', angles)].join('·');
}
