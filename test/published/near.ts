import { expect } from 'vitest';

export function expectNear(
  actual: number | null | undefined,
  wanted: number,
  within: number,
): void {
  expect(actual).toBeGreaterThanOrEqual(wanted - within);
  expect(actual).toBeLessThanOrEqual(wanted + within);
}
