/** All that is exported of a design, in plain numbers. It reads legs only through their tables. */
import { drawMachine } from '../analysis/drawing.ts';
import { describeActuators } from '../analysis/pose.ts';
import type { Evaluation, Quantity } from '../analysis/results.ts';
import { evaluateFormula } from '../expression/evaluate.ts';
import type { Field } from '../mechanisms/leg-type.ts';
import type { LegDrawing } from '../mechanisms/parts.ts';
import { legsOf } from '../project/designs.ts';
import { LINKS, type Formula, type Units } from '../project/types.ts';
import { type CheckPose, checkPoses } from './check-poses.ts';
import type { ExportEntry } from './export-format.ts';

export const CONVENTIONS = {
  frames:
    'Frames are right-handed. Platform joints, their axes and the tool point are in the platform ' +
    'frame. Everything else, the joints at home included, is in the base frame.',
  pose: 'A pose places the tool point in the base frame, and turns the platform about it.',
  angles:
    'Angles are in degrees. The rotation is Rz(yaw) Ry(pitch) Rx(roll), or Rz(azimuth) Ry(tilt) ' +
    'Rz(torsion - azimuth). It takes platform coordinates to base coordinates.',
  legs: 'Legs count from 1 in the order of the design. Actuator values are in the same order.',
  actuators:
    "An actuator value is absolute, not measured from home: a strut's length between its joints, " +
    "a slider's distance from base along direction, or a crank's right-handed angle from zero.",
  errors: 'An error is the half-width of a 95% confidence interval.',
};

export type ResolvedValue = number | string | null | ResolvedValue[];

export interface LegField {
  name: string;
  field: Pick<Field, 'kind' | 'label'>;
  quantity: Quantity;
  value: ResolvedValue;
}

export interface LegSheet {
  type: string;
  actuator: Quantity;
  fields: LegField[];
  /** From the base to the platform. */
  jointsAtHome: { kind: string; driven: boolean; at: number[]; axis: number[] | null }[];
}

export interface DataSheet {
  evaluation: Evaluation;
  units: Units;
  tool: number[];
  legs: LegSheet[];
  poses: CheckPose[];
}

/** Spelled so that a program can match them. */
export function unitName(quantity: Quantity, units: Units): string {
  if (quantity === 'angle') return 'deg';
  return quantity === 'length' && units !== 'none' ? units : '';
}

function quantityOf({ kind }: LegField['field'], actuator: Quantity): Quantity {
  if (kind === 'actuator') return actuator;
  if (kind === 'point' || kind === 'length') return 'length';
  return kind === 'angle' ? 'angle' : 'number';
}

type Formulas = Formula | null | Formulas[];

function resolveValue(value: Formulas, parameters: Record<string, number>): ResolvedValue {
  if (Array.isArray(value)) return value.map((item) => resolveValue(item, parameters));
  return value === null ? null : evaluateFormula(value, parameters);
}

function jointsOf({ parts }: LegDrawing): LegSheet['jointsAtHome'] {
  return parts
    .filter((part) => part.kind === 'joint')
    .map(({ style, driven = false, at, axis }) => ({
      kind: style,
      driven,
      at: [...at],
      axis: axis ? [...axis] : null,
    }));
}

function legSheets({ model, design }: ExportEntry): LegSheet[] {
  const actuators = describeActuators(model);
  const drawing = drawMachine(model);
  return legsOf(design).map((leg, index) => {
    const actuator = actuators[index].quantity;
    const table = Object.entries(model.family.legTypes[leg.type].fields);
    const fields = table.flatMap(([name, field]) => {
      const given = leg[name];
      if (given === undefined) return [];
      const value = field.kind === 'name' ? given : resolveValue(given, model.parameters);
      return [{ name, field, quantity: quantityOf(field, actuator), value }];
    });
    return { type: leg.type, actuator, fields, jointsAtHome: jointsOf(drawing.legs[index]) };
  });
}

/** A loop of links is written as one leg, from the input's pivot round to the output's. */
function loopSheets({ model, design: { links } }: ExportEntry): LegSheet[] {
  if (!links) return [];
  const size = model.family.flat ? 'length' : 'angle';
  const fields = [...LINKS, 'branch' as const].map((name): LegField => {
    const field = { kind: name === 'branch' ? name : size, label: name } as const;
    const value = evaluateFormula(links[name] ?? 1, model.parameters);
    return { name, field, quantity: quantityOf(field, size), value };
  });
  const jointsAtHome = jointsOf(drawMachine(model).legs[0]);
  return [{ type: 'RRRR', actuator: 'angle', fields, jointsAtHome }];
}

export function dataSheet(entry: ExportEntry): DataSheet {
  const { model, design, evaluation } = entry;
  const poses = checkPoses(model);
  const legs = [...legSheets(entry), ...loopSheets(entry)];
  // A leg that cannot close is drawn as near as it gets, which is no place to put a joint.
  if (poses[0].actuators === null) for (const leg of legs) leg.jointsAtHome = [];
  const tool = [0, 1, 2].map((axis) => evaluateFormula(design.tool?.[axis] ?? 0, model.parameters));
  return { evaluation, units: model.units, tool, legs, poses };
}
