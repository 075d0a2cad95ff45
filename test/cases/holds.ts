import { expect } from 'vitest';
import type { Expectation } from '../support/cases.ts';

export function expectAll(output: unknown, expectations: Expectation[]): void {
  expect(expectations).not.toHaveLength(0);
  for (const { path, near, within, atLeast, atMost, equals } of expectations) {
    const actual = path.split('.').reduce((value, key) => value?.[key], output);
    if (equals !== undefined) expect(actual, path).toEqual(equals);
    if (atLeast !== undefined) expect(actual, path).toBeGreaterThanOrEqual(atLeast);
    if (atMost !== undefined) expect(actual, path).toBeLessThanOrEqual(atMost);
    if (near === undefined) continue;
    const [got, wanted] = [actual, near].map((figures) => [figures].flat(2));
    expect(got, path).toHaveLength(wanted.length);
    wanted.forEach((figure, i) => {
      expect(got[i], path).toBeTypeOf('number');
      expect(Math.abs(got[i] - figure), path).toBeLessThanOrEqual(within);
    });
  }
}
