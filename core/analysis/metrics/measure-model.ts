/** Computes a model's metrics, as many of them and as finely as an effort asks. */
import type { Precision } from '../../kernel/trigonometry.ts';
import type { AnyModel, Model } from '../../project/model.ts';
import { meaningless, type Effort, type Figures } from './figures.ts';
import { METRIC_GROUPS } from './metric-groups.ts';
import { Probe } from '../probe.ts';

const EVERYTHING = { wants: () => true, seed: 0, suspects: null };

/** The seed is fixed, so that a design always shows the same figures. */
export const EFFORTS: Record<'coarse' | 'full', Effort> = {
  coarse: {
    ...EVERYTHING,
    cells: 256,
    workspaceSamples: 2 ** 12,
    taskSamples: 2 ** 10,
    mostSamples: 2 ** 15,
    tolerance: { volume: 0.03, mean: 0.01 },
  },
  full: {
    ...EVERYTHING,
    cells: 2048,
    workspaceSamples: 2 ** 15,
    taskSamples: 2 ** 12,
    mostSamples: 2 ** 23,
    tolerance: { volume: 0.002, mean: 0.0005 },
  },
};

export interface Measured {
  /** At least those that the effort wants; the others are not to be trusted. */
  figures: Figures;
}

export function measureModel(model: AnyModel, effort: Effort, precision: Precision): Measured {
  return model.kind.measure(model, effort, precision);
}

export function measureMachine(model: Model, effort: Effort, precision: Precision): Measured {
  const probe = new Probe(model, precision);
  const figures: Figures = {};
  for (const group of METRIC_GROUPS) {
    const wanted: string[] = [];
    const lacking: Figures = {};
    for (const { id, lacks } of group.metrics) {
      if (!effort.wants(id)) continue;
      const reason = lacks?.(model);
      if (reason === undefined) wanted.push(id);
      else lacking[id] = meaningless(reason);
    }
    const wants = (id: string) => wanted.includes(id);
    Object.assign(
      figures,
      wanted.length > 0 && group.measure(probe, { ...effort, wants }),
      lacking,
    );
  }
  return { figures };
}
