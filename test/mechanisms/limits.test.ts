import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeBlockage } from '../../core/analysis/pose.ts';
import { checkProject, pose } from '../../core/index.ts';
import { gapSquared } from '../../core/mechanisms/collision.ts';
import { projectOf } from '../support/cases.ts';

/** The positioner with strokes alone, and these fields added to every leg. */
function hexapod(fields: object, parameters: object = {}) {
  const project = projectOf('hexapod-strokes-pose');
  const [design] = project.designs;
  design.legs = design.legs.map((leg) => ({ ...leg, ...fields }));
  Object.assign(design.parameters, parameters);
  return checkProject(project);
}

describe('a pose out of reach names the leg, the limit and the shortfall', () => {
  test('of a stroke', () => {
    const { blockedBy, actuators } = pose(hexapod({}), { z: 500 });
    expect(blockedBy.map(({ leg }) => leg)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(blockedBy[0]).toMatchObject({
      limit: 'max',
      shortfall: expect.closeTo(actuators[0] - 520),
    });
    expect(describeBlockage(blockedBy[0], 'mm')).toBe('Leg 1 is 11.9 mm above its max');
  });

  test('of a cone about a given axis', () => {
    const project = hexapod({ baseCone: 20, baseAxis: [0, 0, 7] });
    const { blockedBy, actuators } = pose(project);
    const lean = (Math.acos(370 / actuators[0]) * 180) / Math.PI;
    expect(blockedBy[0]).toMatchObject({
      limit: 'baseCone',
      shortfall: expect.closeTo(lean - 20, 9),
    });
  });

  test('of a platform cone, which turns with the platform', () => {
    const project = hexapod({ platformCone: 5, min: 1 });
    expect(pose(project, { roll: 2 }).reachable).toBe(true);
    expect(pose(project, { roll: 9 }).blockedBy[0].limit).toBe('platformCone');
    expect(pose(hexapod({ baseCone: 5, min: 1 }), { roll: 9 }).reachable).toBe(true);
  });

  test('of two struts that touch', () => {
    // The struts of a pair diverge downwards, so they are nearest at their platform joints.
    const apart = 2 * 200 * Math.sin((3 * Math.PI) / 180);
    const [first] = pose(hexapod({ radius: 15 }, { ap: 3 })).blockedBy;
    expect(first).toMatchObject({ leg: 1, otherLeg: 2, limit: 'collision' });
    expect(first.shortfall).toBeCloseTo(30 - apart, 9);
  });

  test('of a crank beyond its range, or too short', () => {
    const project = projectOf('hexapod-servo-pose');
    project.designs[0].legs[0].max = 20;
    const beyond = pose(project, { z: 160 });
    expect(beyond.blockedBy[0]).toMatchObject({ limit: 'max', quantity: 'angle' });
    expect(beyond.blockedBy[0].shortfall).toBeCloseTo(beyond.actuators[0] - 20, 9);
    const open = pose(project, { z: 400 });
    expect(open).toMatchObject({ actuators: null, dexterity: null, jacobian: null });
    expect(open.blockedBy.map(({ limit }) => limit)).toEqual(new Array(6).fill('reach'));
    expect(open.blockedBy[0].shortfall).toBeCloseTo(400 - 35 - 150, -1);
  });

  test('of sliders that have passed each other on their track', () => {
    const project = projectOf('rotary-rotobot-sliders-cross');
    const { blockedBy, actuators } = pose(project, { z: 650, roll: 0 });
    const [{ leg, otherLeg, limit, shortfall }] = blockedBy;
    expect(limit).toBe('track');
    expect(shortfall).toBeCloseTo((actuators[leg - 1] - actuators[otherLeg - 1] + 360) % 360, 6);
  });
});

test('struts that share a joint do not collide there, even through noise in the sixth digit', () => {
  expect(pose(hexapod({ radius: 15 }, { ap: 1e-5, ab: 0 })).reachable).toBe(true);
});

test('a pose exactly on a limit is reachable', () => {
  const { actuators } = pose(hexapod({}));
  expect(pose(hexapod({ max: actuators[0] })).reachable).toBe(true);
});

test('a revolute actuator is reported within its own range', () => {
  const project = projectOf('gosselin-rrr-pose');
  const at = { x: 0.6, y: 0.2, yaw: 50 };
  const [plain] = pose(project, at).actuators;
  Object.assign(project.designs[0].legs[0], { min: 170, max: 300 });
  expect(pose(project, at)).toMatchObject({ reachable: true });
  expect(pose(project, at).actuators[0]).toBeCloseTo(plain + 360, 9);
});

test('the gap between two segments is the least over a fine grid of their points', () => {
  // Small whole numbers make parallel, touching and point-like segments common.
  const point = fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -2, max: 2 })));
  const holds = fc.property(point, point, point, point, (a, b, c, d) => {
    let least = Infinity;
    for (let s = 0; s <= 60; s++) {
      for (let t = 0; t <= 60; t++) {
        const gap = a.map(
          (_, k) => a[k] + ((b[k] - a[k]) * s) / 60 - c[k] - ((d[k] - c[k]) * t) / 60,
        );
        least = Math.min(least, Math.hypot(...gap));
      }
    }
    const gap = Math.sqrt(gapSquared({ from: a, to: b }, { from: c, to: d }));
    expect(gap).toBeLessThanOrEqual(least + 1e-9);
    expect(gap).toBeGreaterThan(least - 0.12);
  });
  fc.assert(holds, { seed: 1, numRuns: 200 });
});
