import { expect, test } from 'vitest';
import { certify, checkProject, evaluate, pose, type Project } from '../../core/index.ts';
import { readExample } from '../support/projects.ts';

async function adviceOn(project: Project, id: string) {
  const { advice } = await evaluate(project, { accuracy: 'coarse' });
  return advice.find((each) => each.id === id);
}

test('a task that was meant to be relative is pointed out', async () => {
  const project = readExample('positioner');
  expect(await adviceOn(project, 'task-not-relative')).toBeUndefined();
  project.task.relative = false;
  expect((await adviceOn(project, 'task-not-relative')).remedy).toMatch(/make it relative/);
});

test('a cone measured from a tilted home is pointed out', async () => {
  const project = readExample('positioner');
  project.task = { region: { azimuth: [-180, 180], tilt: [0, 5] }, relative: true };
  expect(await adviceOn(project, 'cone-about-vertical')).toBeUndefined();
  project.designs[0].home = { z: 'h', pitch: 10 };
  expect((await adviceOn(project, 'cone-about-vertical')).message).toMatch(/round the vertical/);
});

test('of the legs that fall short, the worst is named', async () => {
  const project = readExample('positioner');
  project.task = { poses: [{ x: -150, y: 100, z: 800 }] };
  const { message, witness } = await adviceOn(project, 'task-unreachable');
  const overlong = pose(project, witness).blockedBy.filter(({ limit }) => limit === 'max');
  const [worst] = overlong.toSorted((a, b) => b.shortfall - a.shortfall);
  expect(worst.leg).not.toBe(1);
  expect(message).toContain(`Leg ${worst.leg} `);
});

test("a 3-RSR's constraint singularity is found by its metrics as by its proof", async () => {
  const parameters = { rb: 100, crank: 120, h: 170, b1: 1, b2: 1, b3: 1 };
  const project = checkProject({
    format: 'isotrope',
    version: 1,
    designs: [{ name: 'Tripod', family: 'tripod', layout: 'tripod-3rsr', parameters }],
    task: { region: { z: [-140, 0], roll: [-12, 12], pitch: [-12, 12] }, relative: true },
  });
  expect((await certify(project)).singularityFree.verdict).toBe('refuted');
  expect(await adviceOn(project, 'task-singular')).toBeDefined();
});
