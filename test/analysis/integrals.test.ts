import { describe, expect, test } from 'vitest';
import { EFFORTS, measureModel } from '../../core/analysis/metrics/measure-model.ts';
import { checkProject, evaluate, pose, type Project } from '../../core/index.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { projectOf } from '../support/cases.ts';
import { readExample } from '../support/projects.ts';

/** With base and platform alike and level, all six struts sweep the same spherical shell. */
function shell(min: number, max: number, changes: Partial<Project> = {}): Project {
  const legs = [0, 50, 120, 170, 240, 290].map((angle) => {
    const joint = [`100*cos(${angle})`, `100*sin(${angle})`, 0];
    return { type: 'UPS', base: joint, platform: joint, min, max };
  });
  const design = { name: 'Shell', family: 'hexapod', legs, home: { z: (min + max) / 2 } };
  return checkProject({ format: 'isotrope', version: 1, designs: [design], ...changes });
}

const halfShell = (min: number, max: number) => (2 / 3) * Math.PI * (max ** 3 - min ** 3);

async function expectVolume(project: Project, exact: number, tolerance = 0.002) {
  const { metrics, errors } = await evaluate(project);
  expect(errors.workspace.volume).toBeLessThanOrEqual(tolerance * exact);
  const miss = Math.abs(metrics.workspace.volume - exact);
  expect(miss).toBeLessThanOrEqual(2 * errors.workspace.volume + 1e-9 * exact);
}

describe('a volume known in closed form', () => {
  test('half a shell, on the side of home', () =>
    expectVolume(shell(200, 300), halfShell(200, 300)));

  // This one spends every sample allowed, which leaves it near 0.2% and not surely below.
  test('a shell a two-hundredth of its radius thick', () =>
    expectVolume(shell(398, 400), halfShell(398, 400), 0.0035));

  test('the half below the base, for a machine that hangs', async () => {
    const project = shell(200, 300);
    project.designs[0].home = { z: -250 };
    await expectVolume(project, halfShell(200, 300));
    expect((await evaluate(project)).witnesses['workspace.peak'].z).toBeLessThanOrEqual(0);
  });

  test.each([
    [{ roll: 'free', pitch: 'free', yaw: 'free' }, 'uniform', 8 * Math.PI ** 2],
    [{ azimuth: 'free', tilt: 'free', torsion: 'free' }, 'uniform', 8 * Math.PI ** 2],
    [{ azimuth: 'free', tilt: [0, 60] }, 'uniform', Math.PI],
    [{ roll: 'free', pitch: 'free', yaw: 'free' }, 'coordinates', 4 * Math.PI ** 3],
  ])('rotations %j by the %s measure', (workspace, measure, exact) =>
    expectVolume(shell(1, 1000, { workspace, analysis: { measure } }), exact),
  );

  test('a triangle enclosed by three legs that each leave an endless strip', () => {
    const legs = [0, 120, 240].map((angle) => ({
      type: 'PPR',
      base: [0, 0],
      platform: [`cos(${angle + 90})`, `sin(${angle + 90})`],
      direction: [`cos(${angle})`, `sin(${angle})`],
      middleDirection: [`-sin(${angle})`, `cos(${angle})`],
      min: -10,
      max: 2,
    }));
    const designs = [{ name: 'Strips', family: 'planar', legs }];
    const project = {
      format: 'isotrope',
      version: 1,
      designs,
      workspace: { x: 'free', y: 'free' },
    };
    return expectVolume(checkProject(project), 3 * Math.sqrt(3) * 2 ** 2);
  });
});

test('the stated error covers the truth about 95 times in 100, without being lavish', () => {
  const project = shell(200, 300);
  const model = resolveMachine(project, project.designs[0]);
  const wants = (id: string) => id === 'workspace.volume';
  const ratios = Array.from({ length: 200 }, (_, seed) => {
    const { figures } = measureModel(model, { ...EFFORTS.coarse, wants, seed }, 'double');
    const { value, error } = figures['workspace.volume'];
    return Math.abs(value - halfShell(200, 300)) / error;
  });
  expect(ratios.filter((ratio) => ratio <= 1).length).toBeGreaterThanOrEqual(180);
  expect(ratios.filter((ratio) => ratio <= 0.2).length).toBeLessThan(100);
});

test('coverage is the share of the task inside the shell', async () => {
  const { metrics, errors } = await evaluate(
    shell(200, 300, { task: { region: { z: [230, 330] } } }),
  );
  expect(Math.abs(metrics.task.coverage - 0.7)).toBeLessThan(2 * errors.task.coverage);
  expect(metrics.task.margin).toBeCloseTo(-0.3, 9);
});

test('a design in other units has the same indices, and its volume in those units', async () => {
  const project = readExample('servo-platform');
  const scaled = structuredClone(project);
  const { parameters } = scaled.designs[0];
  for (const name of ['rb', 'db', 'rp', 'crank', 'rod', 'h']) parameters[name] *= 1000;
  for (const name of ['x', 'y', 'z']) {
    scaled.task.region[name] = scaled.task.region[name].map((end) => end * 1000);
  }
  scaled.analysis.characteristicLength *= 1000;
  const [before, after] = [(await evaluate(project)).metrics, (await evaluate(scaled)).metrics];
  expect(after.workspace.volume / before.workspace.volume / 1e9).toBeCloseTo(1, 3);
  expect(after.task.footprint / before.task.footprint).toBeCloseTo(1000, 3);
  for (const name of ['coverage', 'margin', 'gci', 'dexterity', 'transmission']) {
    expect(after.task[name], name).toBeCloseTo(before.task[name], 6);
  }
});

test('a tool moves the point that poses place and rotations turn about', () => {
  const project = projectOf('hexapod-strokes-pose');
  const origin = pose(project, {
    x: -100 * Math.sin(0.2),
    z: 480 - 100 * Math.cos(0.2),
    pitch: 36 / Math.PI,
  });
  project.designs[0].tool = [0, 0, 100];
  const tool = pose(project, { z: 480, pitch: 36 / Math.PI });
  expect(tool.actuators).toEqual(origin.actuators.map((length) => expect.closeTo(length, 9)));
  expect(tool.transmission).toBeCloseTo(origin.transmission, 9);
  expect(tool.dexterity).not.toBeCloseTo(origin.dexterity, 2);
});

test('angles left out of a pose come from home, whichever set home is written in', () => {
  const project = projectOf('hexapod-strokes-pose');
  project.designs[0].home = { z: 370, azimuth: 90, tilt: 10 };
  expect(pose(project, { yaw: 0 }).pose).toMatchObject({ roll: expect.closeTo(-10, 9) });
});

describe('a figure with no meaning is null, with a reason', () => {
  test('over a workspace that is out of reach', async () => {
    const { metrics, reasons } = await evaluate(shell(200, 300, { workspace: { z: [900, 999] } }));
    expect(metrics.workspace).toEqual({ volume: 0, gci: null, transmission: null, peak: null });
    expect(reasons['workspace.gci']).toMatch(/within reach/);
    expect(reasons['task.gci']).toBe('No task is set.');
  });

  test('for the transmission of a leg that passes on only a couple', async () => {
    const { metrics, reasons } = await evaluate(projectOf('planar-mixed-yaw-leg-pose'));
    expect(metrics.home).toEqual({ dexterity: expect.any(Number), transmission: null });
    expect(reasons['home.transmission']).toMatch(/couple/);
  });
});
