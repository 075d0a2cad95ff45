/** The lines of the lists beside a study. */
import { metricsOf, metricValue, type MetricInfo } from '../../../core/analysis/metrics/metrics.ts';
import { formatMetric, formatNumber, unitLabel } from '../../../core/format.ts';
import { describeParameters } from '../../../core/project/parameters.ts';
import type {
  Candidate,
  ConstraintResult,
  Design,
  Objective,
  Units,
} from '../../../core/project/types.ts';
import { CLAIM_LABELS, CLAIMS, describeVerdict } from '../../../core/proof/verdict.ts';
import { describeChange, type Change } from '../../evaluation/figures.ts';
import { VERDICT_TONES } from '../../evaluation/verdict-tones.ts';
import { metricUnitsOf } from '../../study/reading.ts';

export interface Figure {
  label: string;
  value: string;
  /** A unit or an error, set small after the value. */
  note?: string;
  change?: Change | null;
  badge?: { text: string; tone: 'warning' | 'danger' | 'success' };
}

type Measured = Pick<Candidate, 'metrics' | 'errors'>;

interface Subject {
  design: Design;
  units: Units;
  /** Metrics that are objectives come first. */
  objectives?: Objective[];
}

export function metricFigures(
  { design, units, objectives = [] }: Subject,
  now: Measured,
  before?: Measured,
): Figure[] {
  const unitOf = metricUnitsOf(design, units);
  const isSought = ({ id }: MetricInfo) => objectives.some(({ formula }) => formula === id);
  const metrics = metricsOf(design.family).toSorted(
    (a, b) => Number(isSought(b)) - Number(isSought(a)),
  );
  return metrics.flatMap((metric) => {
    const value = metricValue(now.metrics, metric.id);
    if (value === null) return [];
    const error = metricValue(now.errors, metric.id);
    const from = before ? metricValue(before.metrics, metric.id) : null;
    const change = describeChange(metric, [from, value], error ?? 0);
    const label = [metric.label, unitOf[metric.id]].filter(Boolean).join(', ');
    const written = formatMetric(metric, value, error);
    return { label, value: written.value, note: written.error, change };
  });
}

export function parameterFigures(
  { design, units }: Subject,
  values: Record<string, number>,
  onBound: Candidate['onBound'] = {},
): Figure[] {
  return describeParameters(design)
    .filter(({ name }) => name in values)
    .map(({ name, label, quantity }) => ({
      label,
      value: formatNumber(values[name]),
      note: unitLabel(quantity, units),
      badge: name in onBound ? { text: `at its ${onBound[name]}`, tone: 'warning' } : undefined,
    }));
}

export function constraintFigure({ constraint, left, met, binding }: ConstraintResult): Figure {
  const figure = { label: constraint, value: left === null ? '–' : formatNumber(left, 3) };
  if (!met) return { ...figure, badge: { text: 'missed', tone: 'danger' } };
  if (binding) return { ...figure, badge: { text: 'binds', tone: 'warning' } };
  return { ...figure, badge: { text: 'met', tone: 'success' } };
}

export function proofFigures({ proof }: Candidate): Figure[] {
  if (!proof) return [];
  return CLAIMS.map((claim) => ({
    label: CLAIM_LABELS[claim],
    value: '',
    badge: { text: describeVerdict(proof[claim]), tone: VERDICT_TONES[proof[claim].verdict] },
  }));
}
