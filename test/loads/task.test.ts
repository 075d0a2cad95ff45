import { describe, expect, test } from 'vitest';
import { compareEvaluations } from '../../core/analysis/compare.ts';
import { EFFORTS, measureModel } from '../../core/analysis/metrics/measure-model.ts';
import { lattice, poseAt } from '../../core/analysis/places.ts';
import { evaluate, loads, pose, type Project } from '../../core/index.ts';
import { loadsAt } from '../../core/loads/at-pose.ts';
import { LOAD_METRICS } from '../../core/loads/metrics.ts';
import { sobolPoints } from '../../core/math/sobol.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { readExample, strutStage } from '../support/projects.ts';
import { crossedPairs, G, withFittings } from './machines.ts';

const RATINGS = { maxEffort: 900, maxSpeed: 100, stiffness: 800 };
const LOAD = {
  mass: 2,
  centre: [9, 4, 20],
  inertia: [0.02, 0.03, 0.04],
  force: [5, -3, 0],
  moment: [0, 0.2, 0.4],
};
const coarsely = (project: Project) => evaluate(project, { accuracy: 'coarse' });

describe.each(['servo-platform', 'planar-3rrr', 'camera-wrist', 'spindle-head', 'delta-picker'])(
  'over the task of %s',
  (id) => {
    const example = readExample(id);
    const project = withFittings(example, { ...example.task, load: LOAD }, RATINGS);
    const model = resolveMachine(project, project.designs[0]);
    const { box } = model.task;
    const places = [
      ...lattice(box.ranged.length, [0, 1]),
      ...sobolPoints(box.ranged.length, 32, 5),
    ];
    const wants = (metric: string) => LOAD_METRICS.some((each) => each.id === metric);

    test('each worst case is met at its witness and passed at no sample, in either precision', () => {
      const searched = measureModel(model, { ...EFFORTS.coarse, wants }, 'double').figures;
      const quick = measureModel(
        model,
        { ...EFFORTS.coarse, wants, suspects: places },
        'single',
      ).figures;
      const sampled = places.map((place) => loadsAt(model, poseAt(box, place)).figures);
      const names = Object.keys(sampled[0]);
      expect(names.length).toBeGreaterThanOrEqual(7);
      for (const name of names) {
        const { value, witness } = searched[`task.${name}`];
        const isCost = LOAD_METRICS.find((each) => each.id === `task.${name}`).better === 'lower';
        const worst = (isCost ? Math.max : Math.min)(...sampled.map((each) => each[name].value));
        expect(loadsAt(model, witness).figures[name].value / value, name).toBeCloseTo(1, 6);
        expect(isCost ? value / worst : worst / value, name).toBeGreaterThan(1 - 1e-6);
        expect(quick[`task.${name}`].value / worst, name).toBeCloseTo(1, 3);
      }
    });
  },
);

describe('a stage that is singular at a yaw of 90°', () => {
  const stage = (task) => withFittings(strutStage(), { ...task, load: LOAD }, RATINGS);

  test('has no finite effort over a task that crosses it, but keeps its speeds', async () => {
    const project = stage({ region: { x: [-5, 5], yaw: [71, 103] } });
    const { metrics, reasons, witnesses } = await coarsely(project);
    for (const name of ['effort', 'force', 'stiffness', 'deflection', 'frequency']) {
      expect(metrics.task[name], name).toBeNull();
      expect(reasons[`task.${name}`]).toMatch(/singularity/);
    }
    expect(pose(project, witnesses['task.effort']).dexterity).toBeLessThan(1e-9);
    expect(metrics.task.speed).toBeGreaterThan(0);
  });

  test('has none where the task only ends on it, or lists it', async () => {
    for (const task of [{ region: { yaw: [60, 90] } }, { poses: [{ yaw: 0 }, { yaw: 90 }] }]) {
      const { at, task: worst } = await loads(stage(task), { at: { yaw: 90 } });
      expect([at.efforts, at.modes, worst.figures.effort.value]).toEqual([null, null, null]);
      expect(at.reason).toMatch(/singular/);
    }
  });

  test('has none along a motion that passes through it', async () => {
    const motion = { shape: 'line', from: { yaw: 71 }, to: { yaw: 103 }, duration: 1 };
    const { effort } = (await loads(stage({ motion }))).task.figures;
    expect([effort.value, effort.witness.yaw]).toEqual([null, expect.closeTo(90, 3)]);
  });

  test('has one for a list of poses on either side of it', async () => {
    const project = stage({ poses: [{ yaw: 71 }, { yaw: 103 }] });
    const { at, task } = await loads(project, { at: { yaw: 103 } });
    expect(task.figures.effort.value).toBeCloseTo(Math.max(...at.efforts.map(Math.abs)), 9);
  });
});

test('legs that do not close give no effort', async () => {
  const project = withFittings(
    readExample('planar-3rrr'),
    { region: { x: [0, 5000] }, load: LOAD },
    RATINGS,
  );
  const { at, task } = await loads(project, { at: { x: 5000 } });
  expect([at.reason, task.figures.speed.reason]).toEqual([
    expect.stringMatching(/do not close/),
    expect.stringMatching(/do not close/),
  ]);
});

describe('a weight on two struts', () => {
  const carrying = (mass: number, units?) =>
    crossedPairs(
      { poses: [{}], load: { mass } },
      { maxEffort: [900, 900, 900, 900, 900, 50 * G] },
      units,
    );

  test('draws a warning that names the weaker one, and leaves no force to spare', async () => {
    const { advice, metrics } = await coarsely(carrying(120));
    expect(advice.find(({ id }) => id === 'overloaded').message).toMatch(
      /Actuator 6 needs 588 N .* 120%/,
    );
    expect(metrics.task.force).toBe(0);
    expect((await loads(carrying(90))).advice.map(({ id }) => id)).toEqual(['little-reserve']);
    expect((await loads(carrying(70))).advice).toEqual([]);
  });

  test('is not ranked against another weight', async () => {
    const { metrics, caveats } = compareEvaluations(
      await Promise.all([10, 20].map((mass) => coarsely(carrying(mass)))),
    );
    const row = (name: string) => metrics.find(({ id }) => id === name);
    expect(row('task.effort')).toMatchObject({ comparable: false, best: [] });
    expect(row('task.dexterity').comparable).toBe(true);
    expect(caveats).toEqual(['The designs carry different loads.']);
  });
});

test('newtons are not ranked against newton metres', async () => {
  const task = { poses: [{}], load: LOAD };
  const designs = ['positioner', 'servo-platform'].map((id) =>
    withFittings(readExample(id), task, {}),
  );
  const { metrics, caveats } = compareEvaluations(await Promise.all(designs.map(coarsely)));
  expect(metrics.find(({ id }) => id === 'task.effort').comparable).toBe(false);
  expect(caveats).toContain('Actuator effort is in different units (N; N·m).');
});

test('a design with nothing to work from is told what to add', async () => {
  await expect(loads(strutStage())).rejects.toThrow(/no load.*"mass": 20/s);
  expect((await coarsely(strutStage())).inactive).toContain('task.effort');
});
