/** Gosselin 1988, chapter 5. The expected figures were recomputed independently of this program. */
import { describe, expect, it } from 'vitest';
import { optimize, pose } from '../../core/index.ts';
import { readExample } from '../support/projects.ts';
import { inLinearInvariants, measure, planarRrr, positioner, wrist } from './machines.ts';
import { expectNear } from './near.ts';

describe('gosselin-rrr-best-platform-curve', () => {
  it.each([
    [0.2, 0.576, 0.0320737, 0.00016],
    [0.4, 0.569, 0.258563, 0.0013],
    [0.6, 0.554, 0.88549, 0.0044],
    [0.8, 0.525, 2.15241, 0.011],
    [0.9, 0.496, 3.12502, 0.016],
    [1.1, 0, 6.60858, 0.033],
  ])(
    'a study finds the platform of most volume for a reach of %f',
    async (reach, rp, volume, within) => {
      const project = planarRrr(
        { l1: reach / 2, l2: reach / 2, rp: 0.3 },
        { study: { vary: { rp: [0, 1] }, maximize: ['workspace.volume'], evaluations: 300 } },
      );
      const [best] = (await optimize(project)).candidates;
      expectNear(best.parameters.rp, rp, 0.04);
      expectNear(best.metrics.workspace.volume, volume, within);
    },
  );
});

describe('isotropy at three yaws (Table 5.1)', () => {
  const project = readExample('gosselin-3rrr-isotropy');

  it('is found by a study, with the platform of solution 7', async () => {
    const [best] = (await optimize(project)).candidates;
    const found = planarRrr(best.parameters);
    for (const yaw of [0, 120, -120]) expectNear(pose(found, { yaw }).dexterity, 1, 1e-5);
    // Long links fold almost flat, so only the difference of their lengths is well defined.
    expectNear(best.parameters.rp, 0.78064, 0.001);
    expectNear(best.parameters.l1 - best.parameters.l2, 7.942812 - 7.854237, 0.005);
  });

  it('is listed in both of the mirrored working modes, ahead of the mixed ones', async () => {
    const { candidates } = await optimize(project);
    const modes = candidates.map(({ parameters: { b1, b2, b3 } }) => [b1, b2, b3].join());
    expect(modes.slice(0, 2).sort()).toEqual(['-1,-1,-1', '1,1,1']);
    expectNear(candidates[1].metrics.task.dexterity, 1, 1e-4);
    expect(new Set(modes).size).toBeGreaterThan(3);
  });
});

it('finds arcs, far apart from each other, that make the wrist isotropic at some pose', async () => {
  const { start, candidates } = await optimize(readExample('gosselin-wrist-isotropy'));
  expect(start.metrics.workspace.peak).toBeLessThan(0.99);
  const [first, second] = candidates.map(({ parameters: { a1, a2 } }) => [a1, a2]);
  expect(Math.hypot(first[0] - second[0], first[1] - second[1])).toBeGreaterThan(5);
  for (const [a1, a2] of [first, second]) {
    const { witness } = measure(wrist(a1, a2), 'workspace.peak');
    expectNear(pose(wrist(a1, a2), witness).dexterity, 1, 1e-4);
  }
});

describe('gosselin-spherical-gci-linear-invariants', () => {
  /** The integral of |q3| (1 + q0) over all rotations. */
  const WHOLE_MEASURE = (16 * Math.PI) / 3;

  it.each([
    [42, 78, 0.474403, 0.686868],
    [90, 90, 0.206149, 1],
    [60, 78, 0.710643, 0.940249],
  ])('arcs of %d° and %d° have the GCI and the reach of his measure', (a1, a2, gci, share) => {
    const project = inLinearInvariants(wrist(a1, a2));
    expectNear(measure(project, 'workspace.gci').value, gci, 0.003);
    expectNear(measure(project, 'workspace.volume').value / WHOLE_MEASURE, share, 0.005);
  });
});

it('gosselin-rps-not-isotropic-on-axis: dexterity falls to 0 towards the axis', () => {
  const [project, z] = [positioner(0.5, 1.5), Math.SQRT1_2];
  expectNear(pose(project, { x: 0.006, y: 0.008, z }).dexterity, 0.3967474, 1e-4);
  expectNear(pose(project, { x: 0.00006, y: 0.00008, z }).dexterity, 0.0423965, 1e-4);
});

describe('gosselin-rps-positioning-gci', () => {
  it.each([
    [1.4, 1.2, 0.527595, 0.130801, 0.0013],
    [1, 1.2, 0.797639, 0.0703134, 0.0007],
    [0.5, 1.5, 0.680306, 0.152467, 0.0015],
  ])(
    'a platform of %f on legs up to %f has its GCI and volume',
    (rp, lmax, gci, volume, within) => {
      expectNear(measure(positioner(rp, lmax), 'workspace.gci', 0.008).value, gci, 0.005);
      expectNear(measure(positioner(rp, lmax), 'workspace.volume', 0.004).value, volume, within);
    },
  );
});

/** Golden-section search: a study would also work out, in full, metrics that are not wanted here. */
function peakOf(curve: (x: number) => number, low: number, high: number): number {
  const mirrored = (x: number) => low + high - x;
  let best = low + (high - low) * (Math.sqrt(1.25) - 0.5);
  let height = curve(best);
  while (high - low > 0.1) {
    let other = mirrored(best);
    const otherHeight = curve(other);
    if (otherHeight > height) [best, other, height] = [other, best, otherHeight];
    if (other < best) low = other;
    else high = other;
  }
  return best;
}

describe('gosselin-rps-best-platform-curve', () => {
  it.each([
    [1, 1.36, 0.0544434, 0.00054],
    [1.5, 1.48, 0.371609, 0.0037],
    [2, 1.63, 1.34108, 0.013],
    [3, 2.04, 6.87147, 0.069],
  ])('legs up to %f reach most with a platform near %f', (lmax, rp, volume, within) => {
    const volumeOf = (radius: number, accuracy: number) =>
      measure(positioner(radius, lmax), 'workspace.volume', accuracy).value;
    const best = peakOf((radius) => volumeOf(radius, 0.01), 0.5, 2.5);
    expectNear(best, rp, 0.15);
    expectNear(volumeOf(best, 0.004), volume, within);
  });
});
