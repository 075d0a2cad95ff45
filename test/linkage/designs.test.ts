import { describe, expect, test } from 'vitest';
import { compareEvaluations } from '../../core/analysis/compare.ts';
import { exportDesigns } from '../../core/exchange/export-designs.ts';
import { evaluate, linkage, pose } from '../../core/index.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { strutStage } from '../support/projects.ts';
import { fourBar, planar, projectWith, spherical } from './projects.ts';

const adviceOn = async (...sizes: number[]) =>
  (await evaluate(planar(...sizes))).advice.map(({ id }) => id);

describe('a four-bar design', () => {
  test.each([
    [[4, 1, 3, 3.5], 'lead', 'rocks'],
    [[1, 3, 3.5, 4], 'swing', 'turns fully'],
    [[4, 3, 1, 3.5], 'defect', 'full turn'],
    [[10, 2, 3, 4], 'quality', 'cannot be assembled'],
    [[3, 1, 1, 3], 'advance', 'fold'],
    [[1, 1, 3, 3], 'lead', 'free to turn'],
  ])('of links %j says why it has no %s', async (sizes, name, reason) => {
    const { metrics, reasons } = await evaluate(planar(...sizes));
    expect(metrics.linkage[name]).toBeNull();
    expect(reasons[`linkage.${name}`]).toContain(reason);
  });

  test('is warned of what would spoil it', async () => {
    expect(await adviceOn(8, 1, 7, 4)).toEqual([]);
    expect(await adviceOn(10, 2, 3, 4)).toEqual(['cannot-assemble']);
    expect(await adviceOn(4, 3, 1, 3.5)).toEqual(['home-unreachable', 'input-rocks']);
    expect(await adviceOn(0.3, 0.1, 0.3, 0.1)).toEqual(['change-point']);
    expect(await adviceOn(4, 1.9, 3, 3)).toEqual(['poor-transmission']);
  });

  test('says by how much an open loop fails to close', () => {
    expect(pose(planar(10, 2, 3, 4)).blockedBy[0].shortfall).toBeCloseTo(1, 9);
    expect(pose(spherical(120, 20, 30, 40)).blockedBy[0].shortfall).toBeCloseTo(30, 9);
  });

  test('stands above its ground link on branch 1, and below on branch -1', () => {
    const tip = (branch: number) =>
      pose(projectWith(fourBar('four-bar', [4, 1, 5, 4], branch)), { input: 0 }).position;
    [4, 4, 0].forEach((value, axis) => expect(tip(1)[axis]).toBeCloseTo(value, 9));
    expect(tip(-1)[1]).toBeCloseTo(-4, 9);
  });

  test('is refused with the field at fault', () => {
    const design = fourBar('four-bar', [4, 1, 3, 3.5]);
    expect(() => planar(4, 0, 3, 3)).toThrow('links.input: It is 0');
    expect(() => spherical(40, 10, 180, 30)).toThrow('links.coupler: It is 180');
    expect(() => projectWith({ ...design, links: undefined })).toThrow(
      'links: This field is missing',
    );
    expect(() => projectWith({ ...design, legs: [] })).toThrow('legs: It does not apply');
    expect(() => projectWith({ ...design, family: 'planar' })).toThrow('Only a four-bar has links');
    expect(() => projectWith({ ...design, home: { x: 1 } })).toThrow('home.x');
    expect(() => pose(projectWith(design), { yaw: 1 })).toThrow('has no "yaw"');
    expect(() => resolveMachine(projectWith(design), design)).toThrow('platform on legs');
    expect(() => linkage(strutStage())).toThrow('planar family');
  });

  test('shares a project with a machine, whose task does not concern it', async () => {
    const stage = strutStage();
    const design = fourBar('four-bar', [8, 1, 7, 4]);
    const project = projectWith(design, { ...stage, designs: [...stage.designs, design] });
    const { metrics } = await evaluate(project, { design: design.name });
    expect(metrics.linkage.defect).toBeCloseTo(2 / 49, 12);
  });

  test('compares with a spherical one, the lower defect being the better', async () => {
    const both = [await evaluate(spherical(90, 25, 70, 90)), await evaluate(planar(8, 1, 7, 4))];
    const row = compareEvaluations(both).metrics.find(({ id }) => id === 'linkage.defect');
    expect(row?.best).toEqual([1]);
  });

  test('is exported with its links, its hinges and its motion', async () => {
    const project = planar(4, 1, 5, 4);
    const text = async (format) => String((await exportDesigns(project, { format }))[0].content);
    const [{ legs, poses }] = JSON.parse(await text('json')).designs;
    expect(legs[0]).toMatchObject({ type: 'RRRR', ground: 4, input: 1, coupler: 5, output: 4 });
    expect(legs[0].jointsAtHome[2].at[1]).toBeCloseTo(4, 9);
    expect(poses[0].position[1]).toBeCloseTo(4, 9);
    expect(await text('csv')).toContain('Linkage,leg,1,coupler,5,');
  });
});
