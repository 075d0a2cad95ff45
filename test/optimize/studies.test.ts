import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import {
  addRun,
  evaluate,
  keepCandidate,
  optimize,
  parseProject,
  serializeProject,
  type Project,
  type Study,
} from '../../core/index.ts';
import { compareEvaluations } from '../../core/analysis/compare.ts';
import { runTask } from '../../core/jobs/tasks.ts';
import { Random } from '../../core/math/random.ts';
import { score } from '../../core/optimize/assess.ts';
import { adviseOnRun } from '../../core/optimize/advice.ts';
import { kneeOf } from '../../core/optimize/knee.ts';
import { compileStudy } from '../../core/optimize/study.ts';
import { WorkerPool } from '../../host/threads/worker-pool.ts';
import { WORKER } from '../support/build.ts';
import { projectOf } from '../support/cases.ts';
import { endlessStudy, readExample, strutStage } from '../support/projects.ts';

/** A study of plain formulas in a, b and c, whose answer can be worked out by hand. */
function algebra(study: Partial<Study>): Project {
  const project = strutStage({ task: {}, workspace: { x: [0, 1] } });
  Object.assign(project.designs[0].parameters, { a: 9, b: 9, c: 1 });
  return { ...project, study: { vary: { a: [-5, 5], b: [-5, 5] }, ...study } };
}

const best = async (study: Partial<Study>) => (await optimize(algebra(study))).candidates[0];

describe('an optimum known by hand is found', () => {
  test('on a curved constraint, met exactly', async () => {
    const found = await best({ maximize: ['a + b'], constraints: ['a^2 + b^2 <= 2'] });
    expect(found.parameters.a ** 2 + found.parameters.b ** 2).toBeLessThanOrEqual(2);
    expect(found.objectives[0]).toBeCloseTo(2, 3);
    expect(found.constraints[0]).toMatchObject({ met: true, binding: true });
  });

  test('at a kink, by slopes and so within a hundred designs', async () => {
    const minimize = ['max(abs(a - 1), 2*abs(b + 2)) + a/10'];
    const { history, candidates } = await optimize(algebra({ minimize }));
    expect(candidates[0].objectives[0]).toBeCloseTo(0.1, 4);
    expect(history.find(({ best }) => best[0] < 0.101).evaluations).toBeLessThan(100);
  });

  test('along a curved valley, and at the edge of where there is a value', async () => {
    const valley = await best({ minimize: ['1 + (1 - a)^2 + 100*(b - a^2)^2'] });
    expect(valley.objectives[0]).toBeCloseTo(1, 3);
    const edge = await best({ maximize: ['a + b + 0*sqrt(2 - a^2 - b^2)'] });
    expect(edge.objectives[0]).toBeCloseTo(2, 3);
  });

  test('on an equality', async () => {
    const found = await best({ minimize: ['a^2 + b^2'], constraints: ['a*b == 4'] });
    expect(Math.abs(found.parameters.a * found.parameters.b - 4)).toBeLessThanOrEqual(1e-3);
    expect(found.objectives[0]).toBeCloseTo(8, 2);
  });

  test('on a bound, which is pointed out', async () => {
    const run = await optimize(algebra({ maximize: ['a - (b - 1)^2'] }));
    expect(run.candidates[0].parameters).toMatchObject({
      a: expect.closeTo(5, 4),
      b: expect.closeTo(1, 2),
    });
    expect(adviseOnRun(run)[0].message).toBe('The optimum has a at its max.');
  });

  test('among choices, alone or with a range', async () => {
    const choices = { choices: [1, 7, 3, -2] };
    const alone = await optimize(
      algebra({ vary: { a: choices, c: choices }, minimize: ['(a - 2*c - 1)^2'] }),
    );
    expect(alone.evaluations).toBe(16);
    expect(alone.candidates[0].objectives).toEqual([0]);
    const mixed = await best({
      vary: { a: [-5, 5], c: choices },
      minimize: ['(a - c)^2 + abs(c - 4)'],
    });
    expect(mixed.parameters).toMatchObject({ a: expect.closeTo(3, 2), c: 3 });
  });

  test("all four of Himmelblau's minima are listed", async () => {
    const run = await optimize(algebra({ minimize: ['(a^2 + b - 11)^2 + (a + b^2 - 7)^2'] }));
    const found = run.candidates.map(({ parameters }) => parameters.a).sort((x, y) => x - y);
    expect(found).toEqual([-3.779, -2.805, 3, 3.584].map((a) => expect.closeTo(a, 1)));
  });

  test('where part of the range makes no machine', async () => {
    const project = strutStage({ study: { vary: { low: [0, 5000] }, maximize: ['low'] } });
    project.designs[0].parameters.low = 300;
    project.designs[0].legs[0].min = 'low';
    expect((await optimize(project)).candidates[0].parameters.low).toBeCloseTo(700, 0);
  });
});

describe('a front', () => {
  test('of two objectives lies on the known curve, end to end, with its knee in the middle', async () => {
    const run = await optimize(
      algebra({ minimize: ['a^2 + b^2', '(a - 2)^2 + b^2'], candidates: 21 }),
    );
    expect(run.candidates).toHaveLength(21);
    for (const { objectives } of run.candidates) {
      expect(Math.sqrt(objectives[0]) + Math.sqrt(objectives[1])).toBeLessThan(2.02);
    }
    expect([run.candidates[0].objectives[0], run.candidates[20].objectives[1]]).toEqual([
      expect.closeTo(0, 2),
      expect.closeTo(0, 2),
    ]);
    expect(run.candidates[kneeOf(run)].parameters.a).toBeCloseTo(1, 0);
  });

  test('of three objectives lies in the triangle of their optima', async () => {
    const minimize = ['a^2 + b^2', '(a - 2)^2 + b^2', 'a^2 + (b - 2)^2'];
    const { candidates } = await optimize(algebra({ minimize, candidates: 20 }));
    expect(candidates).toHaveLength(20);
    for (const { parameters } of candidates) {
      const { a, b } = parameters;
      expect(Math.min(a, b, 2 - a - b)).toBeGreaterThan(-0.4);
    }
  });

  test('of conditioning against base radius reaches the best known hexapods', async () => {
    const project = projectOf('hexapod-strokes-optimize');
    project.study.minimize = ['rb'];
    const { candidates } = await optimize(project);
    expect(candidates.every(({ metrics }) => metrics.task.margin >= 0)).toBe(true);
    for (const [radius, gci] of [
      [180, 0.634],
      [240, 0.777],
      [300, 0.874],
    ]) {
      const fitting = candidates.filter(({ parameters }) => parameters.rb <= radius);
      const reached = Math.max(...fitting.map(({ metrics }) => metrics.task.gci));
      expect(Math.abs(reached - gci)).toBeLessThan(0.01);
    }
  });
});

test('with nothing feasible, the nearest design is returned and the missed constraint named', async () => {
  const run = await optimize(algebra({ maximize: ['b'], constraints: ['b <= 1', 'a >= 7'] }));
  expect(run.candidates).toHaveLength(1);
  expect(run.candidates[0]).toMatchObject({
    feasible: false,
    parameters: { a: expect.closeTo(5, 2) },
  });
  expect(adviseOnRun(run)[0].message).toContain('misses a >= 7 (5 against 7)');
});

test.each([
  ['task.margin >= 0.05', true],
  ['0 <= task.margin', true],
  ['task.margin >= -0.05', false],
  ['task.margin <= 0', false],
])('beside %s, whether the task GCI has slopes is %s', (constraint, hasSlopes) => {
  const project = projectOf('hexapod-strokes-optimize');
  const study = compileStudy(project, { ...project.study, constraints: [constraint] });
  expect(study.hasSlopes).toBe(hasSlopes);
});

test('a workspace is not measured for a design that misses a constraint on its parameters', () => {
  const project = projectOf('gosselin-optimize-rrr-gci-case-3');
  project.study.constraints = ['l3 <= 0.4'];
  const points = [0.2, 0.5].map((at) => [0.8, 0.8, at]);
  const rules = { fidelity: 'rough', seed: 1, suspects: [], room: 0 } as const;
  const [within, beyond] = score({ ...rules, setup: JSON.stringify(project), points }).rows;
  expect(within[0]).toBeGreaterThan(0.1);
  expect(beyond).toEqual([NaN, expect.closeTo(0.15, 9)]);
});

test('the progress of a noisy study gives up its luckiest score, and ends on the checked one', async () => {
  const run = await optimize(projectOf('gosselin-optimize-rpr-gci'));
  const [checked] = run.candidates[0].objectives;
  const bests = run.history.map(({ best }) => best[0]);
  expect(run.history.at(-1)).toEqual({ evaluations: run.evaluations, best: [checked] });
  expect(bests.at(-2)).toBeLessThan(Math.max(...bests));
  expect(Math.abs(bests.at(-2) - checked)).toBeLessThan(0.004);
});

test('a front is the same however its overlapping batches finish', async () => {
  const project = algebra({ minimize: ['a^2 + b^2', '(a - 2)^2 + b^2'], candidates: 4 });
  const random = new Random(1);
  const erratic = {
    threads: 3,
    run: (task) => setTimeout(3 * random.uniform()).then(() => runTask(task)),
  };
  const options = { evaluations: 1500 };
  expect(await optimize(project, options, { runner: erratic })).toEqual(
    await optimize(project, options),
  );
});

test('a budget that runs out before the search settles is pointed out', async () => {
  const project = algebra({ minimize: ['(1 - a)^2 + 10000*(b - a^2)^2'] });
  const adviceAt = async (evaluations?: number) =>
    adviseOnRun(await optimize(project, { evaluations })).map(({ id }) => id);
  expect(await adviceAt()).toEqual(['cut-short']);
  expect(await adviceAt(5000)).toEqual([]);
});

test('a parameter that nothing uses is pointed out, and a branch is refused a range', async () => {
  const [{ message }] = adviseOnRun(await optimize(algebra({ minimize: ['a^2'] })));
  expect(message).toMatch(/^b was varied, but nothing uses it/);
  const wrist = readExample('camera-wrist');
  wrist.study.vary.b1 = [-1, 1];
  await expect(optimize(wrist)).rejects.toThrow('Write { "choices": [-1, 1] }.');
});

test('a winner that cannot do its task is pointed out', async () => {
  const project = readExample('positioner');
  project.study = { vary: { h: [430, 900] }, maximize: ['h'] };
  const [{ remedy }] = adviseOnRun(await optimize(project));
  expect(remedy).toBe('Add the constraint task.margin >= 0.');
});

test('a formula that varying sets aside is pointed out', async () => {
  const project = algebra({ minimize: ['a^2 + b^2'] });
  project.designs[0].parameters.b = '2*a';
  const [{ message }] = adviseOnRun(await optimize(project));
  expect(message).toBe('b was varied by itself, so its formula, 2*a, was set aside.');
});

test.each(['camera-wrist', 'spindle-head', 'ball-balancer'])(
  'the optimum of %s, which moves its home, compares with its start',
  async (id) => {
    const project = readExample(id);
    const run = await optimize(project, { evaluations: 200, certify: false });
    const kept = keepCandidate(project, run, 0);
    const evaluations = await Promise.all(
      kept.designs.map(({ name }) => evaluate(kept, { design: name, accuracy: 'coarse' })),
    );
    expect(compareEvaluations(evaluations).metrics.filter((row) => !row.comparable)).toEqual([]);
  },
);

test('a GCI bought with the workspace is pointed out', async () => {
  const project = projectOf('gosselin-optimize-rrr-gci-case-2');
  project.study.constraints = [];
  const run = await optimize(project, { evaluations: 800 });
  expect(adviseOnRun(run).map(({ id }) => id)).toContain('vanishing-workspace');
});

test.each([1, 7, 150])('a budget of %i designs is kept to', async (evaluations) => {
  for (const id of ['planar-3rpr', 'planar-3rrr']) {
    const project = readExample(id);
    project.study.candidates = 3;
    const run = await optimize(project, { evaluations });
    expect(run.evaluations).toBeLessThanOrEqual(evaluations);
    expect(run.candidates.length).toBeGreaterThan(0);
  }
});

test.each(['positioner', 'planar-3rrr'])(
  'one seed gives one result for %s on any threads',
  async (id) => {
    const project = readExample(id);
    project.study.candidates = 4;
    const options = { evaluations: 900, seed: 11 };
    const here = await optimize(project, options);
    for (const threads of [1, 3]) {
      const runner = new WorkerPool({ threads, workerFile: WORKER });
      try {
        expect(await optimize(project, options, { runner })).toEqual(here);
      } finally {
        await runner.close();
      }
    }
    expect(await optimize(project, { ...options, seed: 12 })).not.toEqual(here);
  },
);

test('a stopped run keeps the best found so far, checked in full', async () => {
  const stop = new AbortController();
  const project = endlessStudy();
  project.study = { ...project.study, maximize: ['task.gci'], evaluations: 1e5 };
  const onProgress = ({ evaluations }) => evaluations > 1000 && stop.abort();
  const run = await optimize(project, {}, { signal: stop.signal, onProgress });
  expect(run.status).toBe('stopped');
  expect(run.evaluations).toBeLessThan(2000);
  expect(run.candidates[0].feasible).toBe(true);
  expect(run.candidates[0].objectives[0]).toBeGreaterThan(run.start.objectives[0]);
});

test('a stored run reopens whole, repeats itself, and its kept design shows the same figures', async () => {
  const project = readExample('servo-platform');
  const run = await optimize(project, { evaluations: 600 });
  const saved = parseProject(serializeProject(keepCandidate(addRun(project, run), run, 0)));
  expect(saved.runs).toEqual([run]);
  const { metrics, errors } = await evaluate(saved, { design: 'Optimised' });
  expect(run.candidates[0]).toMatchObject({ metrics, errors });
  const { design, study, units } = saved.runs[0];
  expect(
    await optimize({ format: 'isotrope', version: 1, units, designs: [design], study }),
  ).toEqual(run);
});

test.each([
  [{ study: undefined }, 'study: The project has no study.'],
  [{ study: { vary: {}, maximize: ['rp'] } }, 'study.vary: Nothing varies.'],
  [{ study: { vary: { rp: [1, 2] } } }, 'The study has no objective.'],
  [{ task: undefined }, 'but there is no task'],
])('a study that cannot run says why: %j', async (changes, message) => {
  await expect(optimize(strutStage(changes))).rejects.toThrow(message);
});
