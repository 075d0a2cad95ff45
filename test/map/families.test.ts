import { expect, test } from 'vitest';
import { checkProject, evaluate, map, type Project } from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { sizeOf } from '../../core/mechanisms/geometry.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { projectOf } from '../support/cases.ts';
import { KINDS, specimen } from '../support/specimens.ts';

/** The slice must be cut by some limit, or the bounds would have nothing to get wrong. */
async function expectBoundsHoldSamples(source: Project, workspace: object): Promise<void> {
  const project = checkProject({ ...source, task: undefined, study: undefined, workspace });
  const { volume, withinTolerance } = await map(project, { tolerance: 0.2 });
  const { metrics, errors } = await evaluate(project, { accuracy: 'coarse' });
  expect(withinTolerance).toBe(true);
  expect(volume.upper / volume.lower).toBeGreaterThan(1 + 1e-6);
  expect(volume.lower).toBeLessThan(metrics.workspace.volume + errors.workspace.volume);
  expect(volume.upper).toBeGreaterThan(metrics.workspace.volume - errors.workspace.volume);
}

test.each(KINDS.filter(({ family, drive }) => family === 'planar' && drive === 1))(
  'the bounds of planar $type legs hold the sampled volume',
  { timeout: 60_000 },
  async (kind) => {
    const project = specimen({ ...kind, drive: undefined }, new Random(5));
    const { machine } = resolveMachine(project, project.designs[0]);
    const far = 1.5 * Math.max(sizeOf(machine), Number(machine.legs[0].values.max ?? 0));
    const { yaw = [-3, 3] } = project.task.region;
    await expectBoundsHoldSamples(project, { x: [-far, far], y: [-far, far], yaw });
  },
);

test.each(['tripod-psp-pose', 'tripod-rsr-pose', 'tripod-rps-uneven-parasitic'])(
  'the bounds of %s hold the sampled volume',
  { timeout: 60_000 },
  (id) => expectBoundsHoldSamples(projectOf(id), { z: [100, 450], azimuth: 'free', tilt: [0, 40] }),
);

test.each([
  { shape: 'sphere', centre: [60, 0, 200], radius: 90 },
  { shape: 'cylinder', from: [60, 0, 0], to: [40, 30, 260], radius: 80 },
])('the bounds about a $shape hold the sampled volume', { timeout: 60_000 }, (shape) => {
  const source = projectOf('hexapod-strokes-pose');
  const legs = source.designs[0].legs.map((leg) => ({ ...leg, min: 1, max: 2000 }));
  const designs = [{ ...source.designs[0], legs, keepOut: [shape] }];
  return expectBoundsHoldSamples({ ...source, designs } as Project, {
    x: [-200, 200],
    y: [-200, 200],
    z: 400,
  });
});
