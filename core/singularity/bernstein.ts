/** On its box, a polynomial lies between the least and the greatest of its Bernstein coefficients. */
import { inverse, Matrix } from 'ml-matrix';
import { greatestMagnitude, nodesFor, sampleGrid, strideOf, transform } from './tensor.ts';
import type { Polynomial } from './tensor.ts';

export interface Form {
  degrees: number[];
  coefficients: Float64Array;
  /** Nowhere in the box is the true polynomial further than this from the one held here. */
  allowance: number;
  /** No coefficient is larger, here or in any part of the box. */
  magnitude: number;
}

function basisAt(degree: number, share: number): number[] {
  let basis = [1];
  for (let step = 0; step < degree; step++) {
    const lower = basis;
    basis = [...lower, 0].map((value, i) => (1 - share) * value + share * (lower[i - 1] ?? 0));
  }
  return basis;
}

/** Rivlin's bound on Lebesgue's constant, and a little for the rounding of the nodes. */
const amplification = (degree: number) => 1.01 + (2 / Math.PI) * Math.log(degree + 1);

/**
 * Interpolates, and then measures how well that went. The difference from the true polynomial is
 * itself a polynomial of these degrees, so its size at the nodes bounds it throughout the box.
 */
export function bernsteinForm(polynomial: Polynomial, low: number[], high: number[]): Form {
  const { degrees } = polynomial;
  const { values, error } = sampleGrid(polynomial, low, high);
  const bases = degrees.map((degree) => nodesFor(degree).map((node) => basisAt(degree, node)));
  const inverses = bases.map((basis) => inverse(new Matrix(basis)).to2DArray());
  const coefficients = transform(values, inverses);
  const magnitude = greatestMagnitude(coefficients);

  const residual = greatestMagnitude(transform(coefficients, bases).map((v, i) => v - values[i]));
  // Each axis takes weighted means, with under 4 (degree + 1) roundings of half an epsilon each.
  const roundings = degrees.reduce((total, degree) => total + 4 * (degree + 1), 0);
  const atNodes = error + residual + roundings * Number.EPSILON * magnitude;
  const allowance = degrees.reduce((bound, degree) => bound * amplification(degree), atNodes);
  return { degrees, coefficients, allowance, magnitude };
}

/** The forms on the lower and upper halves of the box, by de Casteljau's algorithm. */
export function halve(form: Form, axis: number): [Form, Form] {
  const degree = form.degrees[axis];
  const stride = strideOf(form.degrees, axis);
  const upper = form.coefficients.slice();
  const lower = new Float64Array(upper.length);
  for (let block = 0; block < upper.length; block += (degree + 1) * stride) {
    for (let step = 0; step <= degree; step++) {
      const shift = step * stride;
      for (let at = block; at < block + stride; at++) lower[at + shift] = upper[at];
      const end = block + (degree - step) * stride;
      for (let at = block; at < end; at++) upper[at] = 0.5 * (upper[at] + upper[at + stride]);
    }
  }
  const allowance = form.allowance + degree * Number.EPSILON * form.magnitude;
  return [
    { ...form, coefficients: lower, allowance },
    { ...form, coefficients: upper, allowance },
  ];
}

/** 1 or -1 if the polynomial is proved to have that sign throughout the box, else 0. */
export function provedSign({ coefficients, allowance }: Form): number {
  const sign = Math.sign(coefficients[0]);
  for (let i = 0; i < coefficients.length; i++) if (!(sign * coefficients[i] > allowance)) return 0;
  return sign;
}

/** Prime to every degree + 1 in use, so that the coefficients looked at are well spread. */
const SKIP = 23;

/** For each axis, an estimate of how far the coefficients stray from the values. It only steers. */
export function roughness({ degrees, coefficients }: Form): number[] {
  const skip = coefficients.length > SKIP ** 2 ? SKIP : 1;
  return degrees.map((degree, axis) => {
    const stride = strideOf(degrees, axis);
    let greatest = 0;
    for (let at = 0; at < coefficients.length; at += skip) {
      if (Math.floor(at / stride) % (degree + 1) > degree - 2) continue;
      const bend = coefficients[at] - 2 * coefficients[at + stride] + coefficients[at + 2 * stride];
      greatest = Math.max(greatest, Math.abs(bend));
    }
    return (greatest * degree) / 8;
  });
}
