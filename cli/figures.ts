/** Results as cells and sentences, the same in every command. */
import { METRICS } from '../core/analysis/metrics/metrics.ts';
import type { Advice } from '../core/analysis/results.ts';
import { formatMetric, formatNumber } from '../core/format.ts';
import type { Pose } from '../core/project/types.ts';
import type { SurveyStatus } from '../core/survey/survey.ts';
import { wrap } from './terminal/text.ts';

export const NO_VALUE = '–';

export function numberText(value: number | null, significant?: number): string {
  return value === null ? NO_VALUE : formatNumber(value, significant);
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
    const see = witness ? [`${' '.repeat(lead.length)}See: pose --at ${poseText(witness)}`] : [];
    return [...wrap(`${message} ${remedy}`, lead), ...see];
  });
}

export function statusLines(status: SurveyStatus): string[] {
  return status === 'stopped' ? ['It was stopped, so this is only what had been finished.'] : [];
}
