import { expect, test } from 'vitest';
import { drawMachine } from '../../core/analysis/drawing.ts';
import { checkProject, pose } from '../../core/index.ts';
import { loadsAt } from '../../core/loads/at-pose.ts';
import { drawLoads } from '../../core/loads/drawing.ts';
import { dot, subtract } from '../../core/math/vector.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { loadSolids } from '../../core/scene/solids/loads.ts';
import { addCoupling, addKeepOut, removeListed } from '../../renderer/editing/surroundings.ts';
import {
  listedPose,
  measureTaskFrom,
  poseForList,
  withPoseList,
} from '../../renderer/editing/task.ts';
import { withRegion, withStarterRegion, withTiltCone } from '../../renderer/editing/task.ts';
import { readExample } from '../support/projects.ts';
import { crossedPairs } from './machines.ts';

const BASE = readExample('smallest-actuators');
const modelOf = (project) => resolveMachine(checkProject(project), project.designs[0]);
const modelWith = (task) => modelOf({ ...BASE, task });

test('a task keeps its load through every change of form', () => {
  const list = withPoseList({ ...BASE.task, round: ['x', 'y'] });
  const region = withStarterRegion(list, modelWith(list));
  expect([modelWith(list).task.points?.length, modelWith(region).task.points]).toEqual([1, null]);
  expect(region.load).toEqual(BASE.task.load);
});

test('a round task becomes a box when one of its two ranges goes', () => {
  const task = { ...BASE.task, round: ['x', 'y'] };
  expect(drawMachine(modelWith(task)).taskBox.round).toEqual([0, 1]);
  expect(withRegion(task, { x: [-1, 1], y: 0 })).not.toHaveProperty('round');
});

test('a tilt cone is drawn at its angle, and gives back the ranges that it came from', () => {
  const region = withTiltCone(BASE.task.region, true);
  expect(drawMachine(modelWith({ ...BASE.task, region })).taskCone.tilt).toBeCloseTo(Math.PI / 30);
  expect(withTiltCone(region, false)).toEqual(BASE.task.region);
});

test('a listed pose stays where it was taken, from either origin', () => {
  const model = modelOf(BASE);
  const taken = { x: 12, z: 900, pitch: 3 };
  const relative = { poses: [poseForList(taken, 'default', true, model)], relative: true };
  for (const task of [relative, measureTaskFrom('base', relative, model)]) {
    const near = [12, 0, 900].map((at) => expect.closeTo(at, 4));
    expect(drawMachine(modelWith(task)).taskPoints).toEqual([near]);
    expect(pose(BASE, listedPose(task.poses[0], task.relative, model)).position).toEqual(near);
  }
});

test('a new coupling and keep-out leave home in reach, and no trace when removed', () => {
  const added = addKeepOut(addCoupling(BASE, 0), 0, 'cylinder');
  expect(pose(checkProject(added)).reachable).toBe(true);
  expect(removeListed(removeListed(added, 0, 'couplings', 0), 0, 'keepOut', 0)).toEqual(BASE);
});

test('a keep-out on the platform is drawn where the platform takes it', () => {
  const keepOut = [{ shape: 'sphere', frame: 'platform', centre: [100, 0, 0], radius: 5 }];
  const model = modelOf({ ...BASE, designs: [{ ...BASE.designs[0], keepOut }] });
  const [{ centre }] = drawMachine(model, { z: 900, yaw: 90 }).keepOut;
  expect(centre).toEqual([0, 100, 900].map((at) => expect.closeTo(at, 9)));
});

test('the arrows of the struts under a weight point up, in red if it is too much', () => {
  for (const [mass, finish] of [
    [10, 'effort'],
    [500, 'blocked'],
  ]) {
    const model = modelOf(crossedPairs({ load: { mass } }, { maxEffort: 1000 }));
    const solids = loadSolids(drawLoads(model, loadsAt(model)));
    const heads = solids.filter((solid) => solid.shape === 'cone' && solid.finish === finish);
    expect(heads.map(({ from, to }) => dot(subtract(to, from), [0, 0, 1]) > 0)).toEqual([
      true,
      true,
    ]);
  }
});
