import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import type { Run } from '../../core/project/types.ts';
import { readProject } from '../../host/files/project-file.ts';
import { CLI } from '../support/build.ts';
import { isotrope, isotropeJson, launch } from '../support/cli.ts';
import { endlessStudy, projectFile, strutStage } from '../support/projects.ts';

function withStudy(changes: object): string {
  return projectFile(strutStage({ study: { ...strutStage().study!, ...changes } }));
}

it('prints the same run on any number of threads, and leaves the file alone', async () => {
  const file = projectFile(endlessStudy());
  const before = readFileSync(file, 'utf8');
  const runWith = (...options: string[]): Promise<Run> =>
    isotropeJson('optimize', file, '--evaluations', '300', ...options);
  const run = await runWith('--seed', '5', '--threads', '1');
  expect(run.evaluations).toBeLessThanOrEqual(300);
  expect(await runWith('--seed', '5', '--threads', '3')).toEqual(run);
  expect((await runWith('--seed', '6')).candidates).not.toEqual(run.candidates);
  expect(readFileSync(file, 'utf8')).toBe(before);
});

it('saves the run, and its best candidate as a design with the same figures', async () => {
  const file = projectFile(strutStage());
  const out = join(dirname(file), 'better.isotrope');
  const run: Run = await isotropeJson('optimize', file, '--out', out);
  expect((await readProject(out)).runs).toEqual([run]);
  const { designs } = await isotropeJson('evaluate', out);
  expect(designs[1].parameters).toEqual(run.candidates[0].parameters);
  expect(designs[1].metrics.task.gci).toBeCloseTo(run.candidates[0].metrics.task.gci!, 3);
  expect(designs[1].metrics.task.gci).toBeGreaterThan(designs[0].metrics.task.gci);
});

it('shows before and after, with the bounds and constraints that bind', async () => {
  const file = withStudy({
    vary: { rb: [350, 450], rp: [50, 350] },
    maximize: ['rb + rp'],
    constraints: ['rp <= 320', 'rb >= 0'],
  });
  const { stdout } = await isotrope('optimize', file);
  expect(stdout).toMatch(/^rb +400 +450 +mm +350 to 450 +at its max$/m);
  expect(stdout).toMatch(/^rb \+ rp +700 +(770|769\.9\d*) +goal$/m);
  expect(stdout).toMatch(/^rp <= 320 +met +met, binding$/m);
  expect(stdout).toMatch(/^rb >= 0 +met +met$/m);
});

it('names the constraint that no design meets, and still exits with 0', async () => {
  const { status, stdout } = await isotrope('optimize', withStudy({ constraints: ['rp >= 400'] }));
  expect(status).toBe(0);
  expect(stdout.replace(/\s+/g, ' ')).toMatch(/No design met.*misses rp >= 400 \(350/);
});

// Windows has no signal to send: it would end the process outright.
it.skipIf(process.platform === 'win32')(
  'draws progress on a terminal, and on Ctrl-C saves the best beside edits made meanwhile',
  async () => {
    const file = projectFile(endlessStudy());
    const asTerminal = pathToFileURL(join(import.meta.dirname, 'as-terminal.js')).href;
    const args = ['--import', asTerminal, CLI, 'optimize', file, '--out', file, '--json'];
    const { child, outcome } = launch(process.execPath, args);
    onTestFinished(() => void child.kill('SIGKILL'));
    await new Promise((resolve) => child.stderr.once('readable', resolve));

    writeFileSync(file, JSON.stringify({ ...endlessStudy(), name: 'Renamed' }));
    child.kill('SIGINT');
    const { status, stdout, stderr } = await outcome;
    expect(stderr).toMatch(/░ +\d+% +exploring/);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).status).toBe('stopped');
    expect(await readProject(file)).toMatchObject({
      name: 'Renamed',
      designs: [{}, {}],
      runs: [{ status: 'stopped' }],
    });
  },
);
