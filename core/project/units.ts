import type { Units } from './types.ts';

/** Normalised geometry has no scale; a layout drawn in it comes out about one unit in size. */
export const MILLIMETRES_PER_UNIT: Record<Units, number> = {
  um: 0.001,
  mm: 1,
  cm: 10,
  dm: 100,
  m: 1000,
  in: 25.4,
  none: 100,
};

/** For loads, normalised geometry is taken to be in metres. */
export const metresPer = (units: Units) =>
  units === 'none' ? 1 : MILLIMETRES_PER_UNIT[units] / 1000;
