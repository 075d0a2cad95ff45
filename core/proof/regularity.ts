/** Whether a box of poses is free of parallel singularities. */
import { encloseCentred, type Form } from '../kernel/centred.ts';
import type { Interval } from '../kernel/interval.ts';
import { invert, type Row } from '../kernel/matrix.ts';
import { ROUNDING } from '../kernel/outward.ts';
import {
  abs,
  add,
  div,
  greatest,
  mul,
  select,
  sub,
  sum,
  type Node,
  type Scalar,
} from '../kernel/scalar.ts';
import { dot } from '../kernel/vector.ts';

const POWER_STEPS = 4;
/** Keeps every weight positive, and outweighs the rounding of the sums of positive terms. */
const SPARE = 1e-9;

/** For each entry of I - M C, a bound on its magnitude over the box. */
function departures(rows: Form[][], inverse: Row[]): Scalar[][] {
  return rows.map((row, i) => {
    const centres = row.map((form) => form.centre);
    const slopes = row[0].slopes.map((_, axis) => row.map((form) => form.slopes[axis]));
    const errors = row.map((form) => add(form.error, mul(ROUNDING, form.size)));
    return inverse.map((column, j) =>
      sum([
        abs(sub(dot(centres, column), Number(i === j))),
        ...slopes.map((slope) => abs(dot(slope, column))),
        dot(errors, column.map(abs)),
        SPARE,
      ]),
    );
  });
}

/**
 * Below 1 only if the matrix is regular throughout the ranges; NaN if nothing is known. It bounds the
 * spectral radius of |I - M C|, where C is roughly the inverse at the centre (Beeck 1975), and so
 * shrinks in proportion to the box.
 */
export function singularityBound(matrix: Row[], ranges: ReadonlyMap<Node, Interval>): Scalar {
  const forms = encloseCentred(matrix.flat(), ranges);
  const rows = matrix.map((row, i) => forms.slice(i * row.length, (i + 1) * row.length));
  const { columns } = invert(rows.map((row) => row.map((form) => form.centre)));
  const bounds = departures(rows, columns);
  const times = (vector: Row) => bounds.map((row) => dot(row, vector));
  let weights: Row = bounds.map(() => 1);
  for (let step = 0; step < POWER_STEPS; step++) weights = times(weights);
  // No eigenvalue of a positive matrix exceeds the most by which it stretches a positive vector.
  const stretches = times(weights).map((entry, i) => div(entry, weights[i]));
  return select(sum(stretches), mul(greatest(stretches), 1 + SPARE), NaN);
}
