import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { parseProject, serializeProject, type Project } from '../../core/index.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { parseJson } from '../../core/project/file/json-text.ts';
import { legSchema, projectSchema } from '../../core/project/file/schema.ts';
import { exampleIds, readExample, strutStage } from '../support/projects.ts';

function open(source: string | Uint8Array) {
  const notes: string[] = [];
  return { project: parseProject(source, { onNote: (note) => notes.push(note) }), notes };
}

describe('saving and then opening', () => {
  test.each(exampleIds())('returns %s, and has nothing to note', (id) => {
    const project = readExample(id);
    expect(open(Buffer.from(serializeProject(project)))).toEqual({ project, notes: [] });
  });

  const texts = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 8 }),
    fc.constantFrom('\n```\n', '// a', '\u00a0 \u2028', 'x'.repeat(120)),
  );
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

  /** Values with every field that the schema has, so that a new field is covered as it is added. */
  function filled(schema: z.core.$ZodType): fc.Arbitrary<unknown> {
    if (schema instanceof z.ZodOptional) return filled(schema.unwrap());
    if (schema instanceof z.ZodNullable) return fc.option(filled(schema.unwrap()));
    if (schema instanceof z.ZodUnion) return fc.oneof(...schema.options.map(filled));
    if (schema instanceof z.ZodTuple) return fc.tuple(...schema.def.items.map(filled));
    if (schema instanceof z.ZodArray)
      return fc.array(filled(schema.element), { minLength: 1, maxLength: 2 });
    if (schema instanceof z.ZodRecord)
      return fc.dictionary(texts, filled(schema.valueType), { maxKeys: 2, noNullPrototype: true });
    if (schema instanceof z.ZodObject) {
      const fields = Object.entries(schema.shape).map(([key, field]) => [key, filled(field)]);
      return fc.record(Object.fromEntries(fields), { noNullPrototype: true });
    }
    if (schema instanceof z.ZodEnum) return fc.constantFrom(...schema.options);
    if (schema instanceof z.ZodLiteral) return fc.constantFrom(...schema.values);
    if (schema instanceof z.ZodNumber) return numbers;
    if (schema instanceof z.ZodString) return texts;
    if (schema instanceof z.ZodBoolean) return fc.boolean();
    throw new Error(`Teach this test to fill a ${schema.constructor.name}.`);
  }

  // Opening is parseJson and then a check that hands back the very value that it was given.
  test('returns every field of the format and of every leg, to the last digit', () => {
    const legs = Object.values(FAMILIES).flatMap((family) =>
      Object.values(family.legTypes).map((type) => filled(legSchema(family, type))),
    );
    const holds = fc.property(
      filled(projectSchema),
      fc.tuple(...legs),
      (rest: Project, allLegs) => {
        const project = { ...rest, designs: [{ ...rest.designs[0], legs: allLegs }] } as Project;
        expect(parseJson(Buffer.from(serializeProject(project)).toString())).toEqual(project);
      },
    );
    fc.assert(holds, { seed: 8, numRuns: 15 });
  });
});

describe('a project edited by hand', () => {
  const project = strutStage({ name: 'NAME' });
  const text = serializeProject(project);

  test.each([
    ['a comma after the last item', text.replace(/\n}\n$/, ',\n}'), []],
    [
      'a fence and no-break indents',
      `\`\`\`json\r\n${text.replace(/^ /gm, '\u00a0')}\`\`\`\r\n`,
      [],
    ],
    [
      'a comment',
      text.replace('\n', '\n// mine\n'),
      [/^Line 2 has a comment. Comments are not saved/],
    ],
    [
      'capitals, spaces and a quoted version',
      text
        .replace('"mm"', '"MM "')
        .replace('"designs"', '"Designs"')
        .replace('RPR', 'rpr')
        .replace('"max"', '"Max"')
        .replace(': 1,', ': "1",'),
      [/^Read "1" as 1 at version, "MM " as "mm" at units, .* and 2 more like them/],
    ],
    ['a range in quotes', text.replace('[50, 350]', '["50", 350]'), [/at study.vary.rp\[0\]/]],
  ])('with %s opens as the clean one', (_, edited, notes) => {
    expect(open(edited)).toEqual({
      project,
      notes: notes.map((note) => expect.stringMatching(note)),
    });
  });

  test.each([
    ['windows-1252', 'Größe 5 µm', '4772f6df65203520b56d'],
    ['windows-1251', 'Стол', 'd1f2eeeb'],
    ['shift_jis', '表ステージ', '955c83588365815b8357'],
    ['euc-kr', '로봇 팔', 'b7cebabf20c6c8'],
    ['gbk', '运动平台', 'd4cbb6afc6bdcca8'],
    ['windows-1252', 'Größe é', '4772c3b6c39f6520e9'],
  ])('and saved in %s opens as %s, with a note that says so', (page, name, hex) => {
    const [before, after] = text.split('NAME').map((part) => Buffer.from(part));
    const opened = open(Buffer.concat([before, Buffer.from(hex, 'hex'), after]));
    expect(opened.project.name).toBe(name);
    expect(opened.notes).toEqual([expect.stringContaining(`was read as ${page}: line `)]);
  });
});
