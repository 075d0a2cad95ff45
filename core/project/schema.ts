/** The shape of a project file. Each schema's error text is the mend for a value that fails it. */
import * as z from 'zod';
import { FAMILIES, type Family } from '../mechanisms/families.ts';
import type { Field } from '../mechanisms/fields.ts';
import { LAYOUTS } from '../mechanisms/layouts/index.ts';
import type { LegType } from '../mechanisms/leg-type.ts';
import { suggest } from './input-error.ts';
import { COORDINATES, UNITS, type Project } from './types.ts';

// Compiling validators needs eval, which the window's content security policy forbids.
z.config({ jitless: true });

const MOST_DESIGNS = 1000;
const MOST_POSES = 1000;
const LONGEST_NAME = 200;

function object<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? suggest(issue.keys[0], Object.keys(shape))
        : 'Write an object, in braces.',
  });
}

export function oneOf<const Name extends string>(names: readonly Name[]) {
  return z.enum(names, {
    error: ({ input }) =>
      typeof input === 'string' ? suggest(input, names) : `Use one of: ${names.join(', ')}.`,
  });
}

function list<Item extends z.ZodType>(item: Item, fewest: number, most: number, what: string) {
  const count = fewest === most ? `${most}` : `${fewest} to ${most}`;
  const error = `Write a list of ${count} ${what}, in square brackets.`;
  return z.array(item, { error }).min(fewest, { error }).max(most, { error });
}

function table<Value extends z.ZodType>(value: Value) {
  return z.record(z.string(), value, { error: 'Write names and values, in braces.' });
}

function wholeNumber(least: number, most: number) {
  const error = `Write a whole number from ${least} to ${most}.`;
  return z.int({ error }).min(least, { error }).max(most, { error });
}

const text = z.string({ error: 'Write text, in quotes.' });
const flag = z.boolean({ error: 'Write true or false.' });
const number = z.number({ error: 'Write a number.' });
const nameError = `Write a name of 1 to ${LONGEST_NAME} characters, in quotes.`;
const name = z.string({ error: nameError }).min(1, nameError).max(LONGEST_NAME, nameError);

const formula = z.union([z.number(), z.string()], {
  error: 'Write a number, or a formula in quotes.',
});
const pair = z.tuple([formula, formula], { error: 'Write a range, as [min, max].' });

function perCoordinate<Value extends z.ZodType>(value: Value) {
  return object(Object.fromEntries(COORDINATES.map((key) => [key, value.optional()])));
}

const pose = perCoordinate(formula);
const box = perCoordinate(
  z.union([formula, pair], { error: 'Write a value, or a range as [min, max].' }),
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
    poses: list(pose, 1, MOST_POSES, 'poses').optional(),
    relative: flag.optional(),
  }).optional(),
};

/** A leg's other fields depend on its family and type, and are checked by `legSchema`. */
const anyLeg = z.looseObject({ type: text }, { error: 'Write a leg as an object, in braces.' });

const design = object({
  name,
  description: text.optional(),
  family: oneOf(Object.keys(FAMILIES)),
  layout: oneOf(Object.keys(LAYOUTS)).optional(),
  parameters: table(formula).optional(),
  legs: z.array(anyLeg, { error: 'Write a list of legs, in square brackets.' }).optional(),
  links: object({
    ground: formula,
    input: formula,
    coupler: formula,
    output: formula,
    branch: formula.optional(),
  }).optional(),
  home: pose.optional(),
  tool: list(formula, 2, 3, 'coordinates').optional(),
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
});

const figure = number.nullable();
const metricTree = table(table(figure));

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
});

const run = object({
  design,
  units: oneOf(UNITS),
  study,
  objectives: z.array(object({ formula: text, sense: oneOf(['maximize', 'minimize']) })),
  status: oneOf(['finished', 'stopped']),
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
  designs: list(design, 1, MOST_DESIGNS, 'designs'),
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
