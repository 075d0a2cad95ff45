import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateFormula } from '../../core/expression/evaluate.ts';
import { resolveParameters } from '../../core/expression/parameters.ts';
import { parseComparison } from '../../core/expression/parse.ts';
import { InputError } from '../../core/index.ts';

test.each([
  ['1 + 2*3', 7],
  ['2*b^2', 18],
  ['-2^2', -4],
  ['(-2)^2', 4],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['8/4/2 - 1 - 1', -1],
  ['0 + -1*b', -3],
  ['1.5e2 + .5', 150.5],
  ['sin(30) + cos(60) + tan(45)', 2],
  ['asin(1) + acos(0) + atan(1) + atan2(1, -1)', 360],
  ['min(b, 2, 5) + max(b, 2) + abs(-1) + sqrt(16)', 10],
  ['2 × θ − pi/pi', 9],
])('%s is %d', (formula, value) => {
  expect(evaluateFormula(formula, { b: 3, θ: 5 })).toBeCloseTo(value, 12);
});

test('sines and cosines of right angles are exact', () => {
  const values = ['sin(180)', 'cos(90)', 'cos(-270)', 'sin(-90)'].map((f) =>
    evaluateFormula(f, {}),
  );
  expect(values).toEqual([0, 0, 0, -1]);
});

test.each([
  ['2 b', /"b" at character 3.*Write \* between factors/],
  ['1,5', /decimals with a point/],
  ['2**3', /powers with \^/],
  ['(1 + b', /Close the bracket/],
  ['sinn(30)', /Did you mean "sin"/],
  ['atan2(1)', /Give it 2/],
  ['bb + 1', /"bb".*unknown.*Did you mean "b"/],
  ['sqrt(-b)', /no finite value/],
  ['tan(90)', /no finite value/],
  ['', /where a value should be/],
  ['constructor', /unknown/],
  ['process.exit(1)', /no function/],
  ['('.repeat(500) + '1' + ')'.repeat(500), /nests more than/],
  ['1+'.repeat(5000) + '1', /longer than/],
])('formula %# is refused with a mend', (formula, message) => {
  expect(() => evaluateFormula(formula, { b: 3 })).toThrow(message);
});

test('parameters refer to each other in any order, and keep their own', () => {
  const values = resolveParameters({ c: 'a + b', b: 'a * 2', a: 3 }, []);
  expect(Object.entries(values)).toEqual([
    ['c', 9],
    ['b', 6],
    ['a', 3],
  ]);
});

test('a cycle is spelled out', () => {
  expect(() => resolveParameters({ x: 'a', a: 'b', b: 'c + 1', c: 'a' }, [])).toThrow(
    'a → b → c → a',
  );
});

test('any text gives a finite number or a refusal', () => {
  const piece = fc.constantFrom(...'1 2.5 b pi + - * / ^ ( ) , sin( min( <= e . " \\'.split(' '));
  const text = fc.oneof(
    fc.array(piece).map((pieces) => pieces.join('')),
    fc.string({ unit: 'binary' }),
  );
  const holds = fc.property(text, (formula) => {
    try {
      return Number.isFinite(evaluateFormula(formula, { b: 3 }));
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 3000 });
});

test.each([
  ['10 <= rb <= 12', 'Write one constraint for each.'],
  ['task.coverage >= 99%', '0.99 for 99%'],
])('the constraint %j is refused with its own mend', (text, mend) => {
  expect(() => parseComparison(text, [])).toThrow(mend);
});
