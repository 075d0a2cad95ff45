import { evaluateFormula } from '../expression/evaluate.ts';
import { needsLength } from '../mechanisms/families.ts';
import type { Model } from '../project/model.ts';
import { FREE } from '../project/resolve-box.ts';
import type { BoxSpec, Formula, Settings } from '../project/types.ts';
import { rangedCoordinates, volumeUnit } from './measure.ts';
import type { EvaluationBasis } from './results.ts';

function describeBox(box: BoxSpec, { parameters }: Model): string {
  const write = (end: Formula) => (end === FREE ? end : evaluateFormula(end, parameters));
  const entries = Object.entries(box).sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([name, entry]) => `${name}=${[entry].flat().map(write).join(':')}`).join();
}

export function basisOf(
  model: Model,
  { analysis = {}, workspace = {}, task = {} }: Settings,
): EvaluationBasis {
  const { units, norm, measure, machine } = model;
  const boxes = task.poses ?? (task.region && [task.region]);
  const described = boxes?.map((box) => describeBox(box, model)).join('; ');
  const qualities = [
    task.relative ? ' from home' : '',
    task.round ? ` round in ${task.round.join()}` : '',
  ];
  return {
    units,
    norm,
    measure: machine.positioner ? 'points' : measure,
    characteristicLength: needsLength(model.family) ? Number(machine.characteristicLength) : null,
    lengthIsDefault: analysis.characteristicLength === undefined,
    workspaceCoordinates: rangedCoordinates(model.workspace),
    volumeUnit: volumeUnit(model),
    workspace: describeBox(workspace, model) || 'default',
    task: described === undefined ? null : described + qualities.join(''),
    ...(machine.fittings.load && { load: JSON.stringify(machine.fittings.load) }),
  };
}
