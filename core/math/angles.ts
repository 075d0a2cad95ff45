export const TURN = 2 * Math.PI;

export const toRadians = (degrees: number) => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number) => (radians * 180) / Math.PI;

/** In degrees, without the noise that radians leave: 30, not 29.999999999999996; 0, not 1e-15. */
export function writtenDegrees(radians: number): number {
  return Number(toDegrees(radians).toFixed(12)) + 0;
}

/** The same direction within half a turn of `centre`, the lower end excluded. */
export function wrapAngle(radians: number, centre = 0): number {
  return radians + TURN * Math.floor((centre + Math.PI - radians) / TURN);
}

/** Exact at multiples of 90°, so that a joint placed on an axis has a coordinate of exactly 0. */
export function sinDegrees(degrees: number): number {
  const halfTurns = Math.round(degrees / 180);
  const sine = Math.sin(toRadians(degrees - 180 * halfTurns));
  return (halfTurns % 2 === 0 ? sine : -sine) + 0;
}

export const cosDegrees = (degrees: number) => sinDegrees(90 - Math.abs(degrees));

type Matrix = readonly (readonly number[])[];

/** Below this, two of the angles turn about one axis and only their sum is defined. */
const GIMBAL_LOCK = 1e-12;

export function rollPitchYawOf(r: Matrix): { roll: number; pitch: number; yaw: number } {
  const level = Math.hypot(r[0][0], r[1][0]);
  const pitch = Math.atan2(-r[2][0], level);
  if (level < GIMBAL_LOCK) return { roll: 0, pitch, yaw: Math.atan2(-r[0][1], r[1][1]) };
  return { roll: Math.atan2(r[2][1], r[2][2]), pitch, yaw: Math.atan2(r[1][0], r[0][0]) };
}

export function tiltAndTorsionOf(r: Matrix): { azimuth: number; tilt: number; torsion: number } {
  const lean = Math.hypot(r[0][2], r[1][2]);
  const tilt = Math.atan2(lean, r[2][2]);
  if (lean < GIMBAL_LOCK) return { azimuth: 0, tilt, torsion: Math.atan2(r[1][0], r[1][1]) };
  const azimuth = Math.atan2(r[1][2], r[0][2]);
  return { azimuth, tilt, torsion: wrapAngle(azimuth + Math.atan2(r[2][1], -r[2][0])) };
}
