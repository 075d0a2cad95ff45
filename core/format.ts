/** How figures are written for people, alike in the window and in the terminal. */
import type { MetricInfo } from './analysis/metrics/metrics.ts';
import type { Quantity } from './analysis/results.ts';
import type { Units } from './project/types.ts';

/** JSON has no NaN and no infinity. */
export const finiteOrNull = (value: number) => (Number.isFinite(value) ? value : null);

/** To so many significant digits, without trailing zeros; very large and small with an exponent. */
export function formatNumber(value: number, significant = 5): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    return Number(value.toPrecision(significant)).toExponential().replace('e+', 'e');
  }
  return String(Number(value.toPrecision(significant)));
}

export function unitLabel(quantity: Quantity, units: Units): string {
  if (quantity === 'angle') return '°';
  if (quantity === 'number' || units === 'none') return '';
  return units === 'um' ? 'µm' : units;
}

export function formatQuantity(value: number, quantity: Quantity, units: Units, digits = 5) {
  const unit = unitLabel(quantity, units);
  return `${formatNumber(value, digits)}${quantity === 'length' && unit ? ' ' : ''}${unit}`;
}

/** To one digit, rounded up: an error is never shown smaller than it is. */
function roundedUp(error: number): number {
  const step = 10 ** Math.floor(Math.log10(error));
  return Number((Math.ceil(error / step) * step).toPrecision(1));
}

const grouped = (value: number) => value.toLocaleString('en-US').replaceAll(',', '\u202f');

/** With the thousands of a long number set apart. */
export function formatFigure(value: number, digits = 4): string {
  const isLong = Math.abs(value) >= 1e4 && Math.abs(value) < 1e9;
  return isLong ? grouped(Number(value.toPrecision(digits))) : formatNumber(value, digits);
}

function formatVolume(value: number, error: number): { value: string; error: string } {
  if (value <= 0 || error <= 0) {
    return {
      value: formatFigure(value, 5),
      error: error > 0 ? `± ${formatFigure(roundedUp(error), 1)}` : '',
    };
  }
  const certain = Math.floor(Math.log10(value)) - Math.floor(Math.log10(roundedUp(error))) + 1;
  const digits = Math.min(6, Math.max(2, certain));
  return { value: formatFigure(value, digits), error: `± ${formatFigure(roundedUp(error), 1)}` };
}

/** A figure that rounds to zero has no sign. */
const fixed = (value: number, decimals: number) =>
  value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');

/** `error` is written with its ± sign, and is empty for an exact figure. */
export function formatMetric(
  { kind }: Pick<MetricInfo, 'kind'>,
  value: number | null,
  error: number | null = null,
): { value: string; error: string } {
  if (value === null) return { value: '–', error: '' };
  if (kind === 'volume') return formatVolume(value, error ?? 0);
  if (kind === 'quantity') {
    const plusMinus = error ? `± ${formatNumber(roundedUp(error))}` : '';
    return { value: formatFigure(value, 4), error: plusMinus };
  }
  if (kind === 'angle') return { value: `${fixed(value, 2)}°`, error: '' };

  const [factor, decimals, unit] = kind === 'share' ? [100, 2, '%'] : [1, 4, ''];
  const last = 10 ** -decimals;
  const spread = error ? Math.max(last, roundedUp(error * factor)) : 0;
  const plusMinus = spread ? `± ${spread.toFixed(decimals)}${unit}` : '';
  // Rounding must not hide that part of a task is out of reach.
  if (kind === 'share' && value < 1 && value * factor > 100 - last) {
    return { value: `${100 - last}%`, error: plusMinus };
  }
  if (kind === 'margin' && value < 0 && value > -last) {
    return { value: formatNumber(value, 2), error: plusMinus };
  }
  return { value: `${fixed(value * factor, decimals)}${unit}`, error: plusMinus };
}

export const withUnit = (label: string, unit?: string) => (unit ? `${label} (${unit})` : label);
