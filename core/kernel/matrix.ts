/** Small dense algebra without branches, so that several poses can share each instruction. */
import {
  add,
  div,
  greatest,
  least,
  mul,
  neg,
  sqrt,
  square,
  sub,
  TINY,
  withSignOf,
  type Scalar,
} from './scalar.ts';
import { cross, dot, normSquared, scale, type Vector } from './vector.ts';

export type Row = readonly Scalar[];

export interface Inverse {
  determinant: Scalar;
  /** The columns of the inverse: column i meets row i in 1 and the other rows in 0. */
  columns: Row[];
  /** Their squared lengths, which cost far less than the columns do. */
  columnNorms: Scalar[];
}

export function invert(rows: readonly Row[]): Inverse {
  return rows.length === 3 ? invertByCrossProducts(rows as Vector[]) : invertByReflections(rows);
}

function invertByCrossProducts([a, b, c]: Vector[]): Inverse {
  const cofactors = [cross(b, c), cross(c, a), cross(a, b)];
  const determinant = dot(a, cofactors[0]);
  const reciprocal = div(1, determinant);
  const columns = cofactors.map((cofactor) => scale(cofactor, reciprocal));
  return { determinant, columns, columnNorms: columns.map(normSquared) };
}

interface Reflection {
  normal: Row;
  /** 2 / |normal|². */
  factor: Scalar;
}

/** Acts on the last entries of `vector`, as many as the normal has. */
function reflect(vector: Row, { normal, factor }: Reflection): Row {
  const offset = vector.length - normal.length;
  const amount = mul(dot(vector.slice(offset), normal), factor);
  return vector.map((entry, i) =>
    i < offset ? entry : sub(entry, mul(amount, normal[i - offset])),
  );
}

/**
 * Householder's factorisation, rows = L Q. It needs no pivoting and, unlike the normal equations,
 * does not square the condition number, which single precision could not afford.
 */
function invertByReflections(rows: readonly Row[]): Inverse {
  const size = rows.length;
  const lower = [...rows];
  const reflections: Reflection[] = [];
  for (let k = 0; k < size - 1; k++) {
    const tail = lower[k].slice(k);
    const length = withSignOf(tail[0], sqrt(normSquared(tail)));
    const normal = [add(tail[0], length), ...tail.slice(1)];
    const reflection = { normal, factor: div(1, mul(length, normal[0])) };
    reflections.push(reflection);
    lower[k] = [...lower[k].slice(0, k), neg(length)];
    for (let i = k + 1; i < size; i++) lower[i] = reflect(lower[i], reflection);
  }

  const diagonal = lower.map((row, i) => row[i]);
  const solved = diagonal.map((_, i) => inverseColumn(lower, i));
  return {
    // Each reflection has determinant -1.
    determinant: diagonal.reduce(mul, size % 2 === 0 ? -1 : 1),
    columns: solved.map((column) => reflections.reduceRight(reflect, column)),
    columnNorms: solved.map(normSquared),
  };
}

function inverseColumn(lower: readonly Row[], index: number): Row {
  const column: Scalar[] = new Array<Scalar>(index).fill(0);
  for (let i = index; i < lower.length; i++) {
    const reciprocal = div(1, lower[i][i]);
    column.push(i === index ? reciprocal : mul(dot(column, lower[i]), neg(reciprocal)));
  }
  return column;
}

/** By one-sided Jacobi rotations, which stay accurate at repeated singular values. In no order. */
export function squaredSingularValues(matrix: readonly Row[]): Scalar[] {
  const rows = [...matrix];
  // Convergence is quadratic; the tests hold these counts against a library's decomposition.
  const sweeps = rows.length <= 3 ? 4 : 6;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const norms = rows.map(normSquared);
    for (let i = 0; i < rows.length; i++) {
      for (let j = i + 1; j < rows.length; j++) makeOrthogonal(rows, norms, i, j);
    }
  }
  return rows.map(normSquared);
}

/** σmin / σmax. */
export function singularValueRatio(matrix: readonly Row[]): Scalar {
  const norms = squaredSingularValues(matrix);
  return sqrt(div(least(norms), greatest(norms)));
}

function makeOrthogonal(rows: Row[], norms: Scalar[], i: number, j: number): void {
  const [a, b] = [rows[i], rows[j]];
  const overlap = dot(a, b);
  const gap = mul(0.5, sub(norms[j], norms[i]));
  const radius = add(TINY, sqrt(add(square(gap), square(overlap))));
  const tangent = div(overlap, add(gap, withSignOf(gap, radius)));
  const c = div(1, sqrt(add(1, square(tangent))));
  const s = mul(c, tangent);
  rows[i] = a.map((entry, k) => sub(mul(c, entry), mul(s, b[k])));
  rows[j] = a.map((entry, k) => add(mul(s, entry), mul(c, b[k])));
  norms[i] = sub(norms[i], mul(tangent, overlap));
  norms[j] = add(norms[j], mul(tangent, overlap));
}
