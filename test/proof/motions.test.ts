import { expect, test } from 'vitest';
import { certify, checkProject, pose, type Project } from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { valuesAtTime } from '../../core/motion/trajectory.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { strutStage } from '../support/projects.ts';

const moving = (motion: object) =>
  checkProject(strutStage({ task: { motion } } as Partial<Project>));
const circle = (radius: number) => ({
  shape: 'circle',
  plane: ['x', 'y'],
  radius,
  duration: 2,
  rest: true,
});
const TABLE = 'time,x,y,yaw\n0,0,0,0\n0.1,40,0,5\n0.15,-30,10,0\n1,0,-60,-8\n1.2,5,0,0';

const MOTIONS = [
  { shape: 'line', from: { x: -50 }, to: { x: 70, yaw: 10 }, duration: 3 },
  circle(90),
  {
    shape: 'sine',
    amplitude: { x: 50, yaw: -6 },
    phase: { yaw: 70 },
    frequency: [3, 0.5],
    duration: 4,
  },
  { shape: 'table', csv: TABLE },
];

test.each(MOTIONS)('every pose of a stretch of a $shape lies within its bounds', (motion) => {
  const project = moving(motion);
  const path = resolveMachine(project, project.designs[0]).motion;
  const random = new Random(2);
  for (let trial = 0; trial < 200; trial++) {
    const length = path.span[1] * 2 ** (-8 * random.uniform());
    const from = (path.span[1] - length) * random.uniform();
    const bounds = path.curves.map((curve) => curve.between(from, from + length));
    const poses = Array.from({ length: 33 }, (_, i) =>
      valuesAtTime(path, from + (length * i) / 32),
    );
    const strays = (values: number[]) =>
      values.some((v, i) => !(bounds[i][0] <= v && v <= bounds[i][1]));
    expect(poses.filter(strays)).toEqual([]);
  }
});

test('a circle is proved up to the radius at which a strut runs out, and refuted beyond', async () => {
  // Every strut is 500 long at the centre and may change by 200.
  expect((await certify(moving(circle(199.99)))).reachable.verdict).toBe('proved');
  const beyond = moving(circle(200.01));
  expect(pose(beyond, (await certify(beyond)).reachable.witness).reachable).toBe(false);
});

test('a turn is refuted just where it crosses a singularity, and proved if it stops short', async () => {
  // The struts are concurrent at a yaw of -90.
  const turn = (yaw: number) =>
    certify(moving({ shape: 'line', from: {}, to: { yaw }, duration: 1 }));
  expect((await turn(-89.9)).singularityFree.verdict).toBe('proved');
  expect((await turn(-97)).singularityFree.witness.yaw).toBeCloseTo(-90, 6);
});
