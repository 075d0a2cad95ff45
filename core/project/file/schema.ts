/** The shape of a project file. */
import * as z from 'zod';
import { chainSchema } from '../../chain/schema.ts';
import { LIMITS } from '../../limits.ts';
import { FAMILIES, type Family } from '../../mechanisms/families.ts';
import type { Field } from '../../mechanisms/fields.ts';
import { LAYOUTS } from '../../mechanisms/layouts/index.ts';
import type { LegType } from '../../mechanisms/leg-type.ts';
import {
  box,
  flag,
  formula,
  home,
  list,
  name,
  number,
  object,
  oneOf,
  pair,
  perCoordinate,
  point,
  pose,
  table,
  text,
  wholeNumber,
} from './schema-parts.ts';
import { COORDINATES, UNITS, VERDICTS, type Project } from '../types.ts';

const MOST_KEEP_OUTS = 12;

const MOST_STEERING_VALUES = 10_000;

const anyMotion = {
  relative: flag.optional(),
  steer: perCoordinate(list(formula, 2, MOST_STEERING_VALUES, 'values')).optional(),
};
const rest = flag.optional();
const motion = z.discriminatedUnion(
  'shape',
  [
    object({
      shape: z.literal('line'),
      from: pose.optional(),
      to: pose,
      duration: formula,
      rest,
      ...anyMotion,
    }),
    object({
      shape: z.literal('circle'),
      centre: pose.optional(),
      plane: list(oneOf(COORDINATES), 2, 2, 'coordinates'),
      radius: formula,
      duration: formula,
      rest,
      ...anyMotion,
    }),
    object({
      shape: z.literal('sine'),
      centre: pose.optional(),
      amplitude: pose,
      phase: pose.optional(),
      frequency: z.union([formula, pair], { error: 'Write a frequency, or [first, last].' }),
      duration: formula,
      ...anyMotion,
    }),
    object({ shape: z.literal('table'), csv: text, rest, ...anyMotion }),
  ],
  { error: 'Give it a "shape": line, circle, sine or table.' },
);

const settings = {
  analysis: object({
    characteristicLength: formula.optional(),
    norm: oneOf(['frobenius', 'spectral']).optional(),
    measure: oneOf(['uniform', 'coordinates', 'linear-invariants']).optional(),
    positioner: flag.optional(),
  }).optional(),
  workspace: box.optional(),
  task: object({
    region: box.optional(),
    poses: list(pose, 1, LIMITS.poses, 'poses').optional(),
    relative: flag.optional(),
    round: list(oneOf(COORDINATES), 2, 2, 'coordinates').optional(),
    motion: motion.optional(),
    load: object({
      mass: formula.optional(),
      centre: point.optional(),
      inertia: list(formula, 3, 6, 'moments of inertia').optional(),
      force: point.optional(),
      moment: list(formula, 3, 3, 'components').optional(),
    }).optional(),
  }).optional(),
};

/** A leg's other fields depend on its family and type, and are checked by `legSchema`. */
const anyLeg = z.looseObject({ type: text }, { error: 'Write a leg as an object, in braces.' });

const perLeg = z.union([formula, z.array(formula)], {
  error: 'Write one value for all legs, or a list with one for each.',
});

const coupling = object({
  legs: list(wholeNumber(1, 6), 2, 2, 'leg numbers'),
  min: formula,
  max: formula,
});

const slide = object({ leg: wholeNumber(1, 6), way: wholeNumber(1, 4).optional(), by: formula });

const frame = oneOf(['base', 'platform']).optional();
const keepOut = z.discriminatedUnion(
  'shape',
  [
    object({ shape: z.literal('sphere'), frame, centre: point, radius: formula }),
    object({ shape: z.literal('cylinder'), frame, from: point, to: point, radius: formula }),
    object({ shape: z.literal('box'), frame, min: point, max: point }),
  ],
  { error: 'Give it a "shape": sphere, cylinder or box.' },
);

const design = object({
  name,
  description: text.optional(),
  family: oneOf(Object.keys(FAMILIES)),
  layout: oneOf(Object.keys(LAYOUTS)).optional(),
  freedFrom: oneOf(Object.keys(LAYOUTS)).optional(),
  parameters: table(formula).optional(),
  legs: z.array(anyLeg, { error: 'Write a list of legs, in square brackets.' }).optional(),
  links: object({
    ground: formula,
    input: formula,
    coupler: formula,
    output: formula,
    branch: formula.optional(),
  }).optional(),
  chain: chainSchema.optional(),
  home: home.optional(),
  tool: point.optional(),
  actuators: object({
    maxEffort: perLeg.optional(),
    maxSpeed: perLeg.optional(),
    maxAcceleration: perLeg.optional(),
    stiffness: perLeg.optional(),
    resolution: perLeg.optional(),
  }).optional(),
  slides: list(slide, 0, 6, 'slides').optional(),
  couplings: list(coupling, 0, 30, 'couplings').optional(),
  keepOut: list(keepOut, 0, MOST_KEEP_OUTS, 'shapes').optional(),
  tolerances: table(formula).optional(),
  ...settings,
});

const variation = z.union(
  [z.tuple([number, number]), object({ choices: list(number, 1, 1000, 'numbers') })],
  { error: 'Write a range of two numbers, as [min, max], or { "choices": [-1, 1] }.' },
);

export const seed = wholeNumber(0, 2 ** 32 - 1);
export const evaluations = wholeNumber(1, 1e9);

const study = object({
  design: text.optional(),
  vary: table(variation),
  maximize: list(text, 0, 8, 'formulas').optional(),
  minimize: list(text, 0, 8, 'formulas').optional(),
  constraints: list(text, 0, 100, 'comparisons').optional(),
  seed: seed.optional(),
  evaluations: evaluations.optional(),
  candidates: wholeNumber(1, 500).optional(),
  certify: flag.optional(),
});

const figure = number.nullable();
const metricTree = table(table(figure));

const verdict = object({
  verdict: oneOf(VERDICTS),
  witness: table(number).optional(),
  share: number.optional(),
  reason: text.optional(),
});

const candidate = object({
  parameters: table(number),
  metrics: metricTree,
  errors: metricTree,
  objectives: z.array(figure),
  constraints: z.array(
    object({ constraint: text, left: figure, right: figure, met: flag, binding: flag }),
  ),
  feasible: flag,
  onBound: table(oneOf(['min', 'max'])),
  proof: object({ reachable: verdict, singularityFree: verdict }).optional(),
});

const run = object({
  design,
  units: oneOf(UNITS),
  study,
  objectives: z.array(object({ formula: text, sense: oneOf(['maximize', 'minimize']) })),
  status: oneOf(['finished', 'stopped']),
  cutShort: flag.optional(),
  evaluations: number,
  start: candidate,
  candidates: z.array(candidate),
  history: z.array(object({ evaluations: number, best: z.array(figure) })),
});

export const projectSchema = object({
  $schema: text.optional(),
  format: z.literal('isotrope'),
  version: number,
  name: text.optional(),
  description: text.optional(),
  units: oneOf(UNITS).optional(),
  designs: list(design, 1, LIMITS.designs, 'designs'),
  ...settings,
  study: study.optional(),
  runs: z.array(run, { error: 'Write a list of runs, or remove it.' }).optional(),
}) satisfies z.ZodType<Omit<Project, 'designs' | 'runs'>>;

function fieldSchema({ kind }: Field, family: Family): z.ZodType {
  const dimensions = family.flat ? 2 : 3;
  if (kind === 'point' || kind === 'direction') {
    return list(formula, dimensions, dimensions, 'coordinates');
  }
  if (kind === 'limits') return list(pair.nullable(), 3, 3, 'ranges or nulls');
  if (kind === 'drive') return wholeNumber(1, 3);
  return kind === 'name' ? name : formula;
}

const legSchemas = new Map<LegType, z.ZodType>();

export function legSchema(family: Family, type: LegType): z.ZodType {
  let schema = legSchemas.get(type);
  if (!schema) {
    const fields = Object.entries(type.fields).map(([key, field]) => {
      const value = fieldSchema(field, family);
      return [key, field.optional ? value.optional() : value] as const;
    });
    schema = object({ type: z.literal(type.name), ...Object.fromEntries(fields) });
    legSchemas.set(type, schema);
  }
  return schema;
}
