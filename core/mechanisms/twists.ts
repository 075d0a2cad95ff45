import { invert, type Row } from '../kernel/matrix.ts';
import { div, mul, neg, sum, type Scalar } from '../kernel/scalar.ts';
import { scale, type Vector } from '../kernel/vector.ts';
import type { Wrench } from './frame.ts';
import type { Machine, MachineState } from './machine.ts';

/** (v, Lω) */
export type Twist = Row;

export const linearPart = (twist: Twist): Vector => [twist[0], twist[1], twist[2]];
export const angularPart = (twist: Twist): Vector => [twist[3], twist[4], twist[5]];

/** (force, moment / L), whose product with a twist is its work. */
export function wrenchRow({ characteristicLength }: Machine, { force, moment }: Wrench): Row {
  return [...force, ...scale(moment, div(1, characteristicLength))];
}

const COMPONENTS = [0, 1, 2, 3, 4, 5];

/**
 * The platform's twist for a unit of each of `rates`, doing no work on any leg's constraint; and the
 * determinant of the constraints on the other rates, which is 1 where there are none.
 */
export function twistBasis(machine: Machine, { legs }: MachineState, rates: number[]) {
  const held = legs.flatMap((leg) =>
    leg.constraint ? [wrenchRow(machine, leg.constraint.wrench)] : [],
  );
  const others = COMPONENTS.filter((k) => !rates.includes(k));
  const { columns, determinant } =
    held.length > 0
      ? invert(held.map((row) => others.map((k) => row[k])))
      : { columns: [], determinant: 1 };
  const basis = rates.map((rate): Twist =>
    COMPONENTS.map((k): Scalar => {
      if (rates.includes(k)) return Number(k === rate);
      return sum(columns.map((column, i) => mul(column[others.indexOf(k)], neg(held[i][rate]))));
    }),
  );
  return { basis, heldDeterminant: determinant };
}
