/** The figures by which designs are judged. A study, a table and a chart all read this list. */
import { LINKAGE_METRICS } from '../linkage/metrics.ts';
import { FAMILIES, type KindId } from '../mechanisms/families.ts';
import type { MetricTree } from '../project/types.ts';

export interface MetricInfo {
  id: string;
  label: string;
  help: string;
  /** An `index` runs from 0 to 1; a `share` too, but is shown as a percentage. */
  kind: 'index' | 'share' | 'volume' | 'margin' | 'angle' | 'number';
  better: 'higher' | 'lower' | null;
}

function metric(id: string, label: string, kind: MetricInfo['kind'], help: string): MetricInfo {
  return { id, label, help, kind, better: 'higher' };
}

const MACHINE_METRICS: MetricInfo[] = [
  metric(
    'home.dexterity',
    'Dexterity at home',
    'index',
    'How evenly it moves in all directions at home: 1 is isotropic, 0 singular.',
  ),
  metric(
    'home.transmission',
    'Transmission at home',
    'index',
    'The cosine of the worst pressure angle at home: 1 wastes no force, 0 jams.',
  ),
  metric(
    'workspace.volume',
    'Workspace volume',
    'volume',
    'The size of the part of the workspace that it reaches within all limits.',
  ),
  metric(
    'workspace.gci',
    'Workspace GCI',
    'index',
    'The global conditioning index: mean dexterity over all that it reaches.',
  ),
  metric(
    'workspace.transmission',
    'Mean transmission',
    'index',
    'Transmission averaged over all that it reaches.',
  ),
  metric(
    'workspace.peak',
    'Best dexterity',
    'index',
    'The highest dexterity found at any pose that it reaches: 1 if it is isotropic somewhere.',
  ),
  metric('task.coverage', 'Task coverage', 'share', 'The share of the task that it reaches.'),
  metric(
    'task.margin',
    'Task margin',
    'margin',
    'Room left at the tightest limit, as a share of its range. Below 0, part is out of reach.',
  ),
  metric(
    'task.gci',
    'Task GCI',
    'index',
    'Mean dexterity over the task, with poses out of reach counting 0.',
  ),
  metric(
    'task.dexterity',
    'Worst dexterity',
    'index',
    'The least dexterity anywhere in the task; 0 if a singularity crosses it.',
  ),
  metric(
    'task.transmission',
    'Worst transmission',
    'index',
    'The least transmission anywhere in the task; 0 if a singularity crosses it.',
  ),
];

const METRICS_BY_KIND: Record<KindId, MetricInfo[]> = {
  machine: MACHINE_METRICS,
  linkage: LINKAGE_METRICS,
};

export const METRICS = Object.values(METRICS_BY_KIND).flat();

export function metricsOf(family: string): MetricInfo[] {
  return METRICS_BY_KIND[FAMILIES[family].kind];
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
