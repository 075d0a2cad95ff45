import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { worstGap } from '../../core/assembly/gaps.ts';
import { lockMachine } from '../../core/assembly/locked.ts';
import { drawMode, inRadians, standAt } from '../../core/assembly/modes.ts';
import { assemble, pose } from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { distance } from '../../core/math/vector.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { readExample } from '../support/projects.ts';
import { KINDS } from '../support/specimens.ts';
import { projectOf, randomMachine, randomPose, strutHexapod } from './machines.ts';
import { mismatch, nearest } from './poses.ts';

function closedSpecimen(kind, unit: number, random: Random) {
  for (;;) {
    const project = randomMachine(kind, unit, random);
    const at = randomPose(kind.family, unit, random);
    const model = resolveMachine(project, project.designs[0]);
    const { transform, actuators, closes } = standAt(model, at);
    // A very uneven tripod counts as closed before its parasitic motion has all its digits.
    const isRough = () => worstGap(lockMachine(model.machine, actuators), transform) > 1e-10 * unit;
    if (closes && !(kind.family === 'tripod' && isRough()))
      return { project, report: pose(project, at) };
  }
}

describe("a random pose's actuator values give that pose back, at any scale", () => {
  test.each(KINDS)('$family $type $drive', async (kind) => {
    const property = fc.asyncProperty(
      fc.nat(),
      fc.integer({ min: -6, max: 6 }),
      async (seed, power) => {
        const unit = 10 ** power;
        const { project, report } = closedSpecimen(kind, unit, new Random(seed));
        const { modes, complete } = await assemble(project, { actuators: report.actuators });
        const { mode, miss } = nearest(modes, report, unit);
        expect(miss).toBeLessThan(1e-7);
        expect([complete, mode.withinLimits]).toEqual([true, report.reachable]);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 4, endOnFailure: true });
  });
});

test.each(['quick-return', 'spherical-four-bar'])('%s has a mode on each branch', async (id) => {
  const project = readExample(id);
  const { modes } = await assemble(project, { actuators: [70] });
  expect(modes.map(({ withinLimits }) => withinLimits)).toEqual([true, false]);
  expect(mismatch(modes[0], pose(project, { input: 70 }))).toBe(0);
  expect(modes[1].residual).toBeLessThan(1e-12);
  expect(modes[1].fromWorking.turn).toBeGreaterThan(1);
});

test('a folded kite swings freely', async () => {
  const kite = projectOf({
    family: 'four-bar',
    links: { ground: 1, input: 1, coupler: 2, output: 2 },
  });
  expect((await assemble(kite, { actuators: [0] })).isolated).toBe(false);
  expect((await assemble(kite, { actuators: [10] })).modes).toHaveLength(2);
});

test('the working mode comes first, and the others by their distance from it', async () => {
  const project = readExample('positioner');
  const report = pose(project, { x: 5, roll: 3 });
  const { modes, nearest: away } = await assemble(project, { actuators: report.actuators });
  expect(mismatch(modes[0], report)).toBeLessThan(1e-9);
  expect(modes.map(({ withinLimits }) => withinLimits)).toEqual(modes.map((_, i) => i === 0));
  const distances = modes.map(({ fromWorking }) => fromWorking.distance);
  expect(distances).toEqual(distances.toSorted((a, b) => a - b));
  expect(away.shift).toBeCloseTo(distance(modes[1].position, report.position), 9);
});

test('a mode is within limits only if `pose` gives the same actuator values there', async () => {
  const project = readExample('servo-platform');
  const actuators = [40, -35, 10, 50, -20, 30];
  const { modes } = await assemble(project, { actuators });
  const agrees = modes.map((mode) => {
    const report = pose(project, mode.pose);
    return report.reachable && report.actuators.every((q, i) => Math.abs(q - actuators[i]) < 1e-6);
  });
  expect(new Set(agrees).size).toBe(2);
  expect(modes.map(({ withinLimits }) => withinLimits)).toEqual(agrees);
});

test.each(KINDS.filter(({ type }) => ['RUS', 'RSR', 'PRR'].includes(type)))(
  'every mode of $family $type $drive is drawn with links of the same lengths',
  async (kind) => {
    const { project, report } = closedSpecimen(kind, 1, new Random(3));
    const model = resolveMachine(project, project.designs[0]);
    const { modes } = await assemble(project, { actuators: report.actuators });
    const driven = (mode) => {
      const { parts } = drawMode(model, mode, inRadians(model.machine, report.actuators)).legs[0];
      const links = parts.filter(({ style }) => style === 'rod' || style === 'crank');
      // The first link is fixed if the first joint is the driven one.
      const elbow = (kind.drive ?? 1) === 1 ? links.at(-1).from : [];
      return [...links.map(({ from, to }) => distance(from, to)), ...elbow];
    };
    expect(modes.length).toBeGreaterThan(1);
    for (const mode of modes)
      expect(driven(mode)).toEqual(driven(modes[0]).map((each) => expect.closeTo(each, 7)));
  },
);

test("an Agile Eye's motors stay put in the modes where any angle would close its legs", async () => {
  const project = readExample('camera-wrist');
  const model = resolveMachine(project, project.designs[0]);
  const { modes, actuators } = await assemble(project);
  const elbows = modes.map((mode) => {
    const { legs } = drawMode(model, mode, inRadians(model.machine, actuators));
    return legs.flatMap(({ parts }) => parts.find(({ kind }) => kind === 'arc').to);
  });
  expect(elbows).toEqual(new Array(8).fill(elbows[0].map((each) => expect.closeTo(each, 5))));
});

describe('singular machines', () => {
  const triangle = [
    [0, 0],
    [3, 0],
    [1, 2],
  ];
  const planar = (platform: number[][], drive = 2) =>
    projectOf({
      family: 'planar',
      legs: triangle.map((base, i) => ({
        type: 'RPR',
        base,
        platform: platform[i],
        drive,
        min: 0,
        max: 9,
      })),
    });
  const axes = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const eye = projectOf({
    family: 'spherical',
    legs: axes.map((base, i) => {
      const [platform, zero] = [axes[(i + 1) % 3], axes[(i + 2) % 3]];
      return { type: 'RRR', base, platform, zero, proximal: 90, distal: 90, branch: 1 };
    }),
  });
  const delta = (bases: number[][]) =>
    projectOf({
      family: 'delta',
      legs: bases.map((base) => ({
        type: 'PUU',
        base,
        direction: [0, 0, 1],
        platform: [0, 0, 0],
        rod: 2,
        branch: 1,
        min: -1,
        max: 1,
      })),
    });
  const points = [
    [1, 0, 0.2],
    [0.4, 1, 0],
    [-0.7, 0.8, 0.3],
    [-1, -0.1, 0],
    [-0.3, -1, 0.4],
    [0.6, -0.8, -0.2],
  ];

  test.each([
    ['a planar parallelogram', planar(triangle), [2, 2, 2]],
    ['an orthogonal wrist', eye, [0, 90, 20]],
    [
      'a delta with two legs in one place',
      delta([
        [1, 0, 0],
        [1, 0, 0],
        [-1, 0, 0],
      ]),
      [0, 0, 0],
    ],
    ['a hexapod with equal plates and legs', strutHexapod(points, points), [3, 3, 3, 3, 3, 3]],
  ])('%s moves with its actuators locked', async (_name, project, actuators) => {
    const { isolated, complete, modes } = await assemble(project, { actuators });
    expect([isolated, complete]).toEqual([false, false]);
    expect(modes.filter((mode) => !mode.isolated)).toHaveLength(1);
  });

  test.each([
    [
      'a hexapod turned by 90°',
      readExample('positioner'),
      pose(readExample('positioner'), { yaw: 90 }).actuators,
      2,
    ],
    ['an orthogonal wrist', eye, [45, 45, -45], 4],
    [
      'a delta with level rods',
      delta([
        [2, 0, 0],
        [0, 2, 0],
        [-2, 0, 0],
      ]),
      [0, 0, 0],
      1,
    ],
  ])('%s lists each multiple root once', async (_name, project, actuators, count) => {
    const { isolated, complete, modes } = await assemble(project, { actuators });
    expect([isolated, complete]).toEqual([true, true]);
    expect(modes.map(({ singular }) => singular)).toEqual(new Array(count).fill(true));
  });

  test('roots that cannot be accounted for are owned up to', async () => {
    const result = await assemble(planar(triangle), { actuators: [0, 0, 0] });
    expect(result).toMatchObject({ isolated: true, complete: false });
  });
});

test.each([
  [{ actuators: [1, 2, 3] }, /actuators: The design has 6 actuators, not 3/],
  [{ actuators: [400, 400, NaN, 400, 400, 400] }, /actuators\[2\]: NaN does not fit/],
  [{ actuators: [400, -400, 400, 400, 400, 400] }, /Leg 2 would have a negative length/],
  [{ virtualLeg: [2, 2] }, /make no virtual leg/],
  [{ virtualLeg: [1, 7] }, /make no virtual leg/],
])('%j is refused', async (options, message) => {
  await expect(assemble(readExample('positioner'), options)).rejects.toThrow(message);
});
