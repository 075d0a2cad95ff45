import { describe, expect, it } from 'vitest';
import { compareEvaluations } from '../../core/analysis/compare.ts';
import { evaluateDesign } from '../../core/analysis/evaluation.ts';
import { EFFORTS, measureModel } from '../../core/analysis/metrics/measure-model.ts';
import { optimize, pose, type Project } from '../../core/index.ts';
import { readExample } from '../support/projects.ts';
import { armProject, CASES, modelOf } from './chains.ts';

function figure(project: Project, id: string, accuracy: 'coarse' | 'full' = 'full') {
  const effort = { ...EFFORTS[accuracy], wants: (each: string) => each === id };
  return measureModel(modelOf(project), effort, 'double').figures[id];
}

async function bestOf(id: string) {
  const { candidates } = await optimize(readExample(id), { evaluations: 300 });
  return candidates[0].parameters;
}

it('gosselin-serial-two-link-gci', async () => {
  const { data, expect: wanted } = CASES['gosselin-serial-two-link-gci'];
  data.ratios.forEach((ratio, i) => {
    const { value } = figure(armProject([{ a: 1 }, { a: ratio }]), 'workspace.gci');
    expect(Math.abs(value - wanted[i].near)).toBeLessThan(wanted[i].within);
  });
  const { forearm, upperArm } = await bestOf('two-link-arm');
  expect(Math.abs(forearm / upperArm - wanted[4].near)).toBeLessThan(wanted[4].within);
});

it('gosselin-serial-wrist-gci', async () => {
  const { data, expect: wanted } = CASES['gosselin-serial-wrist-gci'];
  const [gci, best] = wanted;
  data.twists.forEach(([first, second], i) => {
    const { value } = figure(
      armProject([{ alpha: first }, { alpha: second }, {}]),
      'workspace.gci',
    );
    expect(Math.abs(value - gci.near[i])).toBeLessThan(gci.within);
  });
  const { twist1, twist2 } = await bestOf('serial-wrist');
  [twist1, twist2].forEach((twist, i) =>
    expect(Math.abs(twist - best.near[i])).toBeLessThan(best.within),
  );
});

describe("an arm's workspace volume counts each pose once", () => {
  const slide = { type: 'P', min: 1, max: 3 } as const;
  const puma = CASES['puma-560-inverse'].data.links.map(([alpha, a, d]) => ({ alpha, a, d }));
  const forearm = Math.hypot(0.0203, 0.4318);
  const shell = (4 / 3) * Math.PI * ((forearm + 0.4318) ** 3 - (forearm - 0.4318) ** 3);
  it.each([
    ['an annulus', [{ a: 3 }, { a: 1 }], 12 * Math.PI],
    // Both elbows reach where the elbow is bent by less than 90°, and one reaches the rest.
    ['an annulus, with the elbow limited', [{ a: 3 }, { a: 1, min: -90, max: 180 }], 12 * Math.PI],
    ['a spherical shell', [{ alpha: 90 }, { alpha: 90 }, slide], (4 / 3) * Math.PI * 26],
    ['all rotations', [{ alpha: 90 }, { alpha: 90 }, {}], 8 * Math.PI ** 2],
    ['a bored ball at all rotations', puma, shell * 8 * Math.PI ** 2],
  ])('%s', (_, arm, exact) => {
    const { value, error } = figure(armProject(arm), 'workspace.volume', 'coarse');
    expect(Math.abs(value - exact)).toBeLessThan(1.5 * error + 1e-9);
    expect(error).toBeLessThan(0.03 * exact);
  });
});

it('dexterity follows the closed form for two links, and is 1 where that is isotropic', () => {
  const at = (ratio: number, q2: number) =>
    pose(armProject([{ a: 1 }, { a: ratio }]), { q2 }).dexterity;
  expect(at(Math.SQRT1_2, 135)).toBeCloseTo(1, 12);
  expect(at(2, 90)).toBeCloseTo(2 / (1 / 2 + 4), 12);
  expect(at(2, 0)).toBe(0);
});

describe('a task', () => {
  const arm = [{ a: 1 }, { a: 1 }];

  it('is covered as far as the arm reaches', () => {
    const task = { region: { x: [0, 2], y: [0, 2] } };
    const { value, error } = figure(armProject(arm, {}, { task }), 'task.coverage');
    expect(Math.abs(value - Math.PI / 4)).toBeLessThan(1.5 * error);
    expect(error).toBeLessThan(0.01);
  });

  it('counts a pose out of reach as dexterity 0', () => {
    const project = armProject(
      arm,
      {},
      {
        task: {
          poses: [
            { x: 1, y: 1 },
            { x: 3, y: 0 },
          ],
        },
      },
    );
    expect(figure(project, 'task.gci').value).toBeCloseTo(2 / 3 / 2, 12);
  });

  it('in other coordinates is no error, but cannot be studied', async () => {
    const project = armProject(arm, {}, { parameters: { a: 1 }, task: { region: { z: [0, 1] } } });
    expect(figure(project, 'task.gci').reason).toBe('The task names z, which its output lacks.');
    const study = { vary: { a: [1, 2] }, maximize: ['task.gci'] };
    await expect(optimize({ ...project, study })).rejects.toThrow(
      /It uses task.gci. The task names z/,
    );
  });
});

it.each([
  [[{ a: 1 }, { a: 1 }, { a: 1 }, { a: 1 }], /number of its joints, 4/],
  [[{ a: 1 }, {}], /cannot move x, y independently/],
  [[{ alpha: 90 }, { alpha: 90 }, { type: 'P' }], /slide needs a min and a max/],
])('says why an arm has no GCI', (arm, reason) => {
  expect(figure(armProject(arm), 'workspace.gci').reason).toMatch(reason);
});

it('an arm compares with a parallel machine that moves as it does, and with no other arm', () => {
  const evaluations = (project: Project) =>
    project.designs.map((design) => evaluateDesign(project, design, 'coarse'));
  const gciRow = (some) =>
    compareEvaluations(some).metrics.find(({ id }) => id === 'workspace.gci');
  const [serial, parallel] = evaluations(readExample('serial-wrist'));
  expect(gciRow([serial, parallel])).toMatchObject({ comparable: true, best: [0] });
  expect(gciRow([serial, ...evaluations(readExample('two-link-arm'))]).comparable).toBe(false);
});
