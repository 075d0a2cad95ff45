import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { evaluate } from '../../core/jobs/evaluate.ts';
import { InputError } from '../../core/project/input-error.ts';
import { WorkerPool, type WorkerPoolOptions } from '../../host/threads/worker-pool.ts';
import { BUILD, WORKER } from '../support/build.ts';
import { launch } from '../support/cli.ts';
import { projectFile, strutStage } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';

type Echo = { input: number; threadId: number };

function makePool(options: WorkerPoolOptions = {}) {
  const notices: string[] = [];
  const pool = new WorkerPool({
    threads: 2,
    workerFile: join(import.meta.dirname, 'unruly-worker.js'),
    onNotice: (message) => notices.push(message),
    ...options,
  });
  onTestFinished(() => pool.close());
  const echo = (input: unknown) => pool.run({ name: 'echo', input }) as Promise<Echo>;
  return { pool, notices, echo };
}

it('gives each of many tasks its own answer, on no more threads than allowed', async () => {
  const { echo } = makePool();
  const inputs = Array.from({ length: 500 }, (_, index) => index);
  const answers = await Promise.all(inputs.map(echo));
  expect(answers.map(({ input }) => input)).toEqual(inputs);
  expect(new Set(answers.map(({ threadId }) => threadId)).size).toBeLessThanOrEqual(2);
});

it('runs other tasks beside one that never ends, and rejects that one on closing', async () => {
  const { pool, echo } = makePool();
  const hung = expect(pool.run({ name: 'hang', input: null })).rejects.toThrow('closed');
  expect((await echo(1)).input).toBe(1);
  await pool.close();
  await hung;
  await expect(echo(2)).rejects.toThrow('closed');
});

it('carries bad input across the thread with its problems', async () => {
  const problems = [{ path: ['task'], message: 'Wrong.', mend: 'Mend it.' }];
  const error = await makePool()
    .pool.run({ name: 'refuse', input: problems })
    .catch((caught: unknown) => caught);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ problems });
});

it('reports a thread that dies, and finishes its task on a new one', async () => {
  const { pool, notices } = makePool({ threads: 1 });
  const marker = join(scratchFolder(), 'died');
  expect(await pool.run({ name: 'dieOnce', input: marker })).toBe('second try');
  expect(notices).toEqual(['A worker thread stopped (out of luck) and was replaced.']);
});

it('gives up on a task that kills two threads, and still runs those behind it', async () => {
  const { pool, echo } = makePool({ threads: 1 });
  const [deadly, next] = [pool.run({ name: 'die', input: null }), echo(3)];
  await expect(deadly).rejects.toThrow('stopped two worker threads (exit code 7)');
  expect((await next).input).toBe(3);
});

it('rejects tasks when no thread can start', async () => {
  const { echo } = makePool({ workerFile: join(scratchFolder(), 'missing.cjs') });
  const outcomes = await Promise.allSettled([1, 2, 3].map(echo));
  for (const outcome of outcomes) {
    expect(outcome).toMatchObject({ reason: { message: expect.stringContaining('not start') } });
  }
});

it('rejects a task that cannot be sent, without losing the thread', async () => {
  const { echo } = makePool({ threads: 1 });
  await expect(echo(() => 0)).rejects.toThrow('not plain data');
  expect((await echo(4)).input).toBe(4);
});

it('evaluates a design exactly as the calling thread does', async () => {
  const { pool } = makePool({ workerFile: WORKER });
  expect(await evaluate(strutStage(), {}, { runner: pool })).toEqual(await evaluate(strutStage()));
});

it('lets a script that uses the built library end without closing the pool', async () => {
  const entry = (name: string) => JSON.stringify(pathToFileURL(join(BUILD, 'node', name)));
  const script = `
    import { evaluate } from ${entry('library.js')};
    import { readProject, WorkerPool } from ${entry('library-node.js')};
    const runner = new WorkerPool({ threads: 2 });
    runner.warm();
    const project = await readProject(${JSON.stringify(projectFile(strutStage()))});
    console.log((await evaluate(project, {}, { runner })).name);`;
  const { outcome } = launch(process.execPath, ['--input-type=module', '--eval', script]);
  expect(await outcome).toEqual({ status: 0, stdout: 'Stage\n', stderr: '' });
});
