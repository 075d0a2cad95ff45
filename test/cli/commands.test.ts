import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Evaluation } from '../../core/analysis/results.ts';
import type { Project } from '../../core/project/types.ts';
import { isotrope, isotropeJson } from '../support/cli.ts';
import { projectFile, readExample, strutStage } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';

const namesOf = ({ designs }: { designs: Evaluation[] }) => designs.map(({ name }) => name);

function twoStages(secondName = 'Small'): Project {
  const [first] = strutStage().designs;
  const second = { ...first, name: secondName, parameters: { rb: 400, rp: 90 } };
  return strutStage({ designs: [first, second] });
}

it('lists every command in its help, and each has its own', async () => {
  const { status, stdout } = await isotrope();
  expect(status).toBe(0);
  for (const name of ['pose', 'evaluate', 'optimize', 'compare', 'export', 'serve']) {
    expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  }
  expect((await isotrope('help', 'pose')).stdout).toContain('--at <pose>');
});

it('starts a project from an example that it lists', async () => {
  const { examples } = await isotropeJson('examples');
  expect(examples).toContainEqual(expect.objectContaining({ id: 'positioner', family: 'hexapod' }));
  const out = join(scratchFolder(), 'mine.isotrope');
  expect(await isotropeJson('new', 'positioner', '--out', out)).toEqual({ files: [out] });
  expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(readExample('positioner'));
});

describe('pose', () => {
  it('gives the strut lengths of a pose with negative coordinates', async () => {
    const file = projectFile(strutStage());
    const report = await isotropeJson('pose', file, '--at', 'x=-20, Y=-1e1');
    expect(report).toMatchObject({ reachable: true, position: [-20, -10, 0], blockedBy: [] });
    expect(report.actuators[2]).toBeCloseTo(Math.hypot(320, 410), 9);
  });

  it('names the leg and the limit that stop a pose, and still exits with 0', async () => {
    const { status, stdout } = await isotrope('pose', projectFile(strutStage()), '--at', 'x=-450');
    expect(status).toBe(0);
    expect(stdout).toContain('Leg 3 is 150 mm above its max');
  });
});

describe('evaluate and compare', () => {
  it('evaluates every design unless one is named', async () => {
    const file = projectFile(twoStages());
    const all = await isotropeJson('evaluate', file);
    expect(namesOf(all)).toEqual(['Stage', 'Small']);
    expect(all.designs[0].errors.workspace.gci).toBeGreaterThan(0);
    const one = await isotropeJson('evaluate', file, '--design', 'Small');
    expect(one.designs).toEqual([all.designs[1]]);
  });

  it('compares designs in the order asked for', async () => {
    const picks = ['--design', 'Small', '--design', 'Stage'];
    const comparison = await isotropeJson('compare', projectFile(twoStages()), ...picks);
    expect(namesOf(comparison)).toEqual(['Small', 'Stage']);
    expect(comparison.parameters[1]).toMatchObject({ values: [90, 300], differences: [null, 210] });
  });

  it('says when designs from two files do not compare', async () => {
    const files = [strutStage(), readExample('positioner')].map((each) => projectFile(each));
    const { stdout } = await isotrope('compare', ...files);
    expect(stdout).toContain('Workspace GCI †');
    expect(stdout).toContain('The families differ (planar; hexapod)');
  });
});

it('exports the first design or all, in the format that the extension shows', async () => {
  const file = projectFile(twoStages());
  const out = join(dirname(file), 'stage.JSON');
  expect(await isotropeJson('export', file, '--out', out)).toEqual({ files: [out] });
  expect(namesOf(JSON.parse(readFileSync(out, 'utf8')))).toEqual(['Stage']);
  await isotropeJson('export', file, '--format', 'csv', '--all', '--out', out);
  expect(readFileSync(out, 'utf8')).toContain('Small,parameter,,rp,90,');
});

it('lets no control character in a name reach the terminal', async () => {
  const name = 'A\x1b[2J\x9b1m\r\n\u202eB';
  const file = projectFile(twoStages(name));
  const outcomes = await Promise.all([
    ...['pose', 'evaluate', 'compare', 'optimize'].map((command) =>
      isotrope(command, file, '--design', name),
    ),
    isotrope('pose', file, '--design', name, '--json'),
    isotrope('pose', file, '--design', 'none such'),
    isotrope('pose', file, `--${name}`),
  ]);
  for (const { stdout, stderr } of outcomes) {
    expect(stdout + stderr).toContain('A\\u001b[2J');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  expect(JSON.parse(outcomes[4].stdout).design).toBe(name);
});

describe('bad input exits with 2, says what to mend, and changes nothing', () => {
  async function expectRefusal(project: Project | string, line: string, message: RegExp) {
    const file = projectFile(project);
    const folder = dirname(file);
    linkSync(file, join(folder, 'link.csv'));
    const before = readFileSync(file, 'utf8');
    const args = line.split(' ').map((word) => word.replace('FILE', file).replace('DIR', folder));
    expect(await isotrope(...args, '--json')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(readFileSync(file, 'utf8')).toBe(before);
    expect(readdirSync(folder).sort()).toEqual(['link.csv', 'stage.isotrope']);
  }

  it.each([
    ['evaluat FILE', /Did you mean evaluate/],
    ['pose DIR/none.isotrope', /none\.isotrope: It cannot be read.*Check the path/],
    ['pose FILE --at yow=3', /--at.*Did you mean "yaw"/],
    ['pose FILE --at x=1,5', /--at.*point for decimals/],
    ['pose FILE --at x=', /--at.*x is not a number/],
    ['pose FILE --at x=1,x=2', /--at.*given twice/],
    ['pose FILE --at z=3', /stage\.isotrope: --at: .*Use only x, y, yaw/],
    ['evaluate FILE --design Stag', /stage\.isotrope: .*Did you mean "Stage"/],
    ['compare FILE --design Stag', /stage\.isotrope: .*Did you mean "Stage"/],
    ['optimize FILE --design Stag', /stage\.isotrope: .*Did you mean "Stage"/],
    ['optimize FILE --threads -1', /--threads.*whole number from 1/],
    ['optimize FILE --out DIR/no/best.isotrope', /best\.isotrope: It cannot be written/],
    ['export FILE --format cvs --out DIR/out', /--format: .*csv/],
    ['export FILE --out DIR/out', /Add --format/],
    ['export FILE --format json --out FILE', /would overwrite the project/],
    ['export FILE --out DIR/link.csv', /would overwrite the project/],
    ['new positioner --out FILE', /already exists/],
    ['new ../positioner --out DIR/out', /Did you mean "positioner"/],
  ])('%s', (line, message) => expectRefusal(strutStage(), line, message));

  const text = JSON.stringify(strutStage());
  it.each([
    ['a mistyped key', text.replace('"task"', '"tsak"'), /stage\.isotrope: tsak.*"task"/],
    ['an unknown name', text.replace('rb*', 'rbb*'), /stage\.isotrope: .*base.*leg 1.*"rb"/],
    ['min above max', text.replace(':700', ':100'), /stage\.isotrope: .*min.*Swap them/],
    ['a newer version', text.replace('"version":1', '"version":9'), /stage\.isotrope: version/],
    ['a file cut short', text.slice(0, 90), /stage\.isotrope: .*line 1/],
    ['no study', JSON.stringify(strutStage({ study: undefined })), /stage\.isotrope: study/],
  ])('%s', (_name, project, message) =>
    expectRefusal(project, 'optimize FILE --out FILE', message),
  );
});

it('says which design an export holds, where the project has others', async () => {
  const out = join(scratchFolder(), 'plates.dxf');
  const { stdout } = await isotrope('export', projectFile(twoStages()), '--out', out);
  expect(stdout).toContain('It holds "Stage", the first design. --design picks another: "Small".');
});
