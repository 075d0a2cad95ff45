import { describe, expect, test } from 'vitest';
import { checkProject, evaluate, pose, type Project } from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { projectOf } from '../support/cases.ts';
import { readExample, strutStage } from '../support/projects.ts';

describe('a region whose samples look fine', () => {
  test('is not called covered when its corners are out of reach', async () => {
    const project = projectOf('hexapod-strokes-pose');
    const { metrics, witnesses, advice } = await evaluate(project);
    expect(metrics.task.margin).toBeLessThan(0);
    expect(metrics.task.coverage).toBeLessThan(1);
    expect(pose(project, witnesses['task.margin']).reachable).toBe(false);
    expect(advice.map(({ id }) => id)).toContain('task-unreachable');
  });

  test('is refuted by a dent a thousandth deep, away from every corner and centre', async () => {
    // Leg 1 is shortest where its platform joint is straight above its base joint.
    const project = projectOf('hexapod-strokes-pose', {
      task: { region: { x: [-90, 70], y: [-230, -90], z: [329.999, 340] } },
    });
    for (const leg of project.designs[0].legs.slice(1)) Object.assign(leg, { min: 1, max: 999 });
    const { metrics } = await evaluate(project);
    expect(metrics.task.margin).toBeCloseTo(-0.001 / 190, 8);
    expect(metrics.task.coverage).toBeLessThan(1);
  });
});

test('a singularity between the samples makes the worst cases 0, and is shown', async () => {
  const project = readExample('planar-3rpr');
  project.task = { region: { x: [-5, 5], yaw: [-13, 31] } };
  const { metrics, witnesses, advice } = await evaluate(project);
  expect(metrics.task).toMatchObject({ dexterity: 0, transmission: 0 });
  expect(pose(project, witnesses['task.dexterity']).dexterity).toBeLessThan(1e-9);
  expect(advice.map(({ id }) => id)).toContain('task-singular');
});

test('worst cases are 0 where a leg stretches out inside the task, and null if none closes', async () => {
  const project = readExample('servo-platform');
  project.task = { region: { z: [140, 300] } };
  expect((await evaluate(project)).metrics.task.dexterity).toBe(0);
  project.task = { region: { z: [300, 310] } };
  const { metrics } = await evaluate(project);
  expect(metrics.task).toMatchObject({ dexterity: null, coverage: 0, gci: 0 });
  expect(metrics.task.margin).toBeLessThan(0);
});

test('a list of poses is judged at those poses and nowhere between', async () => {
  const project = readExample('planar-3rpr');
  const poses = [{ yaw: -40 }, { x: 10, yaw: 50 }, { x: 900, yaw: 50 }];
  const { metrics } = await evaluate(checkProject({ ...project, task: { poses } }));
  const [a, b, c] = poses.map((at) => pose(project, at).dexterity);
  expect(metrics.task.dexterity).toBeCloseTo(Math.min(a, b, c), 12);
  expect(metrics.task.coverage).toBeCloseTo(2 / 3, 12);
  expect(metrics.task.gci).toBeCloseTo((a + b) / 3, 12);
});

test('the best dexterity is found, with its pose', async () => {
  // Gosselin (1988), 5.3.2: the best that this 3-RPR does, at its centre.
  const project = projectOf('gosselin-rpr-best-dexterity');
  const { metrics, witnesses } = await evaluate(project);
  expect(metrics.workspace.peak).toBeGreaterThan(0.98198);
  const there = pose(project, witnesses['workspace.peak']);
  expect(there).toMatchObject({
    reachable: true,
    dexterity: expect.closeTo(metrics.workspace.peak, 9),
  });
});

test.each(['positioner', 'servo-platform', 'vertical-sliders', 'planar-3rrr'])(
  'no pose of a variant of %s is worse than the worst case reported',
  async (id) => {
    const random = new Random(3);
    for (let variant = 0; variant < 3; variant++) {
      const project: Project = readExample(id);
      const { parameters } = project.designs[0];
      for (const name of Object.keys(project.study.vary))
        parameters[name] *= 1 + 0.04 * random.normal();
      const { metrics, witnesses } = await evaluate(project, { accuracy: 'coarse' });
      const home = pose(project).pose;
      for (let sample = 0; sample < 150; sample++) {
        // Half the coordinates lie on the boundary, where worst cases mostly are.
        const at = Object.entries(project.task.region).map(([name, [low, high]]) => {
          const share = Math.min(1, Math.max(0, 2 * random.uniform() - 0.5));
          return [name, home[name] + low + share * (high - low)];
        });
        const { reachable, dexterity, transmission } = pose(project, Object.fromEntries(at));
        expect(reachable || metrics.task.margin < 0).toBe(true);
        expect(dexterity ?? 0).toBeGreaterThanOrEqual(metrics.task.dexterity - 1e-9);
        expect(transmission ?? 0).toBeGreaterThanOrEqual(metrics.task.transmission - 1e-9);
      }
      const worst = pose(project, witnesses['task.transmission']);
      expect(worst.transmission ?? 0).toBeCloseTo(metrics.task.transmission, 6);
    }
  },
);

describe('advice', () => {
  const idsFor = async (project: Project) => (await evaluate(project)).advice.map(({ id }) => id);

  test('is silent about a sound design', async () => {
    expect(await idsFor(strutStage())).toEqual([]);
  });

  test.each([
    ['poor-dexterity', 'machine-stewartjs-home'],
    ['singular-everywhere', 'planar-rpp1-degenerate'],
    ['mixed-actuators', 'planar-mixed-pose'],
    ['vanishing-workspace', 'gosselin-rrr-gci-degenerate'],
    ['home-unreachable', 'gosselin-rrr-gci-degenerate'],
  ])('warns of %s in %s', async (id, name) => {
    expect(await idsFor(projectOf(name))).toContain(id);
  });
});
