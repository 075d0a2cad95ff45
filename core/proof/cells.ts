/** The cells into which a proof divides a task. A round task is divided by radius and angle. */
import type { Place } from '../analysis/places.ts';
import { add, cos, mul, sin, type Scalar } from '../kernel/scalar.ts';
import { TURN } from '../math/angles.ts';
import { spreadOf } from '../mechanisms/geometry.ts';
import type { Machine } from '../mechanisms/machine.ts';
import { isTranslation } from '../project/coordinates.ts';
import type { Box, Region } from '../project/model.ts';

/** Its ends along each ranged coordinate, within 0..1. */
export interface Span {
  low: Place;
  high: Place;
}

export interface Cell extends Span {
  /** Of the whole task, by the product of its coordinates. */
  share: number;
  /** The conditions that are still to be shown on it. */
  pending: number[];
}

export function firstCells({ box, points }: Region, pending: number[]): Cell[] {
  if (points) return points.map((at) => ({ low: at, high: at, share: 1 / points.length, pending }));
  return [{ low: box.ranged.map(() => 0), high: box.ranged.map(() => 1), share: 1, pending }];
}

/** The box that bounds a round task. */
export const squared = (box: Box): Box => ({ ...box, round: undefined });

/** Where a point of a cell lies in the squared box. */
export function placeOf({ ranged, round }: Box, at: readonly Scalar[]): Scalar[] {
  if (!round) return [...at];
  const [first, second] = round.map((index) => ranged.indexOf(index));
  const [radius, angle] = [mul(0.5, at[first]), mul(TURN, at[second])];
  const across = (wave: typeof sin) => add(0.5, mul(radius, wave(angle)));
  return at.with(first, across(cos)).with(second, across(sin));
}

export const middleOf = ({ low, high }: Span): Place => low.map((end, i) => (end + high[i]) / 2);

export function halve({ ranged, round }: Box, cell: Cell, axis: number): Cell[] {
  const { low, high, share } = cell;
  const middle = (low[axis] + high[axis]) / 2;
  const isRadius = ranged[axis] === round?.[0];
  const inner = isRadius ? (low[axis] + middle) / (4 * middle) : 0.5;
  return [
    { ...cell, high: high.with(axis, middle), share: share * inner },
    { ...cell, low: low.with(axis, middle), share: share * (1 - inner) },
  ];
}

/** How far each ranged coordinate moves a platform joint across the whole box. */
export function sweepsOf(machine: Machine, box: Box): number[] {
  const arm = spreadOf(machine, 'platform', machine.tool as [number, number, number]) || 1;
  return box.ranged.map((index) => {
    const lever = isTranslation(box.coordinates[index]) ? 1 : arm;
    const turn = index === box.round?.[1] ? Math.PI : 1;
    return turn * lever * (box.high[index] - box.low[index]);
  });
}
