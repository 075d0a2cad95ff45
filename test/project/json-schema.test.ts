import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import {
  addRun,
  checkProject,
  convertUnits,
  InputError,
  keepCandidate,
  parseProject,
  serializeProject,
} from '../../core/index.ts';
import { LAYOUTS } from '../../core/mechanisms/layouts/index.ts';
import { DESCRIPTIONS } from '../../core/project/file/descriptions.ts';
import { projectJsonSchema } from '../../core/project/file/json-schema.ts';
import { freeLegs } from '../../renderer/editing/designs.ts';
import { setIn } from '../../renderer/editing/immutable.ts';
import { bareProject } from '../../renderer/editing/starters.ts';
import { ROOT } from '../support/build.ts';
import { readExample } from '../support/projects.ts';

const schema = projectJsonSchema();
const text = `${JSON.stringify(schema, null, 2)}\n`;
// A condition adds to a field whose type is stated elsewhere.
const validate = new Ajv({ strictTypes: false }).compile(JSON.parse(text));
const faultsOf = (value: unknown) => (validate(value) ? [] : validate.errors);

function* fieldsOf(node: unknown): Generator<[string, { description?: string }]> {
  if (typeof node !== 'object' || node === null) return;
  if ('type' in node && 'properties' in node) yield* Object.entries(node.properties as object);
  for (const part of Object.values(node)) yield* fieldsOf(part);
}

describe('the JSON Schema', () => {
  test('in the repository is current ("npm run schema" rewrites it)', async () => {
    await expect(text).toMatchFileSnapshot(join(ROOT, 'resources/project.schema.json'));
  });

  test('describes every field that a person writes, and none that has gone', () => {
    const definitions = { ...(schema.definitions as object), run: null, candidate: null };
    const fields = [...fieldsOf({ ...schema, definitions })];
    expect(fields.length).toBeGreaterThan(300);
    expect(fields.filter(([, field]) => !field.description).map(([name]) => name)).toEqual([]);
    const used = new Set(fields.map(([, field]) => field.description));
    const written = Object.values(DESCRIPTIONS).flatMap((table) => Object.values(table!));
    expect(written.filter((description) => !used.has(description))).toEqual([]);
  });

  test.each(['resources/examples', 'test/fixtures/saved'])('accepts all of %s', (folder) => {
    const names = readdirSync(join(ROOT, folder));
    expect(names).not.toEqual([]);
    for (const name of names) {
      expect(faultsOf(JSON.parse(readFileSync(join(ROOT, folder, name), 'utf8'))), name).toEqual(
        [],
      );
    }
  });

  test('accepts every layout, and the legs that it makes', () => {
    for (const id of Object.keys(LAYOUTS)) {
      const project = bareProject(id);
      expect(faultsOf(project), id).toEqual([]);
      if (!project.designs[0].layout) continue;
      expect(faultsOf(freeLegs(project, 0)), id).toEqual([]);
    }
  });

  const laidOut = readExample('positioner');
  const legged = freeLegs(laidOut, 0);
  const leg = ['designs', 0, 'legs', 2];
  const [parameter] = Object.keys(LAYOUTS[laidOut.designs[0].layout!].parameters);

  test.each([
    ['another format', setIn(laidOut, ['format'], 'other')],
    ['an unknown version', setIn(laidOut, ['version'], 2)],
    ['an unknown unit', setIn(laidOut, ['units'], 'feet')],
    ['no designs', setIn(laidOut, ['designs'], [])],
    ['a mistyped field', setIn(laidOut, ['study', 'maximise'], ['task.gci'])],
    ['a range with one end', setIn(laidOut, ['task', 'region', 'x'], [1])],
    ['a range with three', setIn(laidOut, ['task', 'region', 'x'], [1, 2, 3])],
    ['an unknown coordinate', setIn(laidOut, ['task', 'region', 'w'], 0)],
    ['a flag in quotes', setIn(laidOut, ['task', 'relative'], 'true')],
    ["another family's layout", setIn(laidOut, ['designs', 0, 'family'], 'delta')],
    ['a missing parameter', setIn(laidOut, ['designs', 0, 'parameters', parameter], undefined)],
    ['neither legs nor layout', setIn(laidOut, ['designs', 0, 'layout'], undefined)],
    ['both', setIn(laidOut, ['designs', 0, 'legs'], legged.designs[0].legs)],
    ['five legs', setIn(legged, ['designs', 0, 'legs'], legged.designs[0].legs!.slice(1))],
    ["another family's leg", setIn(legged, [...leg, 'type'], 'RPR')],
    ["a leg's mistyped field", setIn(legged, [...leg, 'basecone'], 30)],
    ['a leg without its stroke', setIn(legged, [...leg, 'max'], undefined)],
    ['a flat point in space', setIn(legged, [...leg, 'base'], [1, 2])],
  ])('rejects %s, as Isotrope does', (_, project) => {
    expect(validate(project)).toBe(false);
    expect(() => checkProject(project)).toThrow(InputError);
  });
});

test('a project keeps its "$schema" through changes and saving', () => {
  const $schema = './node_modules/isotrope/resources/project.schema.json';
  const saved = readFileSync(join(ROOT, 'test/fixtures/saved/version-1.isotrope'), 'utf8');
  const project = parseProject(JSON.stringify({ $schema, ...JSON.parse(saved) }));
  const [run] = project.runs!;
  const changed = convertUnits(keepCandidate(addRun(project, run), run, 0), 'in');
  const written: unknown = JSON.parse(serializeProject(changed));
  expect(Object.entries(written as object)[0]).toEqual(['$schema', $schema]);
  expect(faultsOf(written)).toEqual([]);
});
