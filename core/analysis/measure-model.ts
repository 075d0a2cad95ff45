/** Computes a model's metrics, as many of them and as finely as an effort asks. */
import type { Precision } from '../kernel/trigonometry.ts';
import type { AnyModel, Model } from '../project/model.ts';
import { meaningless, NO_FORCE, type Effort, type Figures } from './figures.ts';
import { metricsOf } from './metrics.ts';
import { analysePose } from './pose.ts';
import { Probe } from './probe.ts';
import { taskFigures } from './task-metrics.ts';
import { workspaceFigures } from './workspace-metrics.ts';
import type { Extremes } from './worst-case.ts';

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

function homeFigures(model: Model): Figures {
  const { dexterity, transmission } = analysePose(model);
  if (dexterity === null) {
    const open = meaningless('The legs do not close at home.');
    return { 'home.dexterity': open, 'home.transmission': open };
  }
  return {
    'home.dexterity': { value: dexterity },
    'home.transmission': transmission === null ? meaningless(NO_FORCE) : { value: transmission },
  };
}

export interface Measured {
  /** At least those that the effort wants; the others are not to be trusted. */
  figures: Figures;
  extremes?: Extremes;
}

export function measureModel(model: AnyModel, effort: Effort, precision: Precision): Measured {
  return model.kind.measure(model, effort, precision);
}

export function measureMachine(model: Model, effort: Effort, precision: Precision): Measured {
  const wanted = metricsOf(model.family.id).filter((metric) => effort.wants(metric.id));
  const wantedIn = (group: string) => wanted.filter((metric) => metric.id.startsWith(group));
  const probe = new Probe(model, precision);
  const figures: Figures = {};
  if (wantedIn('home.').length > 0) Object.assign(figures, homeFigures(model));
  if (wantedIn('workspace.').length > 0) Object.assign(figures, workspaceFigures(probe, effort));
  if (!model.task) {
    for (const { id } of wantedIn('task.')) figures[id] = meaningless('No task is set.');
  } else if (wantedIn('task.').length > 0) {
    const task = taskFigures(probe, model.task, effort);
    return { figures: Object.assign(figures, task.figures), extremes: task.extremes };
  }
  return { figures };
}
