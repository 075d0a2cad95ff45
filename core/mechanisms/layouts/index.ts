import type { Design, Formula, LegSpec, PoseSpec, Units } from '../../project/types.ts';
import { MILLIMETRES_PER_UNIT } from '../../project/units.ts';
import { FAMILIES } from '../families.ts';
import { LINEAR_DELTA, ROTARY_DELTA } from './deltas.ts';
import { GRIFFIS_DUFFY_1, GRIFFIS_DUFFY_2 } from './griffis-duffy.ts';
import type { Layout } from './layout.ts';
import { ALIGNMENT_STAGE, PLANAR_PRR, PLANAR_RPR, PLANAR_RRP, PLANAR_RRR } from './planar.ts';
import { ROTOBOT, SERVO_HEXAPOD, SLIDER_HEXAPOD } from './rod-hexapods.ts';
import {
  CUBIC_HEXAPOD,
  LINEAR_HEXAPOD,
  MOTION_BASE,
  OCTAHEDRAL_HEXAPOD,
} from './strut-hexapods.ts';
import {
  TRIPOD_PPS,
  TRIPOD_PRS,
  TRIPOD_PSP,
  TRIPOD_RPS,
  TRIPOD_RRS,
  TRIPOD_RSR,
} from './tripods.ts';
import { AGILE_EYE, COAXIAL_WRIST, COPLANAR_WRIST } from './wrists.ts';

export type { Layout, LayoutParameter } from './layout.ts';

const ALL = [
  LINEAR_HEXAPOD,
  OCTAHEDRAL_HEXAPOD,
  CUBIC_HEXAPOD,
  MOTION_BASE,
  GRIFFIS_DUFFY_1,
  GRIFFIS_DUFFY_2,
  SERVO_HEXAPOD,
  SLIDER_HEXAPOD,
  ROTOBOT,
  PLANAR_RRR,
  PLANAR_RPR,
  PLANAR_PRR,
  PLANAR_RRP,
  ALIGNMENT_STAGE,
  COPLANAR_WRIST,
  COAXIAL_WRIST,
  AGILE_EYE,
  TRIPOD_RPS,
  TRIPOD_PRS,
  TRIPOD_RRS,
  TRIPOD_PPS,
  TRIPOD_PSP,
  TRIPOD_RSR,
  ROTARY_DELTA,
  LINEAR_DELTA,
];

export const LAYOUTS: Record<string, Layout> = Object.fromEntries(
  ALL.map((layout) => [layout.id, layout]),
);

const written = new Map<string, LegSpec[]>();

/** Shared between callers, since a search asks again for every design that it tries. */
export function legsOfLayout(id: string, parameters: Record<string, Formula>): LegSpec[] {
  const has = (name: string) => Object.hasOwn(parameters, name);
  const key = `${id} ${Object.keys(LAYOUTS[id].parameters).filter(has).join()}`;
  if (!written.has(key)) written.set(key, LAYOUTS[id].legs(has));
  return written.get(key) as LegSpec[];
}

/** A layout says where its platform is. A home places the tool point, which must move to suit. */
export function homeOfLayout(id: string, tool?: Formula[]): PoseSpec {
  const { home, family } = LAYOUTS[id];
  if (!tool) return home;
  const [x, y, z] = [0, 1, 2].map((axis) => `(${tool[axis] ?? 0})`);
  const { yaw } = home;
  const moved: PoseSpec = {
    x: yaw === undefined ? tool[0] : `${x}*cos(${yaw}) - ${y}*sin(${yaw})`,
    y: yaw === undefined ? tool[1] : `${x}*sin(${yaw}) + ${y}*cos(${yaw})`,
    z: `${home.z ?? 0} + ${z}`,
  };
  const own = FAMILIES[family].coordinates.filter((name) => name in moved);
  return { ...home, ...Object.fromEntries(own.map((name) => [name, moved[name]])) };
}

/** The value that a parameter has in a new design. */
export function defaultValue(id: string, name: string, units: Units): number {
  const { quantity, value } = LAYOUTS[id].parameters[name];
  if (quantity !== 'length') return value;
  return Number((value / MILLIMETRES_PER_UNIT[units]).toPrecision(4));
}

export function newDesign(id: string, name: string, units: Units): Design {
  const { family, parameters, workspace } = LAYOUTS[id];
  const required = Object.keys(parameters).filter((key) => !parameters[key].optional);
  const values = required.map((key) => [key, defaultValue(id, key, units)] as const);
  const design = { name, family, layout: id, parameters: Object.fromEntries(values) };
  return workspace ? { ...design, workspace } : design;
}
