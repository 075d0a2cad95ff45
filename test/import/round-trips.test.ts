import { describe, expect, test } from 'vitest';
import { drawMachine } from '../../core/analysis/drawing.ts';
import { findFormat, formatsFor, writeFiles } from '../../core/exchange/export-designs.ts';
import { convertUnits, evaluate, importTable, pose, type Project } from '../../core/index.ts';
import { unitsOf } from '../../core/project/designs.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import { exampleIds, readExample, strutStage } from '../support/projects.ts';

const modelOf = (project: Project, index = 0) => resolveDesign(project, project.designs[index]);

/** Every joint at home, in the base frame. */
const jointsAtHome = (project: Project, index = 0) =>
  drawMachine(modelOf(project, index)).legs.flatMap(({ parts }) =>
    parts.flatMap((part) => (part.kind === 'joint' ? part.at : [])),
  );

const near = (values: number[], digits: number) =>
  values.map((value) => expect.closeTo(value, digits));

const someEvaluation = await evaluate(strutStage(), { accuracy: 'coarse' });

/** With another machine's metrics, since they take long and are not read back. */
async function exported(project: Project, format: string) {
  const subjects = project.designs.map((design, i) => ({ design, model: modelOf(project, i) }));
  const evaluations = subjects.map(({ design: { name, family }, model: { parameters } }) => ({
    ...someEvaluation,
    name,
    family,
    parameters,
  }));
  const request = { project, subjects, evaluations, sizes: {}, title: 'Rig' };
  return (await writeFiles(findFormat(format), request))[0].content;
}

/** An export takes a while, so the examples take the formats in turn. Set ALL_FORMATS for all. */
function formatsAt(turn: number): string[] {
  const groups = [
    ['csv', 'json', 'xlsx'],
    ['linuxcnc', 'linuxcnc-ini'],
  ];
  return groups.flatMap((ids) => (process.env.ALL_FORMATS ? ids : ids[turn % ids.length]));
}

const examples = exampleIds().map((id, turn) => [id, readExample(id), formatsAt(turn)] as const);

describe.each(examples)('%s', (_, example, formats) => {
  const project = { ...example, designs: example.designs.slice(0, 1) };
  const suited = formatsFor([modelOf(project)]).map(({ id }) => id);

  test.each(formats.filter((id) => suited.includes(id)))('comes back from %s', async (format) => {
    const { project: back } = await importTable(await exported(project, format), {
      units: unitsOf(project),
    });
    const digits = format.startsWith('linuxcnc') ? 5 : 9;
    expect(jointsAtHome(back)).toEqual(near(jointsAtHome(project), digits));
    const home = Object.entries(pose(project).pose);
    const moved = Object.fromEntries(home.map(([name, at], i) => [name, at + 0.01 * (i + 1)]));
    const { reachable, actuators } = pose(project, moved);
    expect(pose(back, moved)).toMatchObject({
      reachable,
      actuators: near(actuators, digits - 1),
    });
  });
});

test('a comparison comes back whole, under names that a spreadsheet would run, after Excel has saved it', async () => {
  const designs = ['positioner', 'delta-printer'].map((id, i) => ({
    ...readExample(id).designs[0],
    name: ['=Größe', '12'][i],
  }));
  const project: Project = { format: 'isotrope', version: 1, designs };
  const Papa = await import('papaparse');
  const { data } = Papa.parse<string[]>((await exported(project, 'csv')) as string);
  const rows = data.map((row) =>
    row.map((cell) => (/^-?\d+\.\d/.test(cell) ? cell.replace('.', ',') : cell)),
  );
  const { project: back } = await importTable(Papa.unparse(rows, { delimiter: ';' }), {
    units: 'in',
  });
  expect(back.designs.map(({ name }) => name)).toEqual(['=Größe', '12']);
  expect(jointsAtHome(back, 1)).toEqual(near(jointsAtHome(convertUnits(project, 'in'), 1), 8));
});
