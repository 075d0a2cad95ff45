/** Metrics of variants of the design in hand, which has the units and the task of them all. */
import { volumeUnit } from '../../../../core/analysis/measure.ts';
import { inactiveMetrics, metricsOf, metricUnits } from '../../../../core/analysis/metrics.ts';
import type { MetricInfo } from '../../../../core/analysis/metrics.ts';
import { formatMetric } from '../../../../core/format.ts';
import { isMachine, type AnyModel } from '../../../../core/project/model.ts';

export function activeMetrics(model: AnyModel): MetricInfo[] {
  const inactive = inactiveMetrics(model);
  return metricsOf(model.family.id).filter(({ id }) => !inactive.includes(id));
}

/** The unit that is not already part of the written figure. */
export function unitOf({ id, kind }: MetricInfo, model: AnyModel): string {
  return kind === 'volume' && isMachine(model) ? volumeUnit(model) : (metricUnits(model)[id] ?? '');
}

export function wordFigure(
  metric: MetricInfo,
  model: AnyModel,
  value: number | null,
  error: number | null,
) {
  const written = formatMetric(metric, value, error);
  const note = value === null ? '' : `${written.error} ${unitOf(metric, model)}`.trim();
  return { label: metric.label, value: written.value, note };
}
