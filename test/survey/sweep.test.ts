import { describe, expect, it } from 'vitest';
import { checkProject, evaluate, sweep, type SweepOptions } from '../../core/index.ts';
import { withParameters } from '../../core/project/designs.ts';
import { strutStage } from '../support/projects.ts';

describe('a sweep', () => {
  it('gives each design the figures that evaluating it gives, within their errors', async () => {
    const project = strutStage();
    const { points } = await sweep(project, {
      vary: { rp: [250, 350], rb: { choices: [400, 380] } },
      formulas: ['home.dexterity', 'workspace.volume'],
      points: 2,
    });
    expect(points.map(({ parameters }) => Object.values(parameters).join())).toEqual([
      '250,380',
      '350,380',
      '250,400',
      '350,400',
    ]);
    for (const { parameters, values, errors } of points) {
      const designs = [withParameters(project.designs[0], parameters)];
      const { metrics } = await evaluate({ ...project, designs });
      expect([values[0], errors[0]]).toEqual([metrics.home.dexterity, null]);
      expect(Math.abs(values[1]! - metrics.workspace.volume!)).toBeLessThan(2 * errors[1]!);
    }
  });

  it('carries an error through a formula', async () => {
    const formulas = ['workspace.volume', 'sqrt(workspace.volume) / rp'];
    const { points } = await sweep(strutStage(), { vary: { rp: { choices: [300] } }, formulas });
    const [{ values, errors }] = points;
    expect(errors[1]! / values[1]! / (errors[0]! / values[0]!)).toBeCloseTo(0.5, 2);
  });

  it("finds a crank-rocker's swing as the law of cosines does, and says where there is none", async () => {
    const links = { ground: 150, input: 'input', coupler: 100, output: 100 };
    const designs = [{ name: 'Rocker', family: 'four-bar', parameters: { input: 30 }, links }];
    const { points } = await sweep(checkProject({ format: 'isotrope', version: 1, designs }), {
      vary: { input: { choices: [-5, 10, 40, 90] } },
      formulas: ['linkage.swing'],
    });
    const rocker = (reach: number) => Math.acos((150 ** 2 + 100 ** 2 - reach ** 2) / 30_000);
    const swing = (crank: number) => ((rocker(100 + crank) - rocker(100 - crank)) * 180) / Math.PI;
    expect(points.map(({ values }) => values[0])).toEqual([
      null,
      expect.closeTo(swing(10), 8),
      expect.closeTo(swing(40), 8),
      null,
    ]);
    expect(points.map(({ reasons }) => reasons[0] !== null)).toEqual([true, false, false, true]);
  });

  it("takes the study's range when given none, and keeps what it had when cancelled", async () => {
    const stop = new AbortController();
    const onProgress = ({ fraction }: { fraction: number }) => fraction > 0.4 && stop.abort();
    const options = { vary: { rp: null }, formulas: ['2 * rp'], points: 4 };
    const result = await sweep(strutStage(), options, { signal: stop.signal, onProgress });
    expect(result.axes[0].values).toEqual([50, 150, 250, 350]);
    expect(result.status).toBe('stopped');
    expect(result.points.map(({ values }) => values[0])).toEqual([100, 300]);
  });

  it.each<[SweepOptions, RegExp]>([
    [{ vary: {} }, /one or two/],
    [{ vary: { rq: null } }, /no parameter "rq"/],
    [{ vary: { rp: [1, 1] } }, /no width/],
    [{ vary: { rp: null }, formulas: ['task.gcl'] }, /Did you mean "task.gci"/],
    [{ vary: { rp: null, rb: null }, points: 500 }, /from 2 to 101/],
  ])('refuses %j', async (options, message) => {
    await expect(sweep(strutStage(), options)).rejects.toThrow(message);
  });
});
