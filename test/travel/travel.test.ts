import { describe, expect, test } from 'vitest';
import { poseAt } from '../../core/analysis/places.ts';
import { reachAlong } from '../../core/analysis/pose-axes.ts';
import { analysePose } from '../../core/analysis/pose.ts';
import { checkProject, evaluate, optimize, pose, travel, type Project } from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { newDesign } from '../../core/mechanisms/layouts/index.ts';
import { legsOf } from '../../core/project/designs.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { firstBreach } from '../../core/travel/first-breach.ts';
import { withShape } from '../../renderer/views/analyze/travel/with-shape.ts';
import { expectAll } from '../cases/holds.ts';
import { casesOf } from '../support/cases.ts';
import { readExample, strutStage } from '../support/projects.ts';

const modelOf = (project: Project) => resolveMachine(project, project.designs[0]);

/** Two slides along x and one along y, so that its workspace can be found by hand. */
function slideStage(changes: Partial<Project> = {}): Project {
  const slide = (direction, platform, half) => {
    const middleDirection = [-direction[1], direction[0]];
    return {
      type: 'PPR',
      base: platform,
      platform,
      direction,
      middleDirection,
      min: -half,
      max: half,
    };
  };
  const legs = [
    slide([1, 0], [0, 100], 50),
    slide([1, 0], [0, -100], 50),
    slide([0, 1], [0, 0], 20),
  ];
  const designs = [{ name: 'Slides', family: 'planar', parameters: { half: 1 }, legs }];
  return checkProject({ format: 'isotrope', version: 1, designs, ...changes });
}

describe('travel with independently computed figures', () => {
  for (const each of casesOf('travel')) {
    test(each.id, async () => expectAll(await travel(checkProject(each.project)), each.expect));
  }
});

describe('one coordinate alone', () => {
  test('names every leg that stops it', async () => {
    const { travel: offsets, ends } = await travel(slideStage(), { at: { y: 5 } });
    expect(offsets.y[0]).toBeCloseTo(-25, 7);
    expect(offsets.yaw[1]).toBeCloseTo(30, 7);
    expect(ends.y[0].stops).toEqual([{ leg: 3, limit: 'min' }]);
    expect(ends.yaw[1].stops).toEqual([
      { leg: 1, limit: 'min' },
      { leg: 2, limit: 'max' },
    ]);
  });

  test('stops at a gap far thinner than its steps, and so does its slider', async () => {
    const project = strutStage();
    const [design] = project.designs;
    // Moving along x, the first joint passes its base at 100, a hair nearer than the strut allows.
    design.legs = design.legs.map((leg) => ({ ...leg, min: 0, max: 2000 }));
    design.legs[0] = { type: 'RPR', base: [123, 100], platform: [0, 0], min: 100 + 2e-9, max: 202 };
    const result = await travel(checkProject(project));
    expect(result.travel.x[1]).toBeCloseTo(123, 2);
    expect(result.ends.x[1].stops).toEqual([{ leg: 1, limit: 'min' }]);
    design.legs[0].min = 100.0001;
    expect(reachAlong(modelOf(project), {}, 'x')[1]).toBeCloseTo(123 - Math.sqrt(0.02), 1);
    design.legs[0].min = 99.9999;
    expect((await travel(project)).travel.x[1]).toBeGreaterThan(290);
  });

  test('finds a thin dip of one quantity while another is lower all round it', () => {
    const sample = (distances: number[]) =>
      distances.map((t) => [1e-3, Math.abs(t - 0.6183) - 1e-7]);
    const [clear] = firstBreach(sample, 1, { steps: 24, parts: 4, resolution: 1e-10 });
    expect(clear).toBeCloseTo(0.6183 - 1e-7, 9);
  });

  test('says where it crosses a singularity, and when it turns all the way round', async () => {
    const project = strutStage();
    for (const leg of project.designs[0].legs) Object.assign(leg, { min: 1, max: 900 });
    const { travel: offsets, ends, shapes } = await travel(project, { at: { yaw: 10 } });
    expect(offsets.yaw).toEqual([-180, 180]);
    // The struts point at the centre when the platform has turned a quarter either way.
    expect(ends.yaw[0].singularity).toBeCloseTo(-100, 5);
    expect(ends.yaw[1].singularity).toBeCloseTo(80, 5);
    expect(shapes.box).not.toBeNull();
    expect((await travel(project, { twist: 91 })).shapes.box).toBeNull();
    expect((await travel(project, { at: { yaw: 90 } })).ends.x[0].singularity).toBe(0);
  });

  test("is a four-bar's input", async () => {
    const bar = (input: number) => {
      const links = { ground: 4, input, coupler: 3, output: 2 };
      const designs = [{ name: 'Bar', family: 'four-bar', links }];
      return checkProject({ format: 'isotrope', version: 1, designs });
    };
    // With sides of 3 and 4, coupler and output lie in line when the input is upright.
    const rocking = await travel(bar(3), { at: { input: 60 } });
    expect(rocking.travel.input[1]).toBeCloseTo(30, 8);
    expect(rocking.ends.input[1].stops).toEqual([{ leg: 1, limit: 'loop' }]);
    expect((await travel(bar(0.5), { at: { input: 60 } })).travel.input).toEqual([-180, 180]);
  });

  test('has no travel from a pose out of reach, and says why', async () => {
    expect(await travel(slideStage(), { at: { y: 21 } })).toMatchObject({
      reachable: false,
      blockedBy: [{ leg: 3, limit: 'max' }],
      travel: { x: null, y: null, yaw: null },
    });
  });
});

describe('the largest shapes', () => {
  test("stop short of the Agile Eye's singularities, which no determinant crosses", async () => {
    const { shapes } = await travel(readExample('camera-wrist'));
    // Rolling alone meets one at 101.54°.
    expect(shapes.cone.task.region.tilt[1]).toBeGreaterThan(101);
    expect(shapes.cone.task.region.tilt[1]).toBeLessThan(101.54);
  });

  test('are those worked out by hand for a stage on slides', async () => {
    const { box, cylinder, combined } = (await travel(slideStage(), { twist: 10 })).shapes;
    expect(box.sizes.x / (50 - 100 * Math.sin(Math.PI / 18))).toBeCloseTo(0.995, 2);
    expect(box.sizes.y / 20).toBeCloseTo(0.995, 2);
    expect(cylinder.sizes.radius).toBeCloseTo(20, 1);
    const { share } = combined.sizes;
    expect(50 * share + 100 * Math.sin((share * Math.PI) / 6)).toBeCloseTo(50, 1);
  });

  test('miss no dip on the rim of a cone that also twists', async () => {
    const project = readExample('positioner');
    const { tilt } = (await travel(project, { at: { x: 10 }, twist: 3 })).shapes.cone.sizes;
    const rim = (by: number) =>
      Array.from({ length: 720 }, (_, i) => ({
        x: 10,
        azimuth: i >> 1,
        torsion: i % 2 ? 3 : -3,
      })).every((at) => pose(project, { ...at, tilt: tilt + by }).reachable);
    expect([rim(0), rim(0.02)]).toEqual([true, false]);
  });

  test('become the task without moving its motion or dropping its load', async () => {
    const { task: shape } = (await travel(slideStage())).shapes.cylinder;
    const task = { poses: [{ x: 1 }], load: { mass: 2 }, motion: { duration: 1 } };
    const motion = { duration: 1, relative: false };
    expect(withShape(task, shape)).toEqual({ ...shape, load: task.load, motion });
  });

  test('refuse a turn that the family cannot make', async () => {
    await expect(travel(slideStage(), { tilt: 5 })).rejects.toThrow(/does not apply to the planar/);
    await expect(travel(slideStage(), { twist: -5 })).rejects.toThrow(/from 0 to 180/);
  });
});

describe.each([
  ['positioner', { tilt: 4, twist: 3, at: { x: 10 } }],
  ['spindle-head', { tilt: 10 }],
  ['robot-neck', { twist: 5 }],
  ['delta-picker', { at: { y: 30 } }],
  ['planar-3rrr', { twist: 5 }],
])('%s', (id, options) => {
  const project = readExample(id);
  const model = modelOf(project);
  const random = new Random(4);
  const result = travel(project, options);
  /** Mostly on the faces, where the worst poses are. */
  const samples = ({ task: { box } }, count: number) =>
    Array.from({ length: count }, () =>
      poseAt(
        box,
        box.ranged.map(() => Math.min(1, Math.max(0, 2 * random.uniform() - 0.5))),
      ),
    );

  test('reaches each end of its travel and nothing beyond', async () => {
    for (const [name, ends] of Object.entries((await result).ends)) {
      ends.forEach(({ witness, stops }, side) => {
        const past = (by: number) =>
          pose(project, { ...witness, [name]: witness[name] + (side ? by : -by) });
        expect(past(-1e-6).reachable).toBe(true);
        expect(past(1e-4).blockedBy).toMatchObject(stops);
      });
    }
  });

  test('covers each shape as a task, and not one a little larger', async () => {
    for (const shape of Object.values((await result).shapes)) {
      const shaped = modelOf(checkProject({ ...project, task: shape.task }));
      expect(samples(shaped, 100).filter((at) => !analysePose(shaped, at).reachable)).toEqual([]);
      expect(analysePose(model, shape.witness).reachable).toBe(shape.singular);
    }
  });

  test('needs actuator ranges that hold every pose of its task and are met at their witnesses', async () => {
    const needs = (await result).needs.filter(({ joint }) => joint === 'actuator');
    const values = samples(model, 100).map((at) => analysePose(model, at).actuators);
    needs.forEach(({ range, witnesses }, leg) => {
      witnesses.forEach((at, end) =>
        expect(pose(project, at).actuators[leg]).toBeCloseTo(range[end], 7),
      );
      expect(
        values.filter((row) => row[leg] < range[0] - 1e-6 || row[leg] > range[1] + 1e-6),
      ).toEqual([]);
    });
    const { metrics } = await evaluate(project, { accuracy: 'coarse' });
    expect(metrics.task.stroke).toBeCloseTo(
      Math.max(...needs.map(({ range }) => range[1] - range[0])),
      5,
    );
  });
});

describe('what a task needs', () => {
  test('of a wrist that may turn 400° is too much, though every pose is in reach', async () => {
    const design = newDesign('coaxial-wrist', 'Wrist', 'mm');
    const legs = legsOf(design).map((leg) => ({ ...leg, min: -200, max: 200 }));
    const designs = [{ ...design, layout: undefined, legs }];
    const task = { region: { yaw: [-300, 300] } };
    const project = checkProject({ format: 'isotrope', version: 1, designs, task });
    const { metrics, advice } = await evaluate(project, { accuracy: 'coarse' });
    expect(metrics.task.coverage).toBe(1);
    expect(advice.find(({ id }) => id === 'winds-up').message).toContain('600°, beyond its 400°');
    expect((await travel(project)).needs[0]).toMatchObject({ joint: 'actuator', fits: false });
  });

  test('along a motion is what a box of the same poses needs', async () => {
    const strokeFor = async (task) => {
      const project = { ...readExample('servo-platform'), task: { ...task, relative: true } };
      return (await evaluate(project, { accuracy: 'coarse' })).metrics.task.stroke;
    };
    const motion = { shape: 'line', from: { z: -15 }, to: { z: 15 }, duration: 1 };
    expect(await strokeFor({ motion })).toBeCloseTo(
      await strokeFor({ region: { z: [-15, 15] } }),
      4,
    );
  });

  test.each([100, 170, 270, 700])(
    'of a coaxial wrist that spins ±%d° is that spin',
    async (yaw) => {
      const parameters = { a1: 50, a2: 90, b1: 1, b2: 1, b3: 1 };
      const project = checkProject({
        format: 'isotrope',
        version: 1,
        designs: [{ name: 'Wrist', family: 'spherical', layout: 'coaxial-wrist', parameters }],
        task: { region: { yaw: [-yaw, yaw] } },
      });
      const { metrics } = await evaluate(project, { accuracy: 'coarse' });
      expect(metrics.task.stroke).toBeCloseTo(2 * yaw, 6);
    },
  );

  test('is just enough when it is made the limits', async () => {
    const [{ project: source }] = casesOf('travel');
    const region = { x: [-40, 30], z: [-20, 20], roll: [-5, 8], yaw: [-10, 10] };
    const project = checkProject({ ...structuredClone(source), task: { region, relative: true } });
    const { needs } = await travel(project);
    const limited = (spare: number) => {
      for (const { leg, joint, range } of needs) {
        const limits =
          joint === 'actuator'
            ? { min: range[0] - spare, max: range[1] + spare }
            : { [joint]: range[1] + spare };
        Object.assign(project.designs[0].legs[leg - 1], limits);
      }
      return evaluate(project, { accuracy: 'coarse' });
    };
    const { task } = (await limited(1e-3)).metrics;
    expect(task.margin).toBeGreaterThan(0);
    const cones = needs.filter(({ joint }) => joint !== 'actuator');
    expect(task.jointAngle).toBeCloseTo(Math.max(...cones.map(({ range }) => range[1])), 5);
    await limited(-1e-3);
    for (const { leg, joint, witnesses } of needs) {
      const limit = joint === 'actuator' ? 'max' : joint;
      expect(pose(project, witnesses[1]).blockedBy).toContainEqual(
        expect.objectContaining({ leg, limit }),
      );
    }
    expect((await travel(project)).needs.some(({ fits }) => fits)).toBe(false);
  });

  test('follows a passive hinge through half a turn', async () => {
    const { needs } = await travel(slideStage({ task: { region: { yaw: [-100, -80] } } }));
    // The hinge of the third leg runs from its second slide, along -x, to the platform's x axis.
    const hinge = (leg: number) =>
      needs.find((need) => need.leg === leg && need.joint === 'joint3').range;
    expect(hinge(3)).toEqual([expect.closeTo(80, 8), expect.closeTo(100, 8)]);
    expect(hinge(1).map(Math.abs).sort()).toEqual([expect.closeTo(170, 8), expect.closeTo(190, 8)]);
  });

  test('can bound a study that makes the task as large as it can', async () => {
    const project = slideStage({
      task: { region: { x: ['-half', 'half'], yaw: [-10, 10] } },
      study: {
        vary: { half: [1, 60] },
        maximize: ['half'],
        constraints: ['task.stroke <= 80'],
        evaluations: 200,
      },
    });
    const [best] = (await optimize(project)).candidates;
    expect(best.feasible).toBe(true);
    expect(best.parameters.half).toBeCloseTo(40 - 100 * Math.sin(Math.PI / 18), 1);
  });
});
