/** The project file as a JSON Schema, for editors. `npm run schema` writes it to resources/. */
import * as z from 'zod';
import { chainSchema } from '../../chain/schema.ts';
import { FAMILIES, type Family, type KindId } from '../../mechanisms/families.ts';
import { LAYOUTS } from '../../mechanisms/layouts/index.ts';
import type { Layout } from '../../mechanisms/layouts/layout.ts';
import type { LegType } from '../../mechanisms/leg-type.ts';
import { box, formula, pose } from './schema-parts.ts';
import { legSchema, projectSchema } from './schema.ts';
import { FORMAT_VERSION } from '../types.ts';
import { COORDINATE_DESCRIPTIONS, DESCRIPTIONS } from './descriptions.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const { shape } = projectSchema;
const run = shape.runs.unwrap().element;

const DEFINITIONS = {
  formula,
  pose,
  box,
  design: shape.designs.element,
  chain: chainSchema,
  analysis: shape.analysis.unwrap(),
  task: shape.task.unwrap(),
  study: shape.study.unwrap(),
  run,
  candidate: run.shape.start,
};

const NEEDED_BY_KIND: Record<KindId, Schema> = {
  machine: { oneOf: [{ required: ['layout'] }, { required: ['legs'] }] },
  linkage: { required: ['links'] },
  chain: { required: ['chain'] },
};

const reference = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const legName = (family: Family, type: LegType) => `${family.id}-${type.name}`;

function when(field: string, value: string, then: Schema): Schema {
  return { if: { properties: { [field]: { const: value } }, required: [field] }, then };
}

function familyRule(family: Family): Schema {
  const types = Object.values(family.legTypes);
  if (types.length === 0) return when('family', family.id, NEEDED_BY_KIND[family.kind]);
  const layouts = Object.values(LAYOUTS).filter((layout) => layout.family === family.id);
  return when('family', family.id, {
    ...NEEDED_BY_KIND[family.kind],
    properties: {
      layout: { enum: layouts.map(({ id }) => id) },
      legs: {
        minItems: family.legCount,
        maxItems: family.legCount,
        items: {
          properties: { type: { enum: types.map(({ name }) => name) } },
          allOf: types.map((type) => when('type', type.name, reference(legName(family, type)))),
        },
      },
    },
  });
}

function layoutRule({ id, description, parameters }: Layout): Schema {
  const entries = Object.entries(parameters);
  const described = entries.map(
    ([name, { label, help }]) => [name, { description: `${label}. ${help}` }] as const,
  );
  return when('layout', id, {
    required: ['parameters'],
    properties: {
      parameters: {
        description,
        properties: Object.fromEntries(described),
        required: entries.filter(([, { optional }]) => !optional).map(([name]) => name),
      },
    },
  });
}

function describe(schema: unknown, textOf: (path: string[]) => string | undefined): void {
  function visit(node: unknown, path: string[]): void {
    if (typeof node !== 'object' || node === null) return;
    const { properties = {}, items, additionalProperties, anyOf = [], oneOf = [] } = node as Schema;
    for (const part of [items, additionalProperties, ...anyOf, ...oneOf]) visit(part, path);
    for (const [name, field] of Object.entries(properties as Record<string, Schema>)) {
      field.description = textOf([...path, name]);
      visit(field, [...path, name]);
    }
  }
  visit(schema, []);
}

function fromTable(definition: string) {
  return (path: string[]) =>
    DESCRIPTIONS[definition]?.[path.join('.')] ?? COORDINATE_DESCRIPTIONS[path[path.length - 1]];
}

function fromFields({ fields }: LegType) {
  return ([name]: string[]) =>
    name in fields
      ? `${fields[name].label}. ${fields[name].help}`
      : fromTable('design')(['legs', name]);
}

/** Draft 7 is the one that every editor reads. */
function convert(schema: z.ZodType): Schema {
  const metadata = z.registry<{ id: string }>();
  for (const [id, definition] of Object.entries(DEFINITIONS)) metadata.add(definition, { id });
  return z.toJSONSchema(schema, { target: 'draft-7', metadata });
}

function legDefinitions(family: Family): [string, Schema][] {
  return Object.values(family.legTypes).map((type) => {
    const { properties, required } = convert(legSchema(family, type));
    const leg: Schema = { type: 'object', properties, required, additionalProperties: false };
    describe(leg, fromFields(type));
    return [legName(family, type), leg];
  });
}

export function projectJsonSchema(): Schema {
  const versioned = projectSchema.extend({ version: z.literal(FORMAT_VERSION) });
  const { $schema, definitions: shared, ...project } = convert(versioned);
  const definitions = shared as Record<keyof typeof DEFINITIONS, Schema>;
  describe(project, fromTable('project'));
  for (const [name, schema] of Object.entries(definitions)) describe(schema, fromTable(name));
  definitions.formula.description =
    "A number, or a formula in quotes over the design's parameters.";

  const families = Object.values(FAMILIES);
  definitions.design.allOf = [
    ...families.map(familyRule),
    ...Object.values(LAYOUTS).map(layoutRule),
  ];
  return {
    $schema,
    title: 'Isotrope project',
    description: "Angles are in degrees, and lengths in the project's units.",
    ...project,
    definitions: { ...definitions, ...Object.fromEntries(families.flatMap(legDefinitions)) },
  };
}
