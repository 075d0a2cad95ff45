import { finiteOrNull } from '../format.ts';
import type { EvaluateOptions } from '../jobs/types.ts';
import { findDesign, settingsOf } from '../project/designs.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Design, Project } from '../project/types.ts';
import type { Figure, Figures } from './metrics/figures.ts';
import { EFFORTS, measureModel } from './metrics/measure-model.ts';
import { inactiveMetrics, metricsOf, metricUnits, nestMetrics } from './metrics/metrics.ts';
import type { Evaluation } from './results.ts';

/** The figures as they are published: null for NaN, and the parts of each in tables of their own. */
export function tabulate(family: string, figures: Figures) {
  const column = <Value>(read: (figure: Figure) => Value | undefined) => {
    const entries = metricsOf(family).map(({ id }) => [id, read(figures[id])] as const);
    const present = entries.filter(([, value]) => value !== undefined);
    return Object.fromEntries(present) as Record<string, Value>;
  };
  return {
    metrics: nestMetrics(column(({ value }) => finiteOrNull(value))),
    errors: nestMetrics(column(({ error }) => error)),
    reasons: column(({ reason }) => reason),
    witnesses: column(({ witness }) => witness),
  };
}

/** Every metric of a design, in double precision. */
export function evaluateDesign(
  project: Project,
  design: Design,
  accuracy: keyof typeof EFFORTS = 'full',
): Evaluation {
  const model = resolveDesign(project, design);
  const { figures } = measureModel(model, EFFORTS[accuracy], 'double');
  return {
    name: design.name,
    family: design.family,
    parameters: model.parameters,
    ...tabulate(design.family, figures),
    units: metricUnits(model),
    inactive: inactiveMetrics(model),
    basis: model.kind.basis(model, settingsOf(project, design)),
    advice: model.kind.advise(model, figures),
  };
}

export function evaluateNamed({
  project,
  design,
  accuracy,
}: EvaluateOptions & { project: Project }) {
  return evaluateDesign(project, findDesign(project, design), accuracy);
}
