/** The figures by which designs are judged. A study, a table and a chart all read this list. */
import {
  CHAIN_METRICS,
  chainLacks,
  chainVolumeUnit,
  foreignMetrics,
  SHARED_METRICS,
} from '../../chain/metrics/metrics.ts';
import { isChain } from '../../chain/model.ts';
import { LINKAGE_METRICS } from '../../linkage/metrics.ts';
import { FAMILIES, type KindId } from '../../mechanisms/families.ts';
import { isMachine, type AnyModel, type Model } from '../../project/model.ts';
import type { MetricTree } from '../../project/types.ts';
import { capitalized } from '../../words.ts';
import { METRIC_GROUPS } from './metric-groups.ts';
import type { Evaluation } from '../results.ts';

export interface MetricInfo {
  id: string;
  label: string;
  help: string;
  /** An `index` runs from 0 to 1; a `share` too, but is shown as a percentage. */
  kind: 'index' | 'share' | 'volume' | 'margin' | 'angle' | 'number' | 'quantity';
  better: 'higher' | 'lower' | null;
  /** The heading that it is listed under, if not that of the first part of its id. */
  section?: string;
  /** It compares only between designs that carry the same load. */
  usesLoad?: boolean;
  /** Of a `quantity`. */
  unit?: (model: Model) => string;
  /** For a metric that not every design asks for: what this one lacks for it, if anything. */
  lacks?: (model: Model) => string | undefined;
}

const MACHINE_METRICS = METRIC_GROUPS.flatMap((group) => group.metrics);

const METRICS_BY_KIND: Record<KindId, MetricInfo[]> = {
  machine: MACHINE_METRICS,
  linkage: LINKAGE_METRICS,
  chain: [...MACHINE_METRICS.filter(({ id }) => SHARED_METRICS.includes(id)), ...CHAIN_METRICS],
};

export const METRICS = [...new Set(Object.values(METRICS_BY_KIND).flat())];

export function metricsOf(family: string): MetricInfo[] {
  return METRICS_BY_KIND[FAMILIES[family].kind];
}

/** The unit of each of a model's metrics that has one. */
export function metricUnits(model: AnyModel): Record<string, string> {
  if (isChain(model)) {
    const unit = chainVolumeUnit(model);
    return unit ? { 'workspace.volume': unit } : {};
  }
  if (!isMachine(model)) return {};
  const units = metricsOf(model.family.id).map(
    ({ id, unit }) => [id, unit?.(model) ?? ''] as const,
  );
  return Object.fromEntries(units.filter(([, unit]) => unit !== ''));
}

/** Why no change of its dimensions could give a model a metric, if none could. */
export function lackOf(model: AnyModel, id: string): string | undefined {
  if (isChain(model)) return chainLacks(model, id);
  const metric = MACHINE_METRICS.find((each) => each.id === id);
  return isMachine(model) ? metric?.lacks?.(model) : undefined;
}

/** The metrics that a model does not ask for, and that a table may leave out. */
export function inactiveMetrics(model: AnyModel): string[] {
  if (!isMachine(model)) return isChain(model) ? foreignMetrics(model) : [];
  return metricsOf(model.family.id).flatMap(({ id }) =>
    lackOf(model, id) === undefined ? [] : [id],
  );
}

/** Those that are worth listing for a model. */
export function activeMetrics(model: AnyModel): MetricInfo[] {
  const inactive = inactiveMetrics(model);
  return metricsOf(model.family.id).filter(({ id }) => !inactive.includes(id));
}

function sectionOf({ id, section }: MetricInfo): string {
  const [group] = id.split('.');
  return section ?? capitalized(group);
}

/** Under their headings, in the order in which each heading first appears. */
export function inSections(metrics: MetricInfo[]): { title: string; metrics: MetricInfo[] }[] {
  return [...new Set(metrics.map(sectionOf))].map((title) => ({
    title,
    metrics: metrics.filter((metric) => sectionOf(metric) === title),
  }));
}

/** Those of an evaluation that its design asks for. */
export function metricsIn({ family, inactive }: Pick<Evaluation, 'family' | 'inactive'>) {
  return metricsOf(family).filter(({ id }) => !inactive.includes(id));
}

export function metricValue(tree: MetricTree, id: string): number | null {
  const [group, name] = id.split('.');
  return tree[group]?.[name] ?? null;
}

export function nestMetrics(values: Record<string, number | null>): MetricTree {
  const tree: MetricTree = {};
  for (const [id, value] of Object.entries(values)) {
    const [group, name] = id.split('.');
    (tree[group] ??= {})[name] = value;
  }
  return tree;
}
