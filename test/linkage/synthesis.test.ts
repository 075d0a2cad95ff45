import { describe, expect, test } from 'vitest';
import { checkProject, linkage, optimize, synthesizeLinkage } from '../../core/index.ts';
import type { LinkageAim } from '../../core/index.ts';
import { readExample } from '../support/projects.ts';
import { projectWith } from './projects.ts';

const made = (aim: LinkageAim) => linkage(projectWith(synthesizeLinkage(aim)));

describe('synthesis', () => {
  test.each([
    [40, -20, [1.342457, 0.322656, 0.728659, 1]],
    [64, 28, [1.040811, 0.493745, 0.936213, 1]],
  ])('finds the optimum of Gosselin’s Table 2.1 for %d° and %d°', (swing, advance, sizes) => {
    Object.values(made({ swing, advance }).links).forEach((size, i) => {
      expect(size).toBeCloseTo(sizes[i], 4);
    });
  });

  test.each([false, true])('makes the motion asked for (spherical: %s)', (spherical) => {
    for (const swing of [5, 45, 120]) {
      for (const advance of [-15, 0, 10, 50]) {
        const figures = made({ swing, advance, spherical }).metrics.linkage;
        expect(figures.swing).toBeCloseTo(swing, 3);
        expect(figures.advance).toBeCloseTo(advance, 3);
      }
    }
    for (const lead of [2, 40, 110]) {
      expect(made({ lead, spherical }).metrics.linkage.lead).toBeCloseTo(lead, 3);
    }
  });

  test('gives a zero-mean linkage for equal strokes, as long as it is allowed to be', () => {
    const { zeroMean, links } = made({ swing: 50, size: 80, longest: 2.5 });
    expect(zeroMean).toBe(true);
    expect(links.output).toBe(80);
    expect(links.ground).toBeCloseTo(200, 3);
  });

  test('gives up some quality to keep a floor under the worst transmission angle', () => {
    const free = made({ swing: 120, advance: 10 }).metrics.linkage;
    const held = made({ swing: 120, advance: 10, worstAngle: 18 }).metrics.linkage;
    expect(free.worstAngle).toBeLessThan(17);
    expect(held.worstAngle).toBeCloseTo(18, 4);
    expect(held.defect).toBeGreaterThan(free.defect!);
  });

  test('gives the drag-link of a balance b the defect 2b/(1 + b)²', () => {
    const { zeroMean, metrics } = made({ balance: 0.25 });
    expect(zeroMean).toBe(true);
    expect(metrics.linkage.defect).toBeCloseTo(0.32, 7);
  });

  test.each([
    ['quick-return', { swing: 40, advance: -20 }],
    ['spherical-four-bar', { swing: 70, advance: -20, spherical: true }],
    ['drag-link', { lead: 40, longest: 160 / 90 }],
  ])('and the study of the example %s reach the same defect', async (id, aim) => {
    const [best] = (await optimize(checkProject(readExample(id)))).candidates;
    expect(best.feasible).toBe(true);
    expect(best.metrics.linkage.defect).toBeCloseTo(made(aim).metrics.linkage.defect!, 3);
  });

  test('and a front under the same equalities agree at its end, within the budget', async () => {
    const project = readExample('quick-return');
    const constraints = ['linkage.swing == 64', 'linkage.advance == 28'];
    const study = { ...project.study!, maximize: ['linkage.worstAngle'], constraints };
    const run = await optimize(checkProject({ ...project, study }), { evaluations: 6000 });
    const defects = run.candidates.map(({ metrics }) => metrics.linkage.defect!);
    expect(run.evaluations).toBeLessThanOrEqual(6000);
    expect(run.candidates.filter(({ feasible }) => feasible).length).toBeGreaterThan(10);
    expect(Math.min(...defects)).toBeCloseTo(
      made({ swing: 64, advance: 28 }).metrics.linkage.defect!,
      3,
    );
  });

  test.each([
    [{}, 'No motion'],
    [{ swing: 40, lead: 20 }, 'More than one'],
    [{ swing: 180 }, 'swing: It is 180'],
    [{ swing: NaN }, 'swing: It is NaN'],
    [{ lead: 20, advance: 5 }, 'advance: Only a crank-rocker'],
    [{ balance: 0.5, spherical: true }, 'only to planar'],
    [{ swing: 40, advance: -100 }, 'No linkage was found'],
  ])('refuses %o', (aim, message) => {
    expect(() => synthesizeLinkage(aim)).toThrow(message);
  });
});
