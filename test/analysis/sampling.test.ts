import { expect, test } from 'vitest';
import { wholeBox } from '../../core/analysis/integrals/cells.ts';
import { Integral, SCRAMBLES, TERMS } from '../../core/analysis/integrals/integral.ts';
import { sift } from '../../core/analysis/integrals/sift.ts';
import { Kernel } from '../../core/kernel/kernel.ts';
import { Graph, select, sub, type Scalar } from '../../core/kernel/scalar.ts';
import { minus, norm, type Vector } from '../../core/kernel/vector.ts';

const SIDE = 16;
const CELLS = {
  count: SIDE ** 3,
  divisions: [SIDE, SIDE, SIDE],
  indices: [1, SIDE, SIDE ** 2].map((stride) =>
    Int32Array.from({ length: SIDE ** 3 }, (_, cell) => Math.floor(cell / stride) % SIDE),
  ),
};

function ball(radius: number, marginOf: (depth: Scalar) => Scalar) {
  const graph = new Graph();
  const inputs = [0, 1, 2].map(() => graph.input(true));
  const depth = sub(radius, norm(minus(inputs as unknown as Vector, [0.43, 0.51, 0.57])));
  const sums: Scalar[] = Object.keys(TERMS).map(() => 0);
  sums[TERMS.volume] = select(depth, 1, 0);
  const kernel = new Kernel({ uniforms: [], inputs, columns: [marginOf(depth)], sums }, 'double');
  return { kernel, volume: (4 / 3) * Math.PI * radius ** 3 };
}

function siftedVolume(kernel: Kernel, seed: number) {
  const strata = sift(kernel, CELLS, -seed);
  const sampled = strata(0).reduce((total, { cells }) => total + cells.count, 0);
  const integral = new Integral(kernel, CELLS, seed, SCRAMBLES, strata).begin(1);
  return { ...integral.ratio('volume'), sampled };
}

test('few of the cells far from a ball are sampled, and its volume is as sure as before', () => {
  const { kernel, volume } = ball(0.15, (depth) => depth);
  const { value, error, sampled } = siftedVolume(kernel, 1);
  expect(sampled).toBeLessThan(CELLS.count / 5);
  expect(Math.abs(value - volume)).toBeLessThan(2 * error);
  expect(error).toBeLessThan(0.03 * volume);
});

test('a margin that calls every cell remote costs precision, but brings no bias', () => {
  const { kernel, volume } = ball(0.3, () => -1);
  const estimates = Array.from({ length: 100 }, (_, seed) => siftedVolume(kernel, seed + 1));
  const mean = estimates.reduce((total, { value }) => total + value, 0) / estimates.length;
  expect(mean / volume).toBeCloseTo(1, 1.5);
  const covered = estimates.filter(({ value, error }) => Math.abs(value - volume) <= error);
  expect(covered.length).toBeGreaterThanOrEqual(90);
});

test('an error still covers the truth 95 times in 100 when sampling stops as soon as it is small', () => {
  const { kernel, volume } = ball(0.4, (depth) => depth);
  const cube = wholeBox({ ranged: [0, 1, 2] });
  const SEEDS = 1500;
  let covered = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const integral = new Integral(kernel, cube, seed, SCRAMBLES).begin(512);
    while (integral.ratio('volume').error > 0.015 * volume) integral.double();
    const { value, error } = integral.ratio('volume');
    covered += Number(Math.abs(value - volume) <= error);
  }
  expect(covered / SEEDS).toBeGreaterThan(0.935);
});
