/** The rings and spokes of a polar plot of tilt. */
import type { Curve } from '../../../../core/map/section.ts';
import { cosDegrees, sinDegrees } from '../../../../core/math/angles.ts';

const RING_STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 45];

const towards = (azimuth: number, tilt: number): [number, number] => [
  tilt * cosDegrees(azimuth),
  tilt * sinDegrees(azimuth),
];

/** Round tilts, the last of which lies beyond the bounds. */
export function ringTilts({ low, high }: { low: number[]; high: number[] }): number[] {
  const most = Math.min(180, Math.max(-low[0], -low[1], high[0], high[1]));
  const step = RING_STEPS.find((each) => 4 * each >= most) ?? 45;
  return Array.from({ length: Math.ceil(most / step) }, (_, i) =>
    Number(((i + 1) * step).toFixed(2)),
  );
}

export const ringOf = (tilt: number): Curve =>
  Array.from({ length: 73 }, (_, i) => towards(5 * i, tilt));

export const spokesTo = (tilt: number): Curve[] =>
  [0, 30, 60, 90, 120, 150].map((azimuth) => [towards(azimuth, tilt), towards(azimuth, -tilt)]);
