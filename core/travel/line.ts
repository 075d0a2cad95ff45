/** The line along which one coordinate moves alone. */
import { TURN } from '../math/angles.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import type { Machine } from '../mechanisms/machine.ts';
import { isTranslation } from '../project/coordinates.ts';
import type { Coordinate } from '../project/types.ts';

export const DIRECTIONS = [-1, 1] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** How far to look from `value`: across the legs' reach, round a turn, or to the end of a tilt. */
export function lineLength(machine: Machine, name: Coordinate, value: number, way: Direction) {
  if (isTranslation(name)) return 4 * sizeOf(machine);
  if (name !== 'tilt') return TURN;
  return Math.max(0, way < 0 ? value : Math.PI - value);
}
