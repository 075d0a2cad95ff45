import { UNDER_LOAD } from '../../loads/metrics.ts';
import { ALONG_MOTION } from '../../motion/metrics.ts';
import { ACCURACY } from '../../tolerance/metrics.ts';
import { NEEDS } from '../../travel/needs.ts';
import type { Effort, Figures } from './figures.ts';
import { FOOTPRINT } from './footprint.ts';
import { AT_HOME, OVER_TASK, OVER_WORKSPACE } from './kinematic.ts';
import type { MetricInfo } from './metrics.ts';
import type { Probe } from '../probe.ts';

/** Metrics of a machine that are computed together. */
export interface MetricGroup {
  metrics: MetricInfo[];
  /** Gives at least those that the effort wants. It never wants one that the model lacks. */
  measure(probe: Probe, effort: Effort): Figures;
}

export const METRIC_GROUPS: MetricGroup[] = [
  AT_HOME,
  OVER_WORKSPACE,
  OVER_TASK,
  NEEDS,
  FOOTPRINT,
  UNDER_LOAD,
  ACCURACY,
  ALONG_MOTION,
];
