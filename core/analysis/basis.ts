import { evaluateFormula } from '../expression/evaluate.ts';
import { needsLength } from '../mechanisms/families.ts';
import type { Model, ModelBase } from '../project/model.ts';
import { FREE } from '../project/resolve/box.ts';
import type { BoxSpec, Formula, Settings, TaskSpec } from '../project/types.ts';
import { rangedCoordinates, volumeUnit } from './integrals/measure.ts';
import type { EvaluationBasis } from './results.ts';

function describeBox(box: BoxSpec, { parameters }: ModelBase): string {
  const write = (end: Formula) => (end === FREE ? end : evaluateFormula(end, parameters));
  const entries = Object.entries(box).sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([name, entry]) => `${name}=${[entry].flat().map(write).join(':')}`).join();
}

/** FNV-1a, so that a long table need not be repeated in every evaluation. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length}:${(hash >>> 0).toString(16)}`;
}

function describeMotion(
  { motion, relative }: TaskSpec,
  { parameters }: ModelBase,
): string | undefined {
  const write = (key: string, value: unknown) => {
    if (key === 'plane' || key === 'shape') return JSON.stringify(value);
    if (typeof value !== 'string') return value;
    return key === 'csv' ? digest(value) : evaluateFormula(value, parameters);
  };
  const origin = (motion?.relative ?? relative) ? ' from home' : '';
  return motion && `${motion.shape} ${digest(JSON.stringify(motion, write))}${origin}`;
}

/** Its region or its poses; null if it has neither. */
export function describeTask(task: TaskSpec, model: ModelBase): string | null {
  const boxes = task.poses ?? (task.region && [task.region]);
  const described = boxes?.map((box) => describeBox(box, model)).join('; ');
  const qualities = [
    task.relative ? ' from home' : '',
    task.round ? ` round in ${task.round.join()}` : '',
  ];
  return described === undefined ? null : described + qualities.join('');
}

export function basisOf(
  model: Model,
  { analysis = {}, workspace = {}, task = {} }: Settings,
): EvaluationBasis {
  const { units, norm, measure, machine } = model;
  const motion = describeMotion(task, model);
  return {
    units,
    norm,
    measure: machine.positioner ? 'points' : measure,
    characteristicLength: needsLength(model.family) ? Number(machine.characteristicLength) : null,
    lengthIsDefault: analysis.characteristicLength === undefined,
    workspaceCoordinates: rangedCoordinates(model.workspace),
    volumeUnit: volumeUnit(model),
    workspace: describeBox(workspace, model) || 'default',
    task: describeTask(task, model) ?? motion ?? null,
    ...(motion && { motion }),
    ...(machine.fittings.load && { load: JSON.stringify(machine.fittings.load) }),
  };
}
