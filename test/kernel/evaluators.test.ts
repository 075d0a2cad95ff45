import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enclose } from '../../core/kernel/interval.ts';
import { Kernel } from '../../core/kernel/kernel.ts';
import {
  add,
  apply,
  div,
  Graph,
  max,
  mul,
  nodesUnder,
  OPERATIONS,
  sqrt,
  square,
  type Operation,
} from '../../core/kernel/scalar.ts';
import { schedule } from '../../core/kernel/schedule.ts';
import { Random } from '../../core/math/random.ts';

const NAMES = Object.keys(OPERATIONS) as Operation[];

function traced(operation: Operation) {
  const graph = new Graph();
  const inputs = Array.from({ length: OPERATIONS[operation].length }, () => graph.input(true));
  return { inputs, result: apply(operation, ...inputs) };
}

describe.each([
  ['single', 3e-6],
  ['double', 1e-14],
] as const)('in %s precision', (precision, tolerance) => {
  test.each(NAMES)('%s agrees with plain doubles', (operation) => {
    const { inputs, result } = traced(operation);
    const kernel = new Kernel({ uniforms: [], inputs, columns: [result] }, precision);
    const random = new Random(1);
    for (const input of kernel.inputs) input.set(input.map(() => 20 * random.uniform() - 10));
    kernel.run(1001);
    for (let row = 0; row < 1001; row++) {
      const exact = OPERATIONS[operation](...kernel.inputs.map((input) => input[row]));
      const got = kernel.columns[0][row];
      if (Number.isNaN(exact)) expect(got).toBeNaN();
      else
        expect(Math.abs(got - exact)).toBeLessThanOrEqual(tolerance * Math.max(1, Math.abs(exact)));
    }
  });

  test('sums and minima are taken over the rows asked for, with the uniforms given', () => {
    const graph = new Graph();
    const [x, factor] = [graph.input(true), graph.input(false)];
    const term = mul(x, square(factor));
    const program = { uniforms: [factor], inputs: [x], sums: [term, 1], minima: [term] };
    const kernel = new Kernel(program, precision);
    kernel.inputs[0].set([5, 1, 4, 2, 8, 7, 3, 6, -100]);
    kernel.uniforms[0] = 2;
    kernel.run(8);
    expect([...kernel.sums, ...kernel.minima]).toEqual([144, 8, 4]);
  });

  test('a graph too long for one loop gives every row, sum and minimum', () => {
    const graph = new Graph();
    const [x, y, factor] = [graph.input(true), graph.input(true), graph.input(false)];
    // Each term reads the one before, one far back and an input, so values pass between loops.
    const termsOf = (first, second, scale) => {
      const terms = [first, second];
      for (let i = 2; i < 700; i++) {
        const mixed = add(mul(0.5, terms[i - 1]), mul(0.25, terms[i >> 2]));
        terms.push(add(mixed, mul(i % 2 ? first : second, div(scale, i))));
      }
      return [terms[699], terms[3], terms[350], first, terms[350], square(scale), 7];
    };
    const roots = termsOf(x, y, factor);
    const results = { columns: roots, sums: roots, minima: roots };
    const kernel = new Kernel({ uniforms: [factor], inputs: [x, y], ...results }, precision);
    expect(schedule(roots, precision).stages.length).toBeGreaterThan(4);
    const random = new Random(2);
    for (const input of kernel.inputs) input.set(input.map(() => random.uniform()));
    kernel.uniforms[0] = 3;
    const rows = 300;
    kernel.run(rows);
    const [xs, ys] = kernel.inputs;
    const exact = Array.from({ length: rows }, (_, row) => termsOf(xs[row], ys[row], 3));
    roots.forEach((_, i) => {
      const column = exact.map((row) => row[i]);
      const errors = column.map((value, row) => Math.abs(kernel.columns[i][row] / value - 1));
      expect(Math.max(...errors)).toBeLessThan(tolerance);
      expect(kernel.sums[i] / column.reduce((a, b) => a + b)).toBeCloseTo(1, 5);
      expect(kernel.minima[i]).toBeCloseTo(Math.min(...column), 5);
      expect(kernel.columns[i][rows]).toBe(0);
    });
  });

  test('max(0, x) turns 0/0 into 0, as it does on plain numbers', () => {
    const x = new Graph().input(true);
    const kernel = new Kernel(
      { uniforms: [], inputs: [x], columns: [max(0, div(x, x))] },
      precision,
    );
    kernel.run(1);
    expect([kernel.columns[0][0], max(0, div(0, 0))]).toEqual([0, 0]);
  });
});

test('equal subexpressions are one node, and zeros and ones leave none', () => {
  const graph = new Graph();
  const [x, y] = [graph.input(true), graph.input(true)];
  const result = add(sqrt(add(x, y)), add(mul(0, x), mul(sqrt(add(y, x)), 1)));
  const operations = nodesUnder([result]).map((node) => node.operation);
  expect(operations).toEqual(['input', 'input', 'add', 'sqrt', 'add']);
});

test.each(NAMES)('an interval of %s holds every value within it', (operation) => {
  const { inputs, result } = traced(operation);
  const range = fc.record({
    low: fc.double({ min: -8, max: 8, noNaN: true }),
    width: fc.double({ min: 1e-3, max: 8, noNaN: true }),
    at: fc.double({ min: 0, max: 1, noNaN: true }),
  });
  const ranges = fc.array(range, { minLength: inputs.length, maxLength: inputs.length });
  const holds = fc.property(ranges, (drawn) => {
    const value = OPERATIONS[operation](...drawn.map(({ low, width, at }) => low + at * width));
    // A quotient's bounds stop at 1e18, far beyond any figure of a machine.
    const divisor = operation === 'div' ? drawn[1].low + drawn[1].at * drawn[1].width : 1;
    fc.pre(Math.abs(divisor) > 1e-15 && !Number.isNaN(value));
    const boxes = drawn.map(
      ({ low, width }, i) => [inputs[i], { low, high: low + width }] as const,
    );
    const [bounds] = enclose([result], new Map(boxes));
    const rounding = 1e-12 * Math.max(1, Math.abs(value));
    expect(value).toBeGreaterThanOrEqual(bounds.low - rounding);
    expect(value).toBeLessThanOrEqual(bounds.high + rounding);
  });
  fc.assert(holds, { seed: 1, numRuns: 400 });
});
