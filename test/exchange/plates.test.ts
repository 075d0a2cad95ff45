import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import type { ExportOptions, Project } from '../../core/index.ts';
import { readExample, strutStage } from '../support/projects.ts';
import { distance } from './geometry.ts';
import { awkwardHexapod, changed, exportText } from './projects.ts';

async function readDxf(project: Project, sizes: Partial<ExportOptions> = {}) {
  const { header, entities } = new DxfParser().parseSync(await exportText(project, 'dxf', sizes))!;
  const on = (layer: string) => entities.filter((entity) => entity.layer === layer);
  const notes = on('NOTES')
    .map(({ text }) => text)
    .join(' ');
  const holes = on('HOLES').map(({ center, radius }) => [center.x, center.y, radius]);
  return { header, holes, outlines: on('OUTLINE'), marks: on('MARKS'), notes };
}

describe('DXF plates', () => {
  it('have a hole at each joint, in mm, unmirrored, and measured from the frame and not the tool', async () => {
    const project = awkwardHexapod();
    const { header, holes, notes } = await readDxf(project, { hole: 0.8 });
    expect(header.$INSUNITS).toBe(4);
    const shift = Number(/Platform: its origin is at \((\d+), 0\)/.exec(notes)![1]);
    const legs = project.designs[0].legs!;
    expect(holes).toEqual([
      ...legs.map(({ base }) => [10 * base[0], 10 * base[1], 4]),
      ...legs.map(({ platform }) => [shift + 10 * platform[0], 10 * platform[1], 4]),
    ]);
    expect(notes).toMatch(/Base.*NOT LEVEL.*1: 0, 2: 10, 3: 0, 4: -20.*far \(-z\) side. Platform/);
    expect(notes).toMatch(
      /Platform.*joints are at z = 0. The tool point is at \(20, -10, -60\).*near/,
    );
  });

  it('have closed outlines whose arcs keep the margin from the holes', async () => {
    const { outlines, holes } = await readDxf(awkwardHexapod(), { margin: 3 });
    expect(outlines).toHaveLength(2);
    for (const { shape: isClosed, vertices } of outlines) {
      expect(isClosed).toBe(true);
      let turned = 0;
      vertices.forEach(({ x, y, bulge = 0 }, i: number) => {
        expect(Math.min(...holes.map(([u, v]) => Math.hypot(x - u, y - v)))).toBeCloseTo(30, 6);
        const next = vertices[(i + 1) % vertices.length];
        const sweep = 4 * Math.atan(bulge);
        if (bulge)
          expect(distance([x, y], [next.x, next.y])).toBeCloseTo(60 * Math.sin(sweep / 2), 6);
        turned += sweep;
      });
      expect(turned).toBeCloseTo(2 * Math.PI, 6);
    }
  });

  it('stay in inches, and give legs that share a joint one hole', async () => {
    const { header, holes, notes } = await readDxf({ ...readExample('octahedral'), units: 'in' });
    expect(header.$INSUNITS).toBe(1);
    expect(holes).toHaveLength(6);
    expect(notes).toMatch(/\b1,[26]\b/);
  });

  it("mark each motor's axis, and include the links of a flat mechanism", async () => {
    const servos = await readDxf(readExample('servo-platform'));
    const starts = servos.marks.map(({ vertices: [{ x, y }] }) => [x, y].join());
    for (const [x, y] of servos.holes.slice(0, 6)) expect(starts).toContain([x, y].join());

    const links = { ground: 100, input: 30, coupler: 110, output: 80 };
    const { holes } = await readDxf(changed(readExample('quick-return'), { links }));
    const spans = [0, 2, 4, 6].map((i) => distance(holes[i], holes[i + 1]));
    expect(spans).toEqual([100, 30, 110, 80]);
  });

  it('reach under a rail that lies on them', async () => {
    const legs = [0, 120, 240].map((bearing) => ({
      type: 'PRR',
      base: [`100*cos(${bearing})`, `100*sin(${bearing})`],
      direction: [`cos(${bearing})`, `sin(${bearing})`],
      platform: [`30*cos(${bearing + 90})`, `30*sin(${bearing + 90})`],
      ...{ rod: 200, branch: -1, min: 0, max: 300 },
    }));
    const project = changed(strutStage(), { legs });
    const { outlines } = await readDxf(project, { margin: 20 });
    const radii = outlines[0].vertices.map(({ x, y }) => Math.hypot(x, y));
    expect(Math.min(...radii)).toBeGreaterThan(400);
  });

  it.each([
    [{ hole: 20 }, /run into each other. Make it less than 6.3246 cm/],
    [{ hole: 2, margin: 1 }, /break the edge/],
    [{ hole: NaN }, /Write a number/],
  ])('refuse the sizes %o', async (sizes, reason) => {
    await expect(readDxf(awkwardHexapod(), sizes)).rejects.toThrow(reason);
  });
});

it('an SVG has the same holes at full size, with y up the page', async () => {
  const svg = await exportText(awkwardHexapod(), 'svg');
  const [, width, viewWidth] = /width="([\d.]+)mm".*viewBox="\S+ \S+ (\S+)/.exec(svg)!;
  expect(width).toBe(viewWidth);
  const circles = [...svg.matchAll(/<circle cx="(.*?)" cy="(.*?)" r="(.*?)"/g)];
  const { holes } = await readDxf(awkwardHexapod());
  expect(circles.map(([, x, y, radius]) => [+x, 0 - +y, +radius])).toEqual(holes);
});
