/** The pose error at the worst of the task. */
import { figureAt, NO_TASK, type Figure } from '../analysis/metrics/figures.ts';
import type { MetricGroup } from '../analysis/metrics/metric-groups.ts';
import type { MetricInfo } from '../analysis/metrics/metrics.ts';
import type { Place } from '../analysis/places.ts';
import type { Probe, Traced } from '../analysis/probe.ts';
import { lowestOver } from '../analysis/extremes/worst-case.ts';
import { unitLabel } from '../format.ts';
import { neg } from '../kernel/scalar.ts';
import { findFaults } from '../loads/search.ts';
import type { Region } from '../project/model.ts';
import {
  gaugeQuantity,
  gaugesOf,
  hasErrorSources,
  SIZES,
  writtenError,
  type Size,
} from './budget.ts';
import { GAUGES, rmsError, worstError, type GaugeName } from './pose-error.ts';
import { sensitivityOf, type LegSensitivity } from './sensitivity.ts';

export type Wanted = readonly [GaugeName, 'worst' | 'rms'];

const SINGULAR = 'A singularity lies in the task, and there the error has no bound.';

const sensitivities = new WeakMap<Traced, LegSensitivity[]>();

function errorOf(traced: Traced, [name, statistic]: Wanted) {
  const legs =
    sensitivities.get(traced) ?? sensitivityOf(traced.machine, traced.state, traced.graph);
  sensitivities.set(traced, legs);
  return statistic === 'worst' ? worstError(legs, name) : rmsError(legs, GAUGES[name]);
}

/** A figure for each that is wanted. */
export function greatestErrors(
  probe: Probe,
  task: Region,
  suspects: readonly Place[] | null,
  wanted: Wanted[],
): Figure[] {
  const { open, singular } = findFaults(probe, task, suspects);
  const fault = open ?? (singular && { ...singular, reason: SINGULAR });
  if (fault) return wanted.map(() => fault);

  const terms = wanted.map(
    (each) => [each.join(), (traced: Traced) => [neg(errorOf(traced, each))]] as const,
  );
  const id = `errors ${wanted.join(' ')}`;
  const lowest = lowestOver(probe, task, suspects, { id, terms: Object.fromEntries(terms) });
  return wanted.map((each) => {
    const { value, places } = lowest[each.join()];
    return figureAt(task, { value: writtenError(each[0], 0 - value), places });
  });
}

const idOf = (size: Size) => `task.${size}Error`;

function metricFor(size: Size, label: string, help: string, without: string): MetricInfo {
  return {
    id: idOf(size),
    label,
    help,
    section: 'Accuracy',
    kind: 'quantity',
    better: 'lower',
    unit: ({ units }) => unitLabel(gaugeQuantity(size), units),
    lacks: ({ machine, task }) => {
      if (!task) return NO_TASK;
      if (!hasErrorSources(machine)) return 'No tolerances or actuator resolution are set.';
      return gaugesOf(machine).includes(size) ? undefined : without;
    },
  };
}

export const ACCURACY: MetricGroup = {
  metrics: [
    metricFor(
      'position',
      'Position error',
      'The farthest that the tolerances can put the tool point off, anywhere in the task.',
      'The platform only turns.',
    ),
    metricFor(
      'rotation',
      'Rotation error',
      'The most that the tolerances can turn the platform, anywhere in the task.',
      'The platform does not turn.',
    ),
  ],
  measure: (probe, { wants, suspects }) => {
    const { task } = probe.model;
    if (!task) return {};
    const sizes = SIZES.filter((size) => wants(idOf(size)));
    const figures = greatestErrors(
      probe,
      task,
      suspects,
      sizes.map((size) => [size, 'worst']),
    );
    return Object.fromEntries(sizes.map((size, i) => [idOf(size), figures[i]]));
  },
};
