/** Round numbers for axes. */
import { formatNumber } from '../../core/format.ts';

export type Range = readonly [number, number];

export interface Scale {
  min: number;
  max: number;
  step: number;
}

/** The least of 1, 2 or 5 times a power of ten that is no less than `wanted`. */
export function roundStep(wanted: number): number {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return power * ([1, 2, 5].find((factor) => factor * power >= wanted * (1 - 1e-9)) ?? 10);
}

export function isNumber(value: number | null | undefined): value is number {
  return Number.isFinite(value);
}

/** The range of the finite values, widened if they are all alike. */
export function rangeOf(values: readonly (number | null | undefined)[]): Range {
  const finite = values.filter(isNumber);
  if (finite.length === 0) return [0, 1];
  const low = finite.reduce((a, b) => Math.min(a, b));
  const high = finite.reduce((a, b) => Math.max(a, b));
  if (high - low > 1e-9 * Math.abs(high)) return [low, high];
  const room = Math.abs(high) / 10 || 1;
  return [low - room, high + room];
}

export function scaleWithStep([low, high]: Range, step: number): Scale {
  const slack = 1e-9;
  const min = Math.floor(low / step + slack) * step;
  return { min, max: Math.ceil(high / step - slack) * step, step };
}

export function roundScale(range: Range, mostSteps: number): Scale {
  return scaleWithStep(range, roundStep((range[1] - range[0]) / Math.max(3, mostSteps)));
}

/** The multiples of the step that lie within a scale. */
export function ticksOf({ min, max, step }: Scale): number[] {
  const first = Math.ceil(min / step - 1e-6);
  const count = Math.floor(max / step + 1e-6) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

const exponentOf = (value: number) => Math.floor(Math.log10(value) + 1e-9);

/** Gives every tick of a scale the same number of decimals, and no more than tell them apart. */
export function tickFormat({ min, max, step }: Scale): (value: number) => string {
  const magnitude = exponentOf(Math.max(Math.abs(min), Math.abs(max), step));
  const digits = (count: number) => Math.min(15, Math.max(0, count - exponentOf(step)));
  const isPlain = magnitude >= -4 && magnitude < 6;
  const write = (value: number) =>
    isPlain
      ? value.toFixed(digits(0))
      : `${(value / 10 ** magnitude).toFixed(digits(magnitude))}e${magnitude}`;
  return (value) => {
    if (Math.abs(value) < step / 2) return isPlain ? write(0) : '0';
    return write(value).replaceAll('-', '−');
  };
}

/** A value as a tooltip shows it. */
export function readout(value: number | null | undefined, significant = 5): string {
  return isNumber(value) ? formatNumber(value, significant).replaceAll('-', '−') : '–';
}
