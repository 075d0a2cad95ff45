import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkProject, evaluate, map, pose, type Project } from '../../core/index.ts';
import { shareAbove } from '../../core/map/planes.ts';
import { caveatsOf, describeBounds } from '../../core/map/wording.ts';
import { expectAll } from '../cases/holds.ts';
import { casesOf, projectOf } from '../support/cases.ts';
import { readExample } from '../support/projects.ts';
import { ring, shell } from './machines.ts';

function expectWithin({ lower, upper }: { lower: number; upper: number }, exact: number): void {
  expect(lower).toBeLessThanOrEqual(exact);
  expect(upper).toBeGreaterThanOrEqual(exact);
}

describe('maps with independently computed figures', { timeout: 60_000 }, () => {
  for (const each of casesOf('map')) {
    test(each.id, async () => {
      const project = checkProject(each.project);
      const result = await map(project);
      expectAll(result, each.expect);
      expect(result.volume.upper).toBeLessThanOrEqual(1.05 * result.volume.lower);
      expect(caveatsOf(result)).toEqual([]);
      for (const piece of result.pieces) expect(pose(project, piece.pose!).reachable).toBe(true);
      for (const hole of result.voids) expect(pose(project, hole.pose!).reachable).toBe(false);
      expect(result.voids).toHaveLength(each.id === 'inria-slice-512-map' ? 3 : 0);
      expect(result.barriers).toHaveLength(each.id === 'agile-eye-map' ? 6 : 0);
    });
  }

  test('agile-eye-barriers', async () => {
    // Bohigas, Manubens and Ros 2012, Fig. 13: each leg folded, and then stretched.
    const onBarriers = [
      [1, 39.38541, 9.69431, -26.65922],
      [1, 140.61459, -9.69431, 153.34078],
      [2, -31.04402, 27.22458, -37.8314],
      [2, -167.64308, 38.74614, 34.22372],
      [3, -12.35692, -38.74614, -25.77628],
      [3, -148.95598, -27.22458, -97.8314],
    ];
    const project = projectOf('agile-eye-map');
    const { barriers } = await map(project);
    expect(barriers.map(({ dimension }) => dimension)).toEqual([1, 1, 1, 1, 1, 1]);
    const holding = onBarriers.map(([leg, roll, pitch, yaw]) => {
      const wanted = pose(project, { roll, pitch, yaw }).rotation.flat();
      const isNear = (rotation: number[]) =>
        Math.hypot(...rotation.map((at, i) => at - wanted[i])) < 0.3;
      return barriers.findIndex(
        (each) =>
          each.leg === leg && each.poses.some((at) => isNear(pose(project, at).rotation.flat())),
      );
    });
    expect(holding.toSorted()).toEqual([0, 1, 2, 3, 4, 5]);
  });
});

describe('maps of shapes that are known exactly', { timeout: 60_000 }, () => {
  test('a ring is one piece about one void, to any tolerance', async () => {
    const result = await map(ring(1, 2), { tolerance: 1e-3 });
    expectWithin(result.volume, 3 * Math.PI);
    expect(result.volume.upper / result.volume.lower).toBeLessThanOrEqual(1.001);
    expect(result.pieces.map(({ holdsHome }) => holdsHome)).toEqual([true]);
    expect(result.voids).toHaveLength(1);
    expectWithin(result.voids[0].volume, Math.PI);
  });

  test('a hair-thin gap parts two pieces, and a hair-thin neck joins them', async () => {
    const upTo = (y: number) => map(ring(1, 2), { workspace: { x: 'free', y: [-0.5, y], yaw: 0 } });
    const [parted, joined] = [await upTo(0.999), await upTo(1.001)];
    expect([parted.components, joined.components]).toEqual([2, 1]);
    expect(parted.pieces.filter(({ holdsHome }) => holdsHome)).toHaveLength(1);
    expect(joined.componentsSettled).toBe(true);
  });

  test('a shell holds a void', async () => {
    const { volume, voids } = await map(shell(1, 2));
    expectWithin(volume, (4 / 3) * Math.PI * 7);
    expect(voids).toHaveLength(1);
    expectWithin(voids[0].volume, (4 / 3) * Math.PI);
  });

  test('rotations have one volume and the same pieces in either set of angles', async () => {
    const project = projectOf('standard-rotations-map');
    const workspace = { azimuth: 'free', tilt: 'free', torsion: 'free' };
    const result = await map(project, { workspace, tolerance: 0.3 });
    expectWithin(result.volume, 1.629);
    expect(result.pieces.map(({ holdsHome }) => holdsHome)).toEqual([true, false, false]);
  });

  test.each(['delta-picker', 'spindle-head'])(
    'the bounds of %s hold its sampled volume',
    async (id) => {
      const project = checkProject({ ...readExample(id), task: undefined, study: undefined });
      const { volume, withinTolerance, assumesAssembly } = await map(project, { tolerance: 0.3 });
      expect(assumesAssembly).toBe(false);
      expect(withinTolerance).toBe(true);
      const { metrics } = await evaluate(project, { accuracy: 'coarse' });
      expectWithin(volume, metrics.workspace.volume);
    },
  );

  test('a keep-out takes its share', async () => {
    // The joint at x = 1 on the platform meets this wall once the platform passes x = 0.5.
    const project = ring(1, 2, [{ shape: 'box', min: [1.5, -9, -1], max: [9, 9, 1] }]);
    const cap = (r: number, x: number) => r * r * Math.acos(x / r) - x * Math.sqrt(r * r - x * x);
    const { volume, withinTolerance } = await map(project);
    expect(withinTolerance).toBe(true);
    expectWithin(volume, 3 * Math.PI - cap(2, 0.5) + cap(1, 0.5));
  });

  test('a slice that is out of reach has nothing in it', async () => {
    const result = await map(ring(1, 2), { workspace: { x: [-0.5, 0.5], y: [-0.5, 0.5], yaw: 0 } });
    expect(result).toMatchObject({ volume: { lower: 0, upper: 0 }, components: 0, voids: [] });
  });

  test('stopping leaves wider bounds that still hold, and says so', async () => {
    const result = await map(shell(1, 2), { tolerance: 1e-3 }, { signal: { aborted: true } });
    expect(result).toMatchObject({ status: 'stopped', withinTolerance: false });
    expectWithin(result.volume, (4 / 3) * Math.PI * 7);
    expect(caveatsOf(result)[0]).toMatch(/stopped/);
  });
});

test.each<[NonNullable<Project['workspace']>, RegExp]>([
  [{ x: 'free' }, /two or three ranged coordinates/],
  [{ x: [1, 1], y: 'free' }, /no width/],
  [{ x: 'free', yaw: [0, 400] }, /full turn/],
  [{ azimuth: 'free', tilt: [-10, 10] }, /same rotations/],
])('the slice %j is refused', async (workspace, message) => {
  await expect(map(shell(1, 2), { workspace })).rejects.toThrow(message);
});

test('the share of a cube above a plane agrees with counting points', () => {
  const slope = fc.integer({ min: -20, max: 20 }).map((n) => n / 20);
  const steps = Array.from({ length: 30 }, (_, i) => (i + 0.5) / 15 - 1);
  const property = fc.property(slope, slope, slope, slope, (a, b, c, offset) => {
    let above = 0;
    for (const x of steps)
      for (const y of steps)
        for (const z of steps) above += Number(offset + a * x + b * y + c * z >= 0);
    expect(Math.abs(shareAbove([a, b, c], 0, offset) - above / 30 ** 3)).toBeLessThan(0.02);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('printed bounds are rounded outward', () => {
  expect(describeBounds({ lower: 1.23499, upper: 1.25001 }, 'mm²')).toBe('1.234 to 1.251 mm²');
});
