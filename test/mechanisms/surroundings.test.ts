import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeBlockage } from '../../core/analysis/pose.ts';
import {
  checkProject,
  evaluate,
  optimize,
  pose,
  type Design,
  type Project,
} from '../../core/index.ts';
import { clearanceOf } from '../../core/mechanisms/keep-out.ts';
import { resolveObstacles } from '../../core/project/resolve/obstacles.ts';
import { projectOf } from '../support/cases.ts';

function changed(id: string, design: Partial<Design>, project: Partial<Project> = {}): Project {
  const base = projectOf(id, project);
  return checkProject({ ...base, designs: [{ ...base.designs[0], ...design }] });
}

const beyond = (value: number, half: number) => Math.max(0, Math.abs(value) - half);

test.each([
  [{ shape: 'sphere', centre: [0, 0, 0], radius: 2 }, (p) => Math.hypot(...p) - 2],
  [
    { shape: 'cylinder', from: [0, 0, -1], to: [0, 0, 1], radius: 2 },
    ([x, y, z]) => Math.hypot(beyond(Math.hypot(x, y), 2), beyond(z, 1)),
  ],
  [
    { shape: 'box', min: [-1, -2, -3], max: [1, 2, 3] },
    ([x, y, z]) => Math.hypot(beyond(x, 1), beyond(y, 2), beyond(z, 3)),
  ],
])('a link clears %j by the least distance along it, and never by more', (spec, distance) => {
  const [obstacle] = resolveObstacles([spec], {}, []);
  const point = fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -6, max: 6 })));
  const holds = fc.property(point, point, (from, to) => {
    const along = Array.from({ length: 4001 }, (_, i) =>
      distance(from.map((at, k) => at + ((to[k] - at) * i) / 4000)),
    );
    const [least, found] = [Math.min(...along), clearanceOf(obstacle, { from, to, radius: 0 })];
    expect(found).toBeLessThanOrEqual(least + 1e-9);
    if (least > 0) expect(found).toBeGreaterThan(least - 4e-3);
  });
  fc.assert(holds, { seed: 1, numRuns: 100 });
});

describe('a keep-out shape', () => {
  const ceiling = { shape: 'box', min: [-999, -999, 390], max: [999, 999, 999] } as const;

  test('stops the platform, and cuts the same share from the task on the SIMD path', async () => {
    const task = { region: { z: [360, 400] } };
    const project = changed('hexapod-strokes-pose', { keepOut: [ceiling] }, { task });
    const blockage = pose(project, { z: 400 }).blockedBy.find(
      ({ limit }) => limit === 'platformKeepOut',
    );
    expect(describeBlockage(blockage, 'mm')).toBe('The platform enters keep-out 1 by 10 mm');
    expect((await evaluate(project, { accuracy: 'coarse' })).metrics.task.coverage).toBeCloseTo(
      0.75,
      2,
    );
  });

  test('on the platform moves with it', () => {
    const payload = {
      shape: 'sphere',
      frame: 'platform',
      centre: [0, 0, -200],
      radius: 190,
    } as const;
    const project = changed('hexapod-strokes-pose', { keepOut: [payload] });
    expect(pose(project).reachable).toBe(true);
    expect(pose(project, { pitch: 20 }).blockedBy.map(({ limit }) => limit)).toContain('keepOut');
  });

  test.each([
    { shape: 'cylinder', from: [0, 0, 0], to: [0, 0, 50], radius: 0.25 },
    { shape: 'box', min: [-0.25, -0.25], max: [0.25, 0.25] },
  ])('meets a flat machine by its outline: %j', (shape) => {
    // Leg 1 starts at the origin, in the very middle of the shape.
    const [blockage] = pose(changed('gosselin-rpr-best-dexterity', { keepOut: [shape] })).blockedBy;
    expect(blockage).toMatchObject({ leg: 1, keepOut: 1, shortfall: expect.closeTo(0.25, 3) });
  });

  test('holds a study back', async () => {
    const study = { vary: { h: [340, 440] }, maximize: ['h'], constraints: ['task.margin >= 0'] };
    const task = { region: { z: [-5, 5] }, relative: true };
    const project = changed('hexapod-strokes-pose', { keepOut: [ceiling] }, { task, study });
    project.workspace = { z: [300, 400] };
    const { h } = (await optimize(project)).candidates[0].parameters;
    expect(h).toBeLessThanOrEqual(385);
    expect(h).toBeGreaterThan(384.9);
  });
});

test('a limit between two actuators bounds their difference', () => {
  const free = pose(projectOf('machine-orbita-home'), { roll: 20 }).actuators;
  const project = changed('machine-orbita-home', {
    couplings: [{ legs: [2, 1], min: -3, max: 3 }],
  });
  expect(pose(project, { yaw: 175 }).reachable).toBe(true);
  expect(pose(project, { roll: 20 }).blockedBy).toMatchObject([
    { leg: 2, otherLeg: 1, shortfall: expect.closeTo(Math.abs(free[1] - free[0]) - 3, 9) },
  ]);
});

test('cranks with a radius collide', () => {
  const project = projectOf('hexapod-servo-pose');
  // The cranks of a pair point away from each other, so they are nearest at their shafts, 50 apart.
  for (const leg of project.designs[0].legs.slice(0, 2)) leg.crankRadius = 26;
  const between = pose(checkProject(project)).blockedBy.filter(({ otherLeg }) => otherLeg === 2);
  expect(between).toMatchObject([{ limit: 'collision', shortfall: expect.closeTo(2, 6) }]);
});

test('a round task is a disc: its rim is searched and its area weighed evenly', async () => {
  const task = { region: { x: [-50, 50], y: [-50, 50] }, round: ['x', 'y'] };
  const project = projectOf('hexapod-strokes-pose', { task });
  // Leg 1 alone is limited, and its length depends only on the distance from this point.
  const [baseX, baseY] = [300 * Math.cos((4 * Math.PI) / 15), -300 * Math.sin((4 * Math.PI) / 15)];
  const [dx, dy] = [200 * Math.cos(Math.PI / 15) - baseX, -200 * Math.sin(Math.PI / 15) - baseY];
  const distance = Math.hypot(dx, dy);
  project.designs[0].legs.forEach((leg, i) => {
    Object.assign(leg, { min: 1, max: i === 0 ? Math.hypot(distance, 370) : 999 });
  });
  const { metrics } = await evaluate(project);
  const [max, longest] = [Math.hypot(distance, 370), Math.hypot(distance + 50, 370)];
  expect(metrics.task.margin).toBeCloseTo((max - longest) / (max - 1), 7);
  // The lens that a circle through the disc's centre cuts from it.
  const half = Math.acos(50 / (2 * distance));
  const far = Math.PI - 2 * half;
  const lens = 50 ** 2 * half + distance ** 2 * far - 50 * distance * Math.sin(half);
  expect(metrics.task.coverage).toBeCloseTo(lens / (Math.PI * 50 ** 2), 2);
});

test('the footprint and the height take in the whole task', async () => {
  const task = { region: { x: [-150, 150], z: [350, 400] } };
  const { metrics, units } = await evaluate(projectOf('hexapod-strokes-pose', { task }));
  const farthest = Math.hypot(150 + 200 * Math.cos(Math.PI / 15), 200 * Math.sin(Math.PI / 15));
  expect(metrics.task.footprint).toBeCloseTo(2 * farthest, 6);
  expect([metrics.task.height, units['task.height']]).toEqual([400, 'mm']);
});

test.each([
  [{ keepOut: [{ shape: 'cone' }] }, 'Give it a "shape"'],
  [{ keepOut: [{ shape: 'sphere', centre: [0, 0, 0], radius: 0 }] }, 'keepOut[0].radius: It is 0.'],
  [{ couplings: [{ legs: [2, 2], min: 0, max: 1 }] }, 'does not name two of the legs'],
  [{ actuators: { maxEffort: [1, 2] } }, 'Give one, or all 6.'],
])('%j is refused', (design, message) => {
  expect(() => changed('hexapod-strokes-pose', design)).toThrow(message);
});
