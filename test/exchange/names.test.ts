import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { formatsFor, writeFiles } from '../../core/exchange/export-designs.ts';
import { distinctFileNames } from '../../core/exchange/file-name.ts';
import { FORMATS } from '../../core/exchange/formats.ts';
import { decimal, inertAscii } from '../../core/exchange/text.ts';
import { checkProject, evaluate, exportDesigns } from '../../core/index.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import { readExample, strutStage } from '../support/projects.ts';
import { awkwardHexapod, changed } from './projects.ts';

/** Each would end a comment, a string, a line or a cell in some format, and be followed by EVIL. */
const HOSTILE = [
  '=EVIL(1);@EVIL',
  'a\nEVIL\r\n0\nEOF\u2028EVIL\u0085EVIL',
  'a */ EVIL /* --> EVIL <!-- ]]>',
  '"); EVIL(" \'; EVIL # """',
  '</title><script>EVIL</script><img src=x onerror=EVIL>&lt;',
  'coding: utf-7 $EVIL [EVIL]X %%c \\P ??/ \\',
  '../../EVIL\0\ud800\u202e_x000A_',
].join(' ');

describe('a hostile name', () => {
  const subjects = [awkwardHexapod(), readExample('delta-printer')].map((plain) => {
    const project = checkProject(
      changed(plain, { name: HOSTILE.slice(0, 200), description: HOSTILE }),
    );
    const [design] = project.designs;
    return {
      project: { ...project, name: HOSTILE, description: HOSTILE },
      design,
      model: resolveDesign(project, design),
    };
  });

  async function write(id: string, name: string) {
    const { project, design, model } = subjects.find(
      (each) => !FORMATS[id].objection?.(each.model),
    )!;
    const needed = FORMATS[id].holds === 'results';
    const evaluations = needed
      ? [{ ...(await evaluate(project, { accuracy: 'coarse' })), name }]
      : [];
    const subject = { design: { ...design, name }, model: Object.assign(model, { name }) };
    const request = { project, subjects: [subject], evaluations, sizes: {}, title: name };
    const [file] = await writeFiles(FORMATS[id], request);
    expect(file.name).toMatch(/^[^/\\.\0\n][^/\\\0\n]*$/);
    return file.content;
  }

  /** Where in each format words may stand. What is left is code. */
  const WORDS: Record<string, RegExp> = {
    fusion: /,"Design [^"]*",FALSE/,
    solidworks: /'.*/g,
    freecad: /^#.*/gm,
    openscad: /^\/\/.*/gm,
    step: /\/\*[^]*?\*\/|'[^'\n]*'/g,
    dxf: /^1\n.*/gm,
    svg: />[^<>&]+</g,
    mjcf: /<!--[^]*?-->|model="[^"<&]*"/g,
    'c-header': /^\/\/[^\\?\n]*$/gm,
    linuxcnc: /^#[^$\n]*$/gm,
    'linuxcnc-ini': /^#[^\\\n]*$/gm,
    klipper: /^#.*/gm,
    marlin: /^\/\/[^\\?\n]*$/gm,
  };

  const scripts = Object.values(FORMATS).filter(({ holds }) => holds === 'geometry');
  it.each(scripts.map(({ id }) => id))('stays a comment or a label in %s', async (id) => {
    const text = (await write(id, HOSTILE)) as string;
    expect(text).toContain('EVIL');
    expect(text.replace(WORDS[id], '')).not.toContain('EVIL');
    expect(text).toMatch(/^[\t\r\n -~]*$/);
    expect(text).not.toMatch(/^# .*coding[:=]|%%|\b(NaN|undefined)\b/m);
  });

  it('adds no tag and no attribute to the report', async () => {
    const tagsOf = (html: unknown) => String(html).match(/<\/?\w+|\w+="/g);
    const hostile = await write('report', HOSTILE);
    expect(hostile).toContain('&#60;script&#62;EVIL');
    expect(tagsOf(hostile)).toEqual(tagsOf(await write('report', 'Plain')));
    expect(hostile).not.toMatch(/<script|<img|[\0\u202e]/);
  });

  it('is text in a workbook, which holds no formula', async () => {
    const bytes = (await write('xlsx', HOSTILE)) as Uint8Array;
    const sheets = await readWorkbook(Buffer.from(bytes));
    expect(sheets[0].data[0][3]).toMatch(/^=EVIL\(1\);@EVIL a\nEVIL.*<script>EVIL<\/script>/s);
    for (const part of Object.values(unzipSync(bytes)))
      expect(strFromU8(part)).not.toMatch(/<f[ >]|<script/);
  });

  it('is kept whole in JSON', async () => {
    expect(JSON.parse((await write('json', HOSTILE)) as string).designs[0].name).toBe(HOSTILE);
  });
});

it('any text makes an inert label, and any designs make files that differ', () => {
  const text = fc.string({ unit: 'binary' });
  const alike = fc.constantFrom(
    'a',
    'A',
    'a/',
    'a 2',
    'é',
    'e\u0301',
    'x'.repeat(80),
    'x'.repeat(81),
  );
  const property = fc.property(text, fc.array(fc.oneof(text, alike)), (title, designs) => {
    expect(inertAscii(title)).toMatch(/^[\w .,()+-]+$/);
    const names = distinctFileNames(title, designs, 'dxf').map((name) =>
      name.normalize().toLowerCase(),
    );
    expect(new Set(names).size).toBe(designs.length);
  });
  fc.assert(property, { seed: 1 });
});

it('numbers are written with no exponent and no negative zero', () => {
  expect([1e-7, -1e-12, 100, 1200.5, -0.25].map((value) => decimal(value))).toEqual([
    '0.0000001',
    '0',
    '100',
    '1200.5',
    '-0.25',
  ]);
});

it.each(['spindle-head', 'spherical-four-bar', 'two-link-arm', 'watt'])(
  'every format that suits %s writes only real figures',
  async (id) => {
    const project = readExample(id);
    const [design] = project.designs;
    const model = resolveDesign(project, design);
    const evaluations = [await evaluate(project, { accuracy: 'coarse' })];
    const request = { project, subjects: [{ design, model }], evaluations, sizes: {}, title: id };
    for (const format of formatsFor([model]).filter((each) => each.id !== 'xlsx')) {
      const [{ content }] = await writeFiles(format, request);
      expect(content, format.id).not.toMatch(/\b(NaN|Infinity|undefined)\b/);
    }
  },
);

describe('a format that does not suit', () => {
  const offered = (id: string) => {
    const project = readExample(id);
    return formatsFor([resolveDesign(project, project.designs[0])]).map((format) => format.id);
  };
  const GENERAL = ['csv', 'json', 'xlsx', 'report', 'fusion', 'solidworks', 'freecad', 'openscad'];

  it.each([
    ['positioner', 'step dxf svg mjcf c-header linuxcnc linuxcnc-ini'],
    ['servo-platform', 'step dxf svg mjcf c-header'],
    ['delta-printer', 'step dxf svg mjcf c-header klipper marlin'],
    ['camera-wrist', 'step mjcf c-header'],
    ['gosselin-3rps', 'mjcf c-header'],
    ['quick-return', 'step dxf svg mjcf'],
    ['puma-560', 'step'],
  ])('is not offered for %s', (id, special) => {
    expect(offered(id)).toEqual([...GENERAL, ...special.split(' ')]);
  });

  it.each([
    [{ ...strutStage(), units: 'none' as const }, 'dxf', /lengths have no unit/],
    [strutStage(), 'linuxcnc', /"Stage". It is not a hexapod on six.* These formats do: csv, /],
    [changed(readExample('planar-3rrr'), { home: { x: 5000 } }), 'step', /cannot be assembled/],
    [strutStage(), 'constructor', /There is no format "constructor"/],
  ])('is refused with the reason (%#)', async (project, format, reason) => {
    await expect(exportDesigns(project, { format })).rejects.toThrow(reason);
  });
});
