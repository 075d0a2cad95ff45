import { describe, expect, it } from 'vitest';
import { evaluate, influence } from '../../core/index.ts';
import { withParameters } from '../../core/project/designs.ts';
import { rankSteps } from '../../core/survey/influence.ts';
import { strutStage } from '../support/projects.ts';

describe('which parameters matter', () => {
  const project = strutStage({
    study: {
      vary: { rb: { choices: [350, 400, 420, 500] }, rp: [100, 300] },
      minimize: ['2*(rp - 300)^2 + rb/10', 'home.dexterity'],
      constraints: ['rb + 2*rp ≤ 1010', 'rp >= 50'],
    },
  });

  it('steps both ways, so that a parameter at its optimum still shows', async () => {
    const result = await influence(project);
    expect(result.responses.map(({ value }) => value).toSpliced(1, 1)).toEqual([40, 10, 250]);
    const rows = rankSteps(result, 0).map(({ parameter, to, changes }) => [
      parameter,
      to,
      ...changes.toSpliced(1, 1),
    ]);
    expect(rows).toEqual([
      ['rp', 296, 32, 8, -4],
      ['rp', 304, 32, -8, 4],
      ['rb', 350, -5, 50, 0],
      ['rb', 420, 2, -20, 0],
    ]);
    expect(result.steps.map(({ breaks }) => breaks)).toEqual([[], ['rb + 2*rp ≤ 1010'], [], []]);
  });

  it('gives the change in a metric that evaluating both designs gives', async () => {
    const designs = [withParameters(project.designs[0], { rb: 350 })];
    const [before, after] = await Promise.all([
      evaluate(project),
      evaluate({ ...project, designs }),
    ]);
    const change = after.metrics.home.dexterity! - before.metrics.home.dexterity!;
    expect(change).not.toBe(0);
    expect((await influence(project)).steps[0].changes[1]).toBeCloseTo(change, 12);
  });
});
