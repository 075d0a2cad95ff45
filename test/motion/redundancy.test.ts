import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { adoptPlan, checkProject, evaluate, motion, pose, redundancy } from '../../core/index.ts';
import type { MotionSpec } from '../../core/project/types.ts';
import { LONG_STRUTS, shaken, stage } from './projects.ts';

const CASES = JSON.parse(readFileSync(new URL('redundancy-cases.json', import.meta.url), 'utf8'));

function projectOf({ design, analysis }, path: MotionSpec) {
  const heading = { format: 'isotrope', version: 1, units: 'none' };
  return checkProject({ ...heading, designs: [design], analysis, task: { motion: path } });
}

function cone({ tilt, azimuth }): MotionSpec {
  const [from, to] = azimuth.map((end: number) => ({ tilt, azimuth: end }));
  return { shape: 'line', from, to, duration: 1, rest: false };
}

async function solve(data) {
  const { free, points, track } = data;
  const rows = points.map((point: object, time: number) => [time, ...Object.values(point)]);
  const csv = [['time', ...Object.keys(points[0])], ...rows].join('\n');
  const through = projectOf(data, { shape: 'table', csv });
  const mapped = await redundancy(through, { free, steps: points.length - 1 });
  if (!track) return mapped;

  const { steps, window } = track;
  const project = projectOf(data, cone(track));
  const { plan } = await redundancy(project, { free, steps, window, method: 'local' });
  const values = plan!.angles.map(
    (torsion, i) =>
      pose(project, { tilt: track.tilt, azimuth: (360 * i) / steps, torsion }).dexterity!,
  );
  const meanDexterity = values.reduce((a, b) => a + b) / values.length;
  return { ...mapped, track: { leastDexterity: Math.min(...values), meanDexterity } };
}

const roughness = (angles: number[]) =>
  Math.max(...angles.slice(2).map((angle, i) => Math.abs(angle - 2 * angles[i + 1] + angles[i])));

describe('a free angle', () => {
  for (const { id, data, expect: expectations } of CASES) {
    it(id, async () => {
      const result = await solve(data);
      for (const { path, near, within } of expectations) {
        const found = [path.split('.').reduce((part, key) => part[key], result)].flat(2);
        const errors = [near].flat(2).map((value, i) => Math.abs(value - found[i]));
        expect(found, path).toHaveLength(errors.length);
        expect(Math.max(...errors), path).toBeLessThan(within);
      }
    });
  }

  it('is planned as well as by following the peak, more smoothly, and as the motion then shows', async () => {
    const { data } = CASES[1];
    const project = projectOf(data, cone(data.track));
    const [result, local] = [
      await redundancy(project),
      await redundancy(project, { method: 'local' }),
    ];
    const plan = result.plan!;
    expect(plan.leastDexterity).toBeGreaterThan(0.99 * local.plan!.leastDexterity);
    expect(roughness(plan.angles)).toBeLessThan(roughness(local.plan!.angles));

    const adopted = checkProject(adoptPlan(project, result));
    expect(await motion(adopted)).toMatchObject({ reachable: true, singularityFree: true });
    expect((await evaluate(adopted)).metrics.task.dexterity).toBeCloseTo(plan.leastDexterity, 6);
  });

  it('stays in one band, although the best angle jumps between bands', async () => {
    const line = {
      shape: 'line',
      from: { x: 0.9, y: 0.5 },
      to: { x: 1.6, y: -0.4 },
      duration: 1,
    } as const;
    const project = projectOf(CASES[0].data, line);
    const result = await redundancy(project);
    const jumps = result.points
      .slice(1)
      .map(({ best }, i) => Math.abs(best! - result.points[i].best!));
    expect(Math.max(...jumps)).toBeGreaterThan(60);
    expect(await motion(adoptPlan(project, result))).toMatchObject({ incidentCount: 0 });
  });

  it.each(['linear-hexapod', 'tripod-3prs'])('improves the motion of %s', async (layout) => {
    const { plan, given } = await redundancy(shaken(layout), { steps: 20 });
    expect(plan!.sound).toBe(true);
    expect(plan!.meanDexterity).toBeGreaterThan(given!.meanDexterity);
  });

  it.each([10, 170])('keeps to the band of a motion written at a yaw of %i', async (yaw) => {
    const line = { shape: 'line', from: { yaw }, to: { x: 30 }, duration: 1 } as const;
    const { plan } = await redundancy(stage(line, {}, LONG_STRUTS), { steps: 10 });
    const sides = plan!.angles.map((angle) => Math.abs(angle) < 90);
    expect(new Set(sides)).toEqual(new Set([yaw < 90]));
  });

  it('says when the path gets beyond every angle', async () => {
    const away = stage({ shape: 'line', to: { x: 900 }, duration: 1 });
    const { plan, blockedAt, points } = await redundancy(away);
    expect(plan).toBeNull();
    expect(blockedAt).toBeGreaterThan(0.2);
    expect(blockedAt).toBeLessThanOrEqual(points.find(({ best }) => best === null)!.time);
  });

  it('is refused where there is none', async () => {
    await expect(redundancy(shaken('rotary-delta'))).rejects.toThrow(/no rotation/);
    const project = stage({ shape: 'line', to: { x: 9 }, duration: 1 }, {}, LONG_STRUTS);
    await expect(redundancy(project, { free: 'roll' })).rejects.toThrow(/Use one of yaw/);
  });
});
