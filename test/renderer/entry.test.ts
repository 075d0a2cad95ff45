import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseEntry, stepFor } from '../../renderer/editing/entry.ts';

describe('an entry in a field', () => {
  it.each([
    ['12,5', 12.5],
    [' -0.25 ', -0.25],
    ['−3', -3],
    ['1,5e3', 1500],
    ['12 mm', 12],
    ['=rb * 0,5', 'rb * 0.5'],
    ['cos(22,5)', 'cos(22.5)'],
    ['max(1,5)', 'max(1,5)'],
    ['min(a, (2,5)) * 0,5', 'min(a, (2.5)) * 0.5'],
    ['0,125', 0.125],
    ['1234,567', 1234.567],
    ['max(1,200)', 'max(1,200)'],
    ['10 000', 10000],
    ['1\u202f200,5', 1200.5],
    ['', undefined],
  ])('reads %j as %j', (typed, expected) => {
    expect(parseEntry(typed, 'mm')).toBe(expected);
  });

  it('leaves a foreign unit, hexadecimal and overflow for the formula reader to refuse', () => {
    for (const typed of ['12 cm', '0x10', '1e999']) expect(parseEntry(typed, 'mm')).toBe(typed);
  });

  it.each([
    ['1,200', 'Write 1200 or 1.200.'],
    ['rb <= 10,000', 'Write 10000 or 10.000.'],
    ['1,000,000', 'Write 1000000.'],
  ])('refuses %j, whose comma could set off thousands', (typed, mend) => {
    expect(() => parseEntry(typed)).toThrow(mend);
  });

  it('reads back any number exactly, with either decimal mark', () => {
    const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(parseEntry(String(value))).toBe(value + 0);
      fc.pre(!/\.\d{3}(?!\d)/.test(String(value)));
      expect(parseEntry(String(value).replace('.', ','))).toBe(value + 0);
    });
    fc.assert(property, { seed: 1 });
  });
});

it('gives a slider between a hundred and a thousand steps at any scale', () => {
  for (const span of [0.003, 1.7, 360, 52_000]) {
    const steps = span / stepFor([0, span]);
    expect(steps).toBeGreaterThanOrEqual(100);
    expect(steps).toBeLessThan(1000);
  }
});
