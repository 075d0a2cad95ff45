/** Results as cells and sentences, the same in every command. */
import { METRICS } from '../core/analysis/metrics.ts';
import type { Advice, Quantity } from '../core/analysis/results.ts';
import { formatMetric, formatNumber, unitLabel } from '../core/format.ts';
import type { Pose, Units } from '../core/project/types.ts';
import { wrap } from './terminal/text.ts';

export const NO_VALUE = '–';

export function numberText(value: number | null, significant?: number): string {
  return value === null ? NO_VALUE : formatNumber(value, significant);
}

export function signed(value: number | null): string {
  if (value === null) return '';
  return `${value > 0 ? '+' : ''}${formatNumber(value, 3)}`;
}

export function withUnit(value: number, quantity: Quantity, units: Units): string {
  const gap = quantity === 'angle' ? '' : ' ';
  return `${formatNumber(value)}${gap}${unitLabel(quantity, units)}`.trim();
}

/** As `--at` takes it. */
export function poseText(pose: Pose): string {
  const round = (value: number) => Number(value.toPrecision(6));
  const items = Object.entries(pose).map(([name, value]) => `${name}=${round(value)}`);
  return items.join(',');
}

/** Two cells: the value, and its error if it has one. */
export function metricCells(id: string, value: number | null, error: number | null): string[] {
  const info = METRICS.find((metric) => metric.id === id);
  if (info === undefined || value === null) return [numberText(value), ''];
  const text = formatMetric(info, value, error);
  return [text.value, text.error];
}

export function adviceLines(advice: Advice[]): string[] {
  return advice.flatMap(({ severity, message, remedy, witness }) => {
    const lead = severity === 'warning' ? 'Warning: ' : 'Note: ';
    const see = witness ? ` See it with: pose --at ${poseText(witness)}` : '';
    return wrap(`${message} ${remedy}${see}`, lead);
  });
}
