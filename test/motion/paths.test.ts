import { describe, expect, it } from 'vitest';
import { compareEvaluations } from '../../core/analysis/compare.ts';
import { evaluate, motion, optimize, pose, type Project } from '../../core/index.ts';
import { spline } from '../../core/motion/curves.ts';
import { decimate } from '../../core/motion/decimate.ts';
import { evenTimes, poseAtTime } from '../../core/motion/trajectory.ts';
import type { MotionSpec, Pose } from '../../core/project/types.ts';
import { LONG_STRUTS, modelOf, shaken, stage } from './projects.ts';

const steady = (from: Pose, to: Pose): MotionSpec => ({
  shape: 'line',
  from,
  to,
  duration: 1,
  rest: false,
});
const poseAt = (project: Project, time: number) => poseAtTime(modelOf(project).motion!, time);

describe('the shapes of a motion', () => {
  it('take a circle once round, and a line from rest to rest', () => {
    const plane = ['y', 'x'] as const;
    const circle = stage({
      shape: 'circle',
      centre: { x: 5 },
      plane: [...plane],
      radius: 'rp / 10',
      duration: 4,
    });
    expect(poseAt(circle, 0)).toEqual({ x: 5, y: 30, yaw: 0 });
    expect(poseAt(circle, 1).x).toBeCloseTo(35, 12);

    const line = stage(
      { shape: 'line', to: { x: 10 }, duration: 2 },
      { relative: true },
      { home: { x: 3 } },
    );
    expect([0, 1, 2].map((time) => poseAt(line, time).x)).toEqual([3, 8, 13]);
    expect(poseAt(line, 0.001).x).toBeCloseTo(3, 7);
  });

  it('pass a spline through uneven knots that is exact for a cubic, or that starts at rest', () => {
    const cubic = (t: number) => [t ** 3 - 2 * t * t + 5, 3 * t * t - 4 * t, 6 * t - 4];
    const jet = new Float64Array(3);
    for (const knots of [
      [0, 0.4, 1.5, 3],
      [0, 0.1, 0.7, 1, 2.2, 3],
    ]) {
      const times = Float64Array.from(knots);
      const values = times.map((t) => cubic(t)[0]);
      for (const time of [0, 2.9, 0.55]) {
        spline(times, values, false).at(time, jet);
        cubic(time).forEach((value, order) => expect(jet[order]).toBeCloseTo(value, 9));
      }
      for (const end of [0, 3]) {
        spline(times, values, true).at(end, jet);
        expect(Math.hypot(jet[0] - cubic(end)[0], jet[1])).toBeLessThan(1e-9);
      }
    }
  });

  it.each([
    [{ shape: 'line', to: { z: 1 }, duration: 1 }, /task\.motion\.z: The planar family has no "z"/],
    [{ shape: 'line', to: {}, duration: 0 }, /task\.motion\.duration: It is 0/],
    [{ shape: 'circle', plane: ['x', 'yaw'], radius: 1, duration: 1 }, /no circle in x and yaw/],
    [{ shape: 'sine', amplitude: {}, frequency: 1e3, duration: 60 }, /60000 cycles/],
    [{ shape: 'spiral' }, /line, circle, sine or table/],
  ])('refuse %j', (spec, message) => {
    expect(() => stage(spec as MotionSpec)).toThrow(message);
  });
});

describe('a path', () => {
  it('is said to leave the workspace when it does, with the leg and the limit', async () => {
    const project = stage(steady({}, { y: -400 }));
    const { reachable, incidents } = await motion(project);
    const [{ kind, from, to, blockedBy }] = incidents;
    expect([reachable, kind, to]).toEqual([false, 'unreachable', 1]);
    expect(blockedBy).toContainEqual(expect.objectContaining({ leg: 3, limit: 'max' }));
    const verdicts = [-1e-8, 1e-8].map((by) => pose(project, poseAt(project, from + by)).reachable);
    expect(verdicts).toEqual([true, false]);

    const { task } = (await evaluate(project)).metrics;
    expect(task.coverage).toBeCloseTo(from, 4);
  });

  it('is caught leaving it for less than the time between two samples', async () => {
    // The third strut is shortest, 400, as its joint passes under its base at x = 300.
    const legs = LONG_STRUTS.legs.with(2, { ...LONG_STRUTS.legs[2], min: 400.00001 });
    const project = stage(steady({ x: 0 }, { x: 401 }), {}, { legs });
    const samples = [...modelOf(project).motion!.samples()];
    expect(samples.every((time) => pose(project, poseAt(project, time)).reachable)).toBe(true);

    const { incidents } = await motion(project);
    expect(incidents).toMatchObject([{ blockedBy: [{ leg: 3, limit: 'min' }] }]);
    expect(incidents[0].pose.x).toBeCloseTo(300, 2);
    const { task } = (await evaluate(project)).metrics;
    expect(task.margin).toBeCloseTo(-1e-5 / 4600, 12);
    expect(task.coverage).toBeLessThan(1);
  });

  it('meets the singularity between its ends, which a list of those poses does not', async () => {
    const ends = [{ yaw: 0 }, { yaw: 131 }];
    const project = stage(steady(ends[0], ends[1]), { load: { force: [10, 0] } }, LONG_STRUTS);
    const { incidents, actuators, singularityFree } = await motion(project);
    expect([singularityFree, incidents.length, actuators[0].effort!.peak]).toEqual([
      false,
      1,
      null,
    ]);
    expect(incidents[0].pose.yaw).toBeCloseTo(90, 6);

    const { metrics, witnesses, reasons } = await evaluate(project);
    expect(metrics.task.dexterity).toBe(0);
    expect(witnesses['task.dexterity'].yaw).toBeCloseTo(90, 6);
    expect(reasons['motion.effort']).toMatch(/singularity/);
    const list = await evaluate({ ...project, task: { poses: ends } });
    expect(list.metrics.task.dexterity).toBeGreaterThan(0.1);
  });

  it.each([
    [90.00001, 2],
    [90, 1],
    [89.999, 0],
  ])('that swings to a yaw of %f meets %i singularities', async (yaw, count) => {
    const swing: MotionSpec = { shape: 'sine', amplitude: { yaw }, frequency: 0.37, duration: 1 };
    expect((await motion(stage(swing, {}, LONG_STRUTS))).incidentCount).toBe(count);
  });
});

describe('the peaks of a motion', () => {
  const shake: MotionSpec = {
    shape: 'sine',
    amplitude: { x: 20, yaw: 4 },
    frequency: 3,
    duration: 1,
  };
  const load = { mass: 20 };

  it('are the same in the analysis and as metrics, and are held against the ratings', async () => {
    const rated = (maxSpeed: number) => stage(shake, { load }, { actuators: { maxSpeed } });
    const { actuators, withinRatings } = await motion(rated(1000));
    const { metrics, units } = await evaluate(rated(1000));
    const names = { speed: 'velocity', acceleration: 'acceleration', effort: 'effort' } as const;
    for (const [id, signal] of Object.entries(names)) {
      const peak = Math.max(...actuators.map((leg) => leg[signal]!.peak!));
      expect(metrics.motion[id]! / peak).toBeCloseTo(1, 8);
      expect(units[`motion.${id}`]).toBe(actuators[0][signal]!.unit);
    }
    expect(metrics.motion.utilization).toBeCloseTo(metrics.motion.speed! / 1000, 12);
    const tight = await motion(rated(0.999 * metrics.motion.speed!));
    expect([withinRatings, tight.withinRatings]).toEqual([true, false]);
  });

  it('can be lowered by a study', async () => {
    const study = { vary: { rp: [50, 350] as [number, number] }, minimize: ['motion.effort'] };
    const project = stage(shake, { load: { ...load, inertia: [0, 0, 1] } });
    const constraints = ['task.margin >= 0', 'motion.speed <= 560'];
    const run = await optimize(
      { ...project, study: { ...study, constraints } },
      { evaluations: 150 },
    );
    const [{ feasible, metrics, parameters }] = run.candidates;
    expect(feasible).toBe(true);
    for (const by of [-5, 5]) {
      const designs = [
        { ...project.designs[0], parameters: { ...parameters, rp: parameters.rp + by } },
      ];
      const { speed, effort } = (await evaluate({ ...project, designs })).metrics.motion;
      expect(speed! > 560 || effort! > metrics.motion.effort!).toBe(true);
    }
  });

  it('do not compare between different motions', async () => {
    const projects = [shake, { ...shake, duration: 2 }].map((each) => stage(each));
    const { caveats } = compareEvaluations(
      await Promise.all(projects.map((each) => evaluate(each))),
    );
    expect(caveats).toContain('The designs make different motions.');
  });

  it('survive the thinning of a curve, as does a break', () => {
    const times = evenTimes([0, 1], 50_000);
    const values = times.map(Math.sin).with(12_345, 9).with(12_346, -9).with(40_000, NaN);
    const thinned = decimate(times, values, 100).map(([, value]) => value);
    expect(thinned.length).toBeLessThan(110);
    expect(thinned).toEqual(expect.arrayContaining([9, -9, null]));
  });
});

describe('a long motion', () => {
  const long = shaken('planar-3rpr', {
    motion: { shape: 'sine', amplitude: { x: 5 }, frequency: 1, duration: 600 },
  });

  it('is joined from its stretches, and can be looked into', async () => {
    const [whole, part] = [await motion(long), await motion(long, { span: [255, 257] })];
    expect([whole.span, part.span]).toEqual([
      [0, 600],
      [255, 257],
    ]);
    expect(whole.actuators[0].velocity.rms).toBeCloseTo(part.actuators[0].velocity.rms!, 3);
    expect(whole.actuators[0].velocity.curve.length).toBeLessThan(810);
  });

  it('gives what it has when it is cancelled', async () => {
    const stop = new AbortController();
    const { status, span } = await motion(
      long,
      {},
      { signal: stop.signal, onProgress: () => stop.abort() },
    );
    expect([status, span]).toEqual(['stopped', [0, 256]]);
  });
});
