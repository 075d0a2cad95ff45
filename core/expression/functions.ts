import { cosDegrees, sinDegrees, toDegrees } from '../math/angles.ts';

export interface FormulaFunction {
  /** The fewest and the most arguments. */
  arity: [number, number];
  compute: (...args: number[]) => number;
}

/** Angles are in degrees. */
export const FUNCTIONS = new Map<string, FormulaFunction>([
  ['sqrt', { arity: [1, 1], compute: Math.sqrt }],
  ['abs', { arity: [1, 1], compute: Math.abs }],
  ['min', { arity: [1, Infinity], compute: Math.min }],
  ['max', { arity: [1, Infinity], compute: Math.max }],
  ['sin', { arity: [1, 1], compute: sinDegrees }],
  ['cos', { arity: [1, 1], compute: cosDegrees }],
  ['tan', { arity: [1, 1], compute: (angle) => sinDegrees(angle) / cosDegrees(angle) }],
  ['asin', { arity: [1, 1], compute: (ratio) => toDegrees(Math.asin(ratio)) }],
  ['acos', { arity: [1, 1], compute: (ratio) => toDegrees(Math.acos(ratio)) }],
  ['atan', { arity: [1, 1], compute: (ratio) => toDegrees(Math.atan(ratio)) }],
  ['atan2', { arity: [2, 2], compute: (y, x) => toDegrees(Math.atan2(y, x)) }],
]);

export const CONSTANTS = new Map([['pi', Math.PI]]);
