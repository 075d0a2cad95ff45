/** Where a zone is sought: some axes span a ball, and the others range between two ends. */
import { sizeFor } from './tensor.ts';

export interface Axis {
  /** An `angle` is in radians; a `tangent` is that of half an angle. */
  kind: 'length' | 'angle' | 'tangent';
  centre: number;
  /** Distance for each unit from the centre. It is 0 for an axis that ranges. */
  scale: number;
  low: number;
  high: number;
}

export type Point = readonly number[];

export interface Cell {
  low: number[];
  high: number[];
}

export const inBall = (axis: Axis) => axis.scale > 0;

export function distanceOf(axes: Axis[], point: Point): number {
  let squares = 0;
  axes.forEach(({ centre, scale }, i) => (squares += (scale * (point[i] - centre)) ** 2));
  return Math.sqrt(squares);
}

export const middleOf = ({ low, high }: Cell) => low.map((from, i) => (from + high[i]) / 2);

export function nearestIn(axes: Axis[], { low, high }: Cell): number[] {
  return axes.map(({ centre }, i) => Math.min(high[i], Math.max(low[i], centre)));
}

export function halveCell(cell: Cell, axis: number): [Cell, Cell] {
  const at = (cell.low[axis] + cell.high[axis]) / 2;
  return [
    { low: cell.low, high: cell.high.with(axis, at) },
    { low: cell.low.with(axis, at), high: cell.high },
  ];
}

/** At least `count` cells that cover a ball, none with more than half a turn of an angle. */
export function sectorsOf(axes: Axis[], radius: number, count: number): Cell[] {
  const reach = ({ scale }: Axis) => (scale > 0 ? (1.001 * radius) / scale : Infinity);
  const low = axes.map((axis) => Math.max(axis.low, axis.centre - reach(axis)));
  const high = axes.map((axis) => Math.min(axis.high, axis.centre + reach(axis)));
  const cuts = axes.map(({ kind }, i) => Number(kind === 'angle' && high[i] - low[i] > Math.PI));
  for (let i = 0; i < axes.length && sizeFor(cuts) < count; i++) cuts[i] = 1;
  return cuts.reduce<Cell[]>(
    (cells, isCut, axis) => (isCut ? cells.flatMap((cell) => halveCell(cell, axis)) : cells),
    [{ low, high }],
  );
}

/** The length, or the angle in radians, that a value on an axis stands for. */
export function coordinateOn({ kind }: Axis, value: number): number {
  return kind === 'tangent' ? 2 * Math.atan(value) : value;
}
