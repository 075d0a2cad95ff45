/** Visits the formulas of a design, each with the quantity that its place gives it. */
import type { Quantity } from '../analysis/results.ts';
import type { ChainSpec } from '../chain/spec.ts';
import { FAMILIES } from '../mechanisms/families.ts';
import { isRevolute, type LegType } from '../mechanisms/leg-type.ts';
import { errorQuantity } from '../tolerance/dimensions.ts';
import { quantityOf } from './coordinates.ts';
import { homeOf, legsOf } from './designs.ts';
import type { Path } from './input-error.ts';
import { FREE } from './resolve/box.ts';
import { LINKS } from './types.ts';
import type { Coordinate, Design, Formula, LegSpec, MotionSpec, Settings } from './types.ts';

/** `number` stands for all that is neither a length in the project's units nor an angle. */
export interface Use {
  formula: Formula;
  quantity: Quantity;
  path: Path;
}

/** Returns what to write in the formula's place. */
export type Rewrite = (use: Use) => Formula;

/** Says what a value holds: formulas of one quantity, however nested, or parts that differ. */
type Shape = Quantity | null | ((key: string | number) => Shape | undefined);

const fields =
  (shapes: Record<string, Shape | undefined>): Shape =>
  (key) =>
    shapes[key];

/** A part with no shape holds no formulas, and is kept as it is. */
function walk<Value>(value: Value, shape: Shape | undefined, path: Path, rewrite: Rewrite): Value {
  if (!shape || value === null || value === undefined || value === FREE) return value;
  if (typeof value !== 'object') {
    const formula = value as Formula;
    return typeof shape === 'string'
      ? (rewrite({ formula, quantity: shape, path }) as Value)
      : value;
  }
  const inner = (part: unknown, key: string | number) =>
    walk(part, typeof shape === 'string' ? shape : shape(key), [...path, key], rewrite);
  if (Array.isArray(value)) return value.map(inner) as Value;
  const entries = Object.entries(value).map(([key, part]) => [key, inner(part, key)]);
  return Object.fromEntries(entries) as Value;
}

const POSE: Shape = (name) => quantityOf(name as Coordinate);

function motionShape(motion: MotionSpec): Shape {
  return fields({
    steer: POSE,
    from: POSE,
    to: POSE,
    centre: POSE,
    amplitude: POSE,
    phase: 'angle',
    radius: motion.shape === 'circle' ? quantityOf(motion.plane[0]) : null,
    duration: 'number',
    frequency: 'number',
  });
}

function settingShapes({ task }: Settings): Record<keyof Settings, Shape> {
  return {
    analysis: fields({ characteristicLength: 'length' }),
    workspace: POSE,
    task: fields({
      region: POSE,
      poses: () => POSE,
      load: (name) => (name === 'centre' ? 'length' : 'number'),
      motion: task?.motion && motionShape(task.motion),
    }),
  };
}

const typeOf = (design: Design, leg: LegSpec) => FAMILIES[design.family].legTypes[leg.type];
const ofJoint = (type: LegType, joint: number) => (isRevolute(type, joint) ? 'angle' : 'length');

function ofActuator(design: Design, leg: LegSpec): Quantity {
  const type = typeOf(design, leg);
  return ofJoint(type, (leg.drive as number | undefined) ?? type.drive);
}

function legShape(design: Design, leg: LegSpec): Shape {
  const type = typeOf(design, leg);
  return (name) => {
    const kind = name === 'type' ? 'name' : type.fields[name].kind;
    if (kind === 'name' || kind === 'drive') return null;
    if (kind === 'limits') return (index) => ofJoint(type, Number(index) + 1);
    if (kind === 'actuator') return ofActuator(design, leg);
    if (kind === 'point' || kind === 'length') return 'length';
    return kind === 'angle' ? 'angle' : 'number';
  };
}

function chainShape({ joints = [], arm = [] }: ChainSpec = {}): Shape {
  const point = 'length';
  const own = (type = 'R'): Record<string, Shape> => {
    const value = type === 'P' ? 'length' : 'angle';
    return { value, min: value, max: value };
  };
  const row = { theta: 'angle', d: 'length', a: 'length', alpha: 'angle' } as const;
  return fields({
    joints: (i) =>
      fields({ point, axis: 'number', secondAxis: 'number', ...own(joints[Number(i)].type) }),
    arm: (i) => fields({ ...row, ...own(arm[Number(i)].type) }),
    output: fields({ point }),
  });
}

const RATES = ['maxSpeed', 'maxAcceleration', 'resolution'] as const;

/** One rate for all legs cannot stay one where some of them turn and others slide. */
function withRatesPerLeg(design: Design, actuated: Quantity[]): Design {
  if (!design.actuators || new Set(actuated).size < 2) return design;
  const actuators = { ...design.actuators };
  for (const name of RATES) {
    const given = actuators[name];
    if (given !== undefined && !Array.isArray(given)) actuators[name] = actuated.map(() => given);
  }
  return { ...design, actuators };
}

/** All but its parameters, whose quantities follow from these. */
export function rewriteDesign(given: Design, path: Path, rewrite: Rewrite): Design {
  const legs = legsOf(given);
  const actuated = legs.map((leg) => ofActuator(given, leg));
  const design = withRatesPerLeg(given, actuated);
  const legFields = new Map(legs.flatMap((leg) => Object.entries(typeOf(design, leg).fields)));
  const size = FAMILIES[design.family].flat ? 'length' : 'angle';
  const shape = fields({
    ...settingShapes(design),
    legs: (index) => legShape(design, legs[Number(index)]),
    links: (name) => (LINKS.some((link) => link === name) ? size : 'number'),
    chain: chainShape(design.chain),
    home: POSE,
    tool: 'length',
    slides: () => fields({ by: 'length' }),
    actuators(name) {
      const rate = RATES.find((each) => each === name);
      if (!rate) return 'number';
      return Array.isArray(design.actuators?.[rate]) ? (i) => actuated[Number(i)] : actuated[0];
    },
    couplings(index) {
      const quantity = actuated[(design.couplings?.[Number(index)].legs[0] ?? 1) - 1];
      return fields({ min: quantity, max: quantity });
    },
    keepOut: () => (name) => (name === 'shape' || name === 'frame' ? null : 'length'),
    tolerances(name) {
      const field = legFields.get(String(name));
      return field && errorQuantity(field);
    },
  });
  return walk(design, shape, path, rewrite);
}

/** Of the settings that a project holds for all its designs. */
export function rewriteSettings<Holder extends Settings>(holder: Holder, rewrite: Rewrite): Holder {
  return walk(holder, fields(settingShapes(holder)), [], rewrite);
}

/** Those that a layout writes for the design too. Its geometry comes before its settings. */
export function usesIn(design: Design): Use[] {
  const uses: Use[] = [];
  const { links, chain, ...rest } = design;
  const geometry = { links, chain, legs: legsOf(design), home: homeOf(design) };
  rewriteDesign({ ...geometry, ...rest }, [], (use) => {
    uses.push(use);
    return use.formula;
  });
  return uses;
}
