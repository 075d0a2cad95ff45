import { add, cos, mul, sin, sub, type Scalar } from './scalar.ts';
import { dot, X_AXIS, Y_AXIS, Z_AXIS, type Vector } from './vector.ts';

/** The rows of a matrix that takes platform coordinates to base coordinates. */
export type Rotation = readonly [Vector, Vector, Vector];

const IDENTITY: Rotation = [X_AXIS, Y_AXIS, Z_AXIS];

export function rotate(rotation: Rotation, vector: Vector): Vector {
  return [dot(rotation[0], vector), dot(rotation[1], vector), dot(rotation[2], vector)];
}

export function rotateBack(rotation: Rotation, vector: Vector): Vector {
  const column = (j: number): Vector => [rotation[0][j], rotation[1][j], rotation[2][j]];
  return rotate([column(0), column(1), column(2)], vector);
}

/** `rotation` times an elementary rotation about axis 0, 1 or 2. */
function thenAbout(rotation: Rotation, axis: number, angle: Scalar): Rotation {
  const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
  const [c, s] = [cos(angle), sin(angle)];
  const turn = (row: Vector): Vector => {
    const turned: [Scalar, Scalar, Scalar] = [...row];
    turned[first] = add(mul(row[first], c), mul(row[second], s));
    turned[second] = sub(mul(row[second], c), mul(row[first], s));
    return turned;
  };
  return [turn(rotation[0]), turn(rotation[1]), turn(rotation[2])];
}

/** Rz(yaw) Ry(pitch) Rx(roll), in radians. */
export function fromRollPitchYaw(roll: Scalar, pitch: Scalar, yaw: Scalar): Rotation {
  return thenAbout(thenAbout(thenAbout(IDENTITY, 2, yaw), 1, pitch), 0, roll);
}

/** Rz(azimuth) Ry(tilt) Rz(torsion - azimuth), in radians (Bonev 2002). */
export function fromTiltAndTorsion(azimuth: Scalar, tilt: Scalar, torsion: Scalar): Rotation {
  return thenAbout(thenAbout(thenAbout(IDENTITY, 2, azimuth), 1, tilt), 2, sub(torsion, azimuth));
}
