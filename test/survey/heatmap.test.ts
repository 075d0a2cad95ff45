import { describe, expect, it } from 'vitest';
import { heatmap, pose, type HeatmapOptions } from '../../core/index.ts';
import { poseOnMap } from '../../core/survey/heatmap.ts';
import { readExample, strutStage } from '../support/projects.ts';

const PLANES: [string, HeatmapOptions][] = [
  ['positioner', { plane: ['z', 'x'], at: { roll: 5 } }],
  ['servo-platform', { plane: ['azimuth', 'tilt'] }],
  ['planar-3rrr', { plane: ['x', 'yaw'], at: { y: 20 } }],
  ['camera-wrist', {}],
  ['ball-balancer', {}],
  ['delta-picker', { plane: ['y', 'z'] }],
];

describe('a heat map', () => {
  it.each(PLANES)('of %s agrees with poses solved one by one', async (id, options) => {
    const project = readExample(id);
    const map = await heatmap(project, { ...options, points: 8 });
    const [x, y] = map.axes.map(({ values }) => values);
    expect(map.dexterity.flat().filter((value) => value !== null).length).toBeGreaterThan(4);
    for (const [j, row] of map.dexterity.entries()) {
      for (const [i, value] of row.entries()) {
        const report = pose(project, poseOnMap(map, x[i], y[j]));
        expect(value !== null).toBe(report.reachable);
        if (value === null) continue;
        expect(value).toBeCloseTo(report.dexterity!, 6);
        expect(map.transmission[j][i]).toBeCloseTo(report.transmission!, 6);
      }
    }
  });

  it('is blank exactly outside the three rings that struts reach', async () => {
    const ranges: HeatmapOptions['ranges'] = { x: [-333, 333], y: [-333, 333] };
    const { axes, dexterity } = await heatmap(strutStage(), { ranges, points: 30 });
    const isInRings = (x: number, y: number) =>
      [210, 330, 90].every((degrees) => {
        const [c, s] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
        const length = Math.hypot(x - 300 * s - 400 * c, y + 300 * c - 400 * s);
        return length >= 300 && length <= 700;
      });
    const expected = axes[1].values.map((y) => axes[0].values.map((x) => isInRings(x, y)));
    expect(dexterity.map((row) => row.map((value) => value !== null))).toEqual(expected);
  });

  it.each([200, 0.01])('frames the workspace of struts with a stroke of ±%d', async (half) => {
    const project = strutStage();
    for (const leg of project.designs[0].legs!)
      Object.assign(leg, { min: 500 - half, max: 500 + half });
    const { dexterity } = await heatmap(project, { points: 41 });
    const inside = dexterity.slice(1, -1).flatMap((row) => row.slice(1, -1));
    const count = (values: (number | null)[]) => values.filter((value) => value !== null).length;
    expect(count(inside)).toBe(count(dexterity.flat()));
    expect(count(inside) / inside.length).toBeGreaterThan(0.15);
  });

  it('holds a rotation given in the other set of angles', async () => {
    const options: HeatmapOptions = { plane: ['x', 'torsion'], at: { pitch: 7 }, points: 2 };
    const { at } = await heatmap(readExample('positioner'), options);
    expect([at.azimuth, at.tilt]).toEqual([expect.closeTo(0, 9), expect.closeTo(7, 9)]);
  });

  it('returns its first rows when it is cancelled', async () => {
    const stop = new AbortController();
    const context = { signal: stop.signal, onProgress: () => stop.abort() };
    const { status, dexterity } = await heatmap(strutStage(), { points: 400 }, context);
    expect(status).toBe('stopped');
    expect(dexterity.length).toBeGreaterThan(0);
    expect(dexterity.length).toBeLessThan(400);
  });

  it.each<[HeatmapOptions, RegExp]>([
    [{ plane: ['x', 'x'] }, /two different/],
    [{ plane: ['x', 'z'] }, /has no "z"/],
    [{ ranges: { yaw: [0, 1] } }, /not in the plane/],
    [{ ranges: { x: [2, 1] } }, /above the max/],
    [{ points: 1e6 }, /from 2 to 1001/],
  ])('refuses %j', async (options, message) => {
    await expect(heatmap(strutStage(), options)).rejects.toThrow(message);
  });
});
