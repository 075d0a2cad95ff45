import {
  determinant,
  inverse,
  Matrix,
  QrDecomposition,
  SingularValueDecomposition,
} from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { invert, singularValueRatio } from '../../core/kernel/matrix.ts';
import { Random } from '../../core/math/random.ts';

describe.each([3, 6])('a random matrix of size %i', (size) => {
  const random = new Random(size);
  const draw = () => Matrix.random(size, size, { random: () => random.normal() });

  test('has the inverse and the determinant that a library finds', () => {
    for (let trial = 0; trial < 100; trial++) {
      const matrix = draw();
      // A zero on the diagonal would stop an elimination that does not pivot.
      matrix.set(0, 0, 0);
      const ours = invert(matrix.to2DArray());
      const wanted = inverse(matrix).transpose();
      expect(Matrix.sub(ours.columns, wanted).norm() / wanted.norm()).toBeLessThan(1e-10);
      expect(ours.determinant / determinant(matrix)).toBeCloseTo(1, 9);
      ours.columnNorms.forEach((norm, i) => {
        expect(norm / wanted.getRowVector(i).norm() ** 2).toBeCloseTo(1, 9);
      });
    }
  });

  test('has the ratio of singular values that a library finds', () => {
    for (let trial = 0; trial < 300; trial++) {
      const matrix = draw();
      const wanted = 1 / new SingularValueDecomposition(matrix).condition;
      expect(singularValueRatio(matrix.to2DArray())).toBeCloseTo(wanted, 9);
    }
  });

  test.each([0, 1e-7, 1e-3])('keeps that ratio when singular values lie %d apart', (gap) => {
    const rotation = () => new QrDecomposition(draw()).orthogonalMatrix;
    const values = Array.from({ length: size }, (_, i) => (i < size / 2 ? 1 : 2) + gap * i);
    for (let trial = 0; trial < 100; trial++) {
      const matrix = rotation().mmul(Matrix.diag(values)).mmul(rotation());
      expect(singularValueRatio(matrix.to2DArray())).toBeCloseTo(values[0] / values.at(-1), 7);
    }
  });
});
