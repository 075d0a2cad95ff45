import { evaluateFormula } from '../expression/evaluate.ts';
import { needsLength } from '../mechanisms/families.ts';
import { settingsOf } from '../project/designs.ts';
import type { Model } from '../project/model.ts';
import { FREE } from '../project/resolve-box.ts';
import { resolveDesign } from '../project/resolve.ts';
import type { BoxSpec, Design, Formula, Project, Settings } from '../project/types.ts';
import { adviseOnDesign } from './advice.ts';
import type { Figure, Figures } from './figures.ts';
import { EFFORTS, measureModel } from './measure-model.ts';
import { rangedCoordinates, volumeUnit } from './measure.ts';
import { metricsOf, nestMetrics } from './metrics.ts';
import type { Evaluation, EvaluationBasis } from './results.ts';

function describeBox(box: BoxSpec, { parameters }: Model): string {
  const write = (end: Formula) => (end === FREE ? end : evaluateFormula(end, parameters));
  const entries = Object.entries(box).sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([name, entry]) => `${name}=${[entry].flat().map(write).join(':')}`).join();
}

function basisOf(
  model: Model,
  { analysis = {}, workspace = {}, task = {} }: Settings,
): EvaluationBasis {
  const { units, norm, measure, machine } = model;
  const boxes = task.poses ?? (task.region && [task.region]);
  const described = boxes?.map((box) => describeBox(box, model)).join('; ');
  return {
    units,
    norm,
    measure: machine.positioner ? 'points' : measure,
    characteristicLength: needsLength(model.family) ? Number(machine.characteristicLength) : null,
    lengthIsDefault: analysis.characteristicLength === undefined,
    workspaceCoordinates: rangedCoordinates(model.workspace),
    volumeUnit: volumeUnit(model),
    workspace: describeBox(workspace, model) || 'default',
    task: described === undefined ? null : described + (task.relative ? ' from home' : ''),
  };
}

/** The figures as they are published: null for NaN, and the parts of each in tables of their own. */
export function tabulate(family: string, figures: Figures) {
  const column = <Value>(read: (figure: Figure) => Value | undefined) => {
    const entries = metricsOf(family).map(({ id }) => [id, read(figures[id])] as const);
    const present = entries.filter(([, value]) => value !== undefined);
    return Object.fromEntries(present) as Record<string, Value>;
  };
  return {
    metrics: nestMetrics(column(({ value }) => (Number.isFinite(value) ? value : null))),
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
    basis: basisOf(model, settingsOf(project, design)),
    advice: adviseOnDesign(model, figures),
  };
}
