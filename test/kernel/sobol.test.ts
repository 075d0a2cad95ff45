import { expect, test } from 'vitest';
import { sobolDigits, sobolDirections, sobolPoints } from '../../core/math/sobol.ts';

test('every coordinate of 256 points falls once in each of 256 slices', () => {
  const points = sobolPoints(6, 256, 7);
  for (let axis = 0; axis < 6; axis++) {
    expect(new Set(points.map((point) => Math.floor(point[axis] * 256))).size).toBe(256);
  }
});

test('every pair of coordinates fills a 4 by 4 grid evenly', () => {
  const points = sobolPoints(6, 256, 7);
  for (let first = 0; first < 6; first++) {
    for (let second = 0; second < first; second++) {
      const counts = new Array(16).fill(0);
      for (const point of points) {
        counts[4 * Math.floor(4 * point[first]) + Math.floor(4 * point[second])]++;
      }
      expect(counts).toEqual(new Array(16).fill(16));
    }
  }
});

test('a later stretch continues the sequence', () => {
  const directions = sobolDirections(3)[4];
  expect(sobolDigits(directions, 40, 24)).toEqual(sobolDigits(directions, 0, 64).slice(40));
});
