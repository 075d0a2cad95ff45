import { describe, expect, it } from 'vitest';
import { checkProject, parasitic, type Parasitic, type Project } from '../../core/index.ts';
import { strutStage } from '../support/projects.ts';

const sin = (degrees: number) => Math.sin((degrees * Math.PI) / 180);
const cos = (degrees: number) => sin(degrees + 90);

function tripod(angles: number[]): Project {
  const legs = angles.map((angle) => ({
    type: 'RPS',
    base: [160 * cos(angle), 160 * sin(angle), 0],
    axis: [sin(angle), -cos(angle), 0],
    platform: [100 * cos(angle), 100 * sin(angle), 0],
    min: 180,
    max: 340,
  }));
  const designs = [{ name: 'Tripod', family: 'tripod', legs, home: { z: 250 } }];
  return checkProject({ format: 'isotrope', version: 1, designs });
}

const pointsOf = ({ equalTilt, equalAzimuth }: Parasitic) =>
  [...equalTilt, ...equalAzimuth].flatMap(({ points }) => points);

describe('parasitic motion', () => {
  it("of even legs follows Bonev's (2002) formula, without torsion", async () => {
    const result = await parasitic(tripod([20, 140, 260]), { tilt: 40 });
    for (const { azimuth, tilt, x, y, torsion } of pointsOf(result)) {
      const radius = -50 * (1 - cos(tilt));
      expect(x).toBeCloseTo(radius * cos(60 - 2 * azimuth), 4);
      expect(y).toBeCloseTo(radius * sin(60 - 2 * azimuth), 4);
      expect(torsion).toBe(0);
    }
    expect(result.greatest.shift?.value).toBeCloseTo(50 * (1 - cos(40)), 6);
  });

  it('of uneven legs twists the platform so that each joint stays in the plane of its hinge', async () => {
    const angles = [0, 100, 215];
    const result = await parasitic(tripod(angles), { tilt: 30 });
    expect(result.greatest.torsion?.value).toBeGreaterThan(0.1);
    for (const { azimuth, tilt, x, y, torsion } of pointsOf(result)) {
      for (const angle of angles) {
        const spun = angle + torsion! - azimuth;
        const [along, across] = [100 * cos(spun) * cos(tilt), 100 * sin(spun)];
        const jointX = x! + along * cos(azimuth) - across * sin(azimuth);
        const jointY = y! + along * sin(azimuth) + across * cos(azimuth);
        expect(jointX * sin(angle) - jointY * cos(angle)).toBeCloseTo(0, 4);
      }
    }
  });

  it('goes by default as far as the machine tilts all round', async () => {
    const project = tripod([0, 120, 240]);
    const isReached = (result: Parasitic) => pointsOf(result).every(({ reachable }) => reachable);
    const usual = await parasitic(project);
    expect(isReached(usual)).toBe(true);
    expect(isReached(await parasitic(project, { tilt: usual.tilt + 2 }))).toBe(false);
  });

  it('is refused for other families, and for a tilt of nothing', async () => {
    await expect(parasitic(strutStage())).rejects.toThrow(/Choose a tripod/);
    await expect(parasitic(tripod([0, 120, 240]), { tilt: 0 })).rejects.toThrow(/above 0/);
  });
});
