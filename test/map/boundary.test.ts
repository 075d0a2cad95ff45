import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { boundary, pose } from '../../core/index.ts';
import { sectionOf } from '../../core/map/section.ts';
import { poseAtPoint } from '../../core/map/space.ts';
import { stlOf } from '../../core/map/stl.ts';
import { projectOf } from '../support/cases.ts';
import { isotrope, isotropeJson } from '../support/cli.ts';
import { projectFile } from '../support/projects.ts';
import { ring, shell } from './machines.ts';

/** By the divergence theorem, which needs the surface closed and facing outward. */
function volumeOfStl(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  expect(bytes.length).toBe(84 + 50 * view.getUint32(80, true));
  let volume = 0;
  for (let at = 96; at < bytes.length; at += 50) {
    const [a, b, c, d, e, f, g, h, i] = Array.from({ length: 9 }, (_, k) =>
      view.getFloat32(at + 4 * k, true),
    );
    volume += (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6;
  }
  return volume;
}

describe('the boundary of a workspace', { timeout: 60_000 }, () => {
  test('encloses the published volume, and names the legs that bind', async () => {
    const project = projectOf('standard-positions-both-sides-map');
    const { mesh, limits } = await boundary(project, { points: 48 });
    expect(volumeOfStl(stlOf(mesh)) / 0.57659).toBeCloseTo(1, 1);
    expect(new Set(limits.map(({ limit }) => limit))).toEqual(new Set(['min', 'max']));
  });

  test('is capped where the slice cuts it, and has circles for sections', async () => {
    const workspace = { x: 'free', y: 'free', z: [0, 5] as [number, number] };
    const { mesh, limits } = await boundary(shell(1, 2), { workspace, points: 32 });
    expect(volumeOfStl(stlOf(mesh)) / ((14 / 3) * Math.PI)).toBeCloseTo(1, 1);
    expect(limits.map(({ label }) => label).sort()).toEqual([
      'edge of the slice',
      'leg 1 max',
      'leg 1 min',
    ]);
    const circles = sectionOf(mesh, 2, 0.6);
    expect(circles).toHaveLength(2);
    for (const circle of circles) {
      expect(circle.at(-1)).toEqual(circle[0]);
      const radius = Math.round(Math.hypot(...circle[0], 0.6));
      for (const point of circle) expect(Math.hypot(...point, 0.6)).toBeCloseTo(radius, 1);
    }
  });

  test('gives the tilt limit at a torsion', async () => {
    const project = projectOf('standard-rotations-map');
    const workspace = {
      azimuth: 'free',
      tilt: [0, 90] as [number, number],
      torsion: [-30, 30] as [number, number],
    };
    const { mesh, space } = await boundary(project, { workspace, points: 40 });
    const [limit] = sectionOf(mesh, 2, 10);
    expect(limit.length).toBeGreaterThan(50);
    for (const [x, y] of limit.filter((_, i) => i % 5 === 0)) {
      const isReached = (share: number) =>
        pose(project, poseAtPoint(space, [share * x, share * y, 10])).reachable;
      expect([isReached(0.95), isReached(1.05)]).toEqual([true, false]);
    }
  });

  test('is written by the command line', async () => {
    const file = projectFile(ring(1, 2));
    const out = join(dirname(file), 'ring.csv');
    const result = await isotropeJson(
      'map',
      file,
      '--out',
      out,
      '--points',
      '20',
      '--threads',
      '1',
    );
    expect(result).toMatchObject({ components: 1, files: [out] });
    const [heading, ...rows] = readFileSync(out, 'utf8').trim().split('\r\n');
    expect(heading).toBe('x (mm),y (mm),Dexterity,Limit');
    expect(rows.length).toBeGreaterThan(100);
    for (const [x, y, , limit] of rows.map((row) => row.split(','))) {
      expect(Math.hypot(Number(x), Number(y))).toBeCloseTo(limit.endsWith('min') ? 1 : 2, 1);
    }
    const refused = await isotrope('map', file, '--out', 'ring.obj');
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('.stl or .csv') });
  });
});
