import { describe, expect, it } from 'vitest';
import { adoptMode, checkProject, modes, optimize, pose, varyMode } from '../../core/index.ts';
import type { Project } from '../../core/index.ts';
import { readExample, strutStage } from '../support/projects.ts';

/** Gosselin (1988), Table 5.2, case 3. The expected figures were recomputed independently. */
function caseThree(): Project {
  const bases = [
    [0, 0],
    [1, 0],
    [0.5, 'sqrt(3)/2'],
  ];
  const legs = [210, 330, 90].map((angle, i) => ({
    type: 'RRR',
    base: bases[i],
    platform: [`l3*cos(${angle})`, `l3*sin(${angle})`],
    proximal: 'l1',
    distal: 'l2',
    branch: 1,
  }));
  const parameters = { l1: 0.9968, l2: 0.7838, l3: 0.9719 };
  return checkProject({
    format: 'isotrope',
    version: 1,
    units: 'none',
    designs: [{ name: '3-RRR', family: 'planar', parameters, legs, home: { x: 0.5, y: 0.2887 } }],
    analysis: { characteristicLength: 1 },
    study: {
      vary: { l1: [0.1, 1], l2: [0.1, 1], l3: [0.1, 1] },
      maximize: ['workspace.gci'],
      constraints: ['3*(l1 + l2)^2 >= (sqrt(3)*l3 + 1)^2', '3*(l1 - l2)^2 <= (sqrt(3)*l3 - 1)^2'],
      seed: 1,
    },
  });
}

describe('working modes', { timeout: 180_000 }, () => {
  it("of Gosselin's case 3 share a workspace, and the mixed ones are better conditioned", async () => {
    const result = await modes(caseThree());
    expect(result).toMatchObject({ current: '+++', legs: [1, 2, 3] });
    expect(new Set(result.modes.map(({ name }) => name)).size).toBe(8);
    for (const { name, metrics } of result.modes) {
      const isMixed = name.includes('+') && name.includes('-');
      expect(Math.abs(metrics.workspace.gci! - (isMixed ? 0.4456 : 0.4202))).toBeLessThan(0.002);
      expect(Math.abs(metrics.workspace.volume! - 14.407)).toBeLessThan(0.07);
    }
  });

  it('as a variable lead the study of case 3 to a mixed mode', async () => {
    const [best] = (await optimize(checkProject(varyMode(caseThree())))).candidates;
    const { branch1, branch2, branch3 } = best.parameters;
    expect(Math.abs(branch1 + branch2 + branch3)).toBe(1);
    // The best with all elbows alike is 0.4267, and the best known mixed one 0.4623.
    expect(best.metrics.workspace.gci).toBeGreaterThan(0.455);
    expect(best.feasible).toBe(true);
  });

  it('turn over the cranks of the legs that are adopted, and no others', () => {
    const project = readExample('servo-platform');
    const before = pose(project).actuators!;
    const after = pose(checkProject(adoptMode(project, '+-+++-'))).actuators!;
    const isTurned = after.map((angle, leg) => Math.abs(angle - before[leg]) > 1);
    expect(isTurned).toEqual([false, true, false, false, false, true]);
  });

  it('replace a shared branch among the variables of a study', () => {
    const project = caseThree();
    project.designs[0].parameters!.elbow = -1;
    for (const leg of project.designs[0].legs!) leg.branch = 'elbow';
    project.study!.vary = { elbow: { choices: [-1, 1] } };
    const varied = checkProject(varyMode(project));
    expect(Object.keys(varied.study!.vary)).toEqual(['branch1', 'branch2', 'branch3']);
    expect(pose(varied)).toEqual(pose(project));
  });

  it('are refused for struts, and with the wrong number of signs', async () => {
    await expect(modes(strutStage())).rejects.toThrow(/one working mode/);
    expect(() => adoptMode(caseThree(), '++')).toThrow(/Give 3 signs/);
  });
});
