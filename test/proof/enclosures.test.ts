import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { columnsAt } from '../../core/analysis/places.ts';
import { boundsOf, encloseCentred } from '../../core/kernel/centred.ts';
import { Kernel } from '../../core/kernel/kernel.ts';
import { encloseOutward } from '../../core/kernel/outward.ts';
import {
  add,
  apply,
  div,
  Graph,
  max,
  min,
  mul,
  OPERATIONS,
  sin,
  sqrt,
  square,
  sub,
  type Operation,
  type Scalar,
} from '../../core/kernel/scalar.ts';

type Formula = (x: Scalar, y: Scalar, z: Scalar) => Scalar;
type Range = [number, number];

/** Both enclosures of a formula over three ranges, and its compiled value at a point. */
function compile(formula: Formula) {
  const graph = new Graph();
  const point = [0, 1, 2].map(() => graph.input(true));
  const ends = point.map(() => ({ low: graph.input(true), high: graph.input(true) }));
  const ranges = new Map(point.map((input, i) => [input, ends[i]]));
  const value = formula(point[0], point[1], point[2]);
  const [[plain], [form]] = [encloseOutward([value], ranges), encloseCentred([value], ranges)];
  const intervals = [plain, boundsOf(form)].flatMap(({ low, high }) => [low, high]);
  const columns = [value, ...intervals, form.centre, form.error, ...form.slopes];
  const inputs = [...point, ...ends.flatMap(({ low, high }) => [low, high])];
  const kernel = new Kernel({ uniforms: [], inputs, columns }, 'double');
  return (box: Range[], at = box.map(([low]) => low)) => {
    const row = columnsAt(kernel, [[...at, ...box.flat()]]).map((column) => column[0]);
    const [centre, error, ...slopes] = row.slice(5);
    return { value: row[0], intervals: [row.slice(1, 3), row.slice(3, 5)], centre, error, slopes };
  };
}

const FORMULAS: Record<string, Formula> = {
  square: (x) => square(x),
  'a chain': (x, y, z) => div(sin(mul(x, y)), add(1, sqrt(add(square(z), square(sub(x, y)))))),
  'a clamped quotient': (x, y, z) => min(1, max(z, div(x, y))),
};
for (const [name, compute] of Object.entries(OPERATIONS)) {
  FORMULAS[name] = (...args) => apply(name as Operation, ...args.slice(0, compute.length));
}

const ordinary = fc.integer({ min: -8000, max: 8000 }).map((n) => n / 1000);
const awkward = fc.constantFrom(0, -0, Math.PI, -Math.PI / 2, 1e-35, 1e-200, 1e9, -1e200);
const end = fc.oneof({ arbitrary: ordinary, weight: 4 }, awkward, fc.double({ noNaN: true }));
const range = fc.oneof(
  fc.tuple(end, end).map((ends) => ends.sort((a, b) => a - b) as Range),
  fc.tuple(end, fc.constantFrom(0, 1e-9, 0.01, 0.5)).map(([low, by]): Range => [low, low + by]),
);
const share = fc.oneof(
  fc.constantFrom(0, 1),
  fc.nat(64).map((n) => n / 64),
);
const three = <Value>(each: fc.Arbitrary<Value>) => fc.tuple(each, each, each);

describe.each(Object.entries(FORMULAS))('%s', (_, formula) => {
  test('every sampled value lies within its intervals and between its planes', () => {
    const enclose = compile(formula);
    let bounded = 0;
    const holds = fc.property(three(range), three(share), (box, shares) => {
      const at = box.map(([low, high], i) => {
        const within = Math.min(high, Math.max(low, low * (1 - shares[i]) + high * shares[i]));
        return Number.isNaN(within) ? low : within;
      });
      const { value, intervals, centre, error, slopes } = enclose(box, at);
      const plane = slopes.reduce((total, slope, i) => total + slope * (2 * shares[i] - 1), centre);
      if (Number.isFinite(error)) bounded++;
      return [value, formula(at[0], at[1], at[2]) as number].every((sampled) => {
        const isFinite = (ends: number[]) => ends.every(Number.isFinite);
        if (Number.isNaN(sampled)) return !intervals.some(isFinite);
        const isOutside = intervals.some(([low, high]) => sampled < low || sampled > high);
        return !isOutside && !(Math.abs(sampled - plane) > error);
      });
    });
    fc.assert(holds, { seed: 6, numRuns: 1500 });
    expect(bounded).toBeGreaterThan(400);
  });
});

const cube = (low: number, high: number): Range[] => [0, 1, 2].map(() => [low, high]);

test('what rounding loses is still enclosed, among constants of a batch too', () => {
  const graph = new Graph();
  const uniform = graph.input(false);
  const lost = sub(add(uniform, 1e-20), uniform);
  const bounds = [
    encloseOutward([lost], new Map())[0],
    boundsOf(encloseCentred([lost], new Map())[0]),
  ];
  const columns = [lost, ...bounds.map(({ high }) => high)];
  const kernel = new Kernel({ uniforms: [uniform], inputs: [], columns }, 'double');
  kernel.uniforms[0] = 1;
  const [[computed], ...highs] = columnsAt(kernel, [[]]);
  expect(computed).toBe(0);
  for (const [high] of highs) expect(high).toBeGreaterThan(1e-20);
});

test('a pole is not hidden by taking the greater of two', () => {
  const { intervals } = compile((x) => max(0, div(1, x)))(cube(-1, 1));
  for (const [, high] of intervals) expect(high < Infinity).toBe(false);
});

test('the gap between the planes shrinks with the square of the box', () => {
  const enclose = compile(FORMULAS['a chain']);
  const ratio = enclose(cube(1, 1.1)).error / enclose(cube(1, 1.01)).error;
  expect(ratio).toBeGreaterThan(80);
});
