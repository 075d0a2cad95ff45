/** Metrics and their changes, worded the same way in every view. */
import { METRICS, type MetricInfo } from '../../core/analysis/metrics/metrics.ts';
import { formatMetric, formatNumber } from '../../core/format.ts';

export interface Change {
  text: string;
  verdict: 'better' | 'worse' | 'muted';
}

/** Less than this share of a figure is rounding, not a change. */
const ROUNDING = 1e-6;

export function findMetric(id: string): MetricInfo | undefined {
  return METRICS.find((metric) => metric.id === id.trim());
}

/** A figure, and the note that is set small beside it: its error and its unit. */
export function wordMetric(
  metric: MetricInfo,
  value: number | null,
  error: number | null,
  unit = '',
): { value: string; note: string } {
  const written = formatMetric(metric, value, error);
  return { value: written.value, note: `${written.error} ${value === null ? '' : unit}`.trim() };
}

function sizeOfChange(metric: MetricInfo | undefined, size: number, from: number): string {
  if (metric?.kind === 'volume' && from > 0) return `${formatNumber((100 * size) / from, 3)}%`;
  if (metric?.kind === 'quantity' && from > 0) return `${((100 * size) / from).toFixed(1)}%`;
  if (metric?.kind === 'share') return `${formatNumber(100 * size, 2)} pt`;
  if (metric?.kind === 'index' || metric?.kind === 'margin') return size.toFixed(4);
  return formatNumber(size, 3);
}

/** Null where there is no change to speak of: none greater than `uncertainty`, or than shows. */
export function describeChange(
  metric: MetricInfo | undefined,
  [from, to]: [number | null, number | null],
  uncertainty = 0,
): Change | null {
  if (from === null || to === null) return null;
  const size = Math.abs(to - from);
  const text = sizeOfChange(metric, size, from);
  if (size <= Math.max(uncertainty, ROUNDING * Math.abs(from)) || !/[1-9]/.test(text)) return null;
  const rose = to > from;
  const improved = rose === (metric?.better === 'higher');
  const verdict = improved ? 'better' : 'worse';
  return { text: `${rose ? '+' : '−'}${text}`, verdict: metric?.better ? verdict : 'muted' };
}
