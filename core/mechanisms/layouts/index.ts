import type { Design, Formula, LegSpec, PoseSpec, Units } from '../../project/types.ts';
import { MILLIMETRES_PER_UNIT } from '../../project/units.ts';
import { LINEAR_HEXAPOD, SERVO_HEXAPOD, SLIDER_HEXAPOD } from './hexapods.ts';
import type { Layout } from './layout.ts';
import { PLANAR_RPR, PLANAR_RRR } from './planar.ts';

export type { Layout, LayoutParameter } from './layout.ts';

const ALL = [LINEAR_HEXAPOD, SERVO_HEXAPOD, SLIDER_HEXAPOD, PLANAR_RRR, PLANAR_RPR];

export const LAYOUTS: Record<string, Layout> = Object.fromEntries(
  ALL.map((layout) => [layout.id, layout]),
);

export function legsOfLayout(id: string, parameters: Record<string, Formula>): LegSpec[] {
  return LAYOUTS[id].legs((name) => Object.hasOwn(parameters, name));
}

export const homeOfLayout = (id: string): PoseSpec => LAYOUTS[id].home;

/** The value that a parameter has in a new design. */
export function defaultValue(id: string, name: string, units: Units): number {
  const { quantity, value } = LAYOUTS[id].parameters[name];
  if (quantity !== 'length') return value;
  return Number((value / MILLIMETRES_PER_UNIT[units]).toPrecision(4));
}

export function newDesign(id: string, name: string, units: Units): Design {
  const { family, parameters } = LAYOUTS[id];
  const required = Object.keys(parameters).filter((key) => !parameters[key].optional);
  const values = required.map((key) => [key, defaultValue(id, key, units)] as const);
  return { name, family, layout: id, parameters: Object.fromEntries(values) };
}
