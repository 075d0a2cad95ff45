import { describe, expect, it } from 'vitest';
import { adoptMode, checkProject, pose, singularities } from '../../core/index.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { classifyPose, displace, snapToLocus } from '../../core/singularity/at-pose.ts';
import { projectOf } from '../support/cases.ts';
import { readExample } from '../support/projects.ts';
import { liProject } from './li.ts';

const modelOf = (project) => resolveMachine(project, project.designs[0]);

/** Three cranks about a centre, with links of 1 and a platform of radius 1. */
function cranks(baseRadius: number) {
  const legs = [90, 210, 330].map((angle) => ({
    type: 'RRR',
    base: [`${baseRadius} * cos(${angle})`, `${baseRadius} * sin(${angle})`],
    platform: [`cos(${angle})`, `sin(${angle})`],
    proximal: 1,
    distal: 1,
    branch: 1,
  }));
  const designs = [{ name: 'Cranks', family: 'planar', legs }];
  return checkProject({ format: 'isotrope', version: 1, designs });
}

describe('singularity loci', () => {
  it('of a 3-RPR lie on the conic of its polynomial', async () => {
    const { loci, polynomial } = await singularities(liProject('planar'), { at: { yaw: 30 } });
    const points = loci[0].curves.flat();
    expect(polynomial.terms).toHaveLength(6);
    expect(points.length).toBeGreaterThan(100);
    for (const [x, y] of points) {
      const terms = polynomial.terms.map(
        (t) => t.coefficient * x ** t.powers[0] * y ** t.powers[1],
      );
      const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
      expect(Math.abs(terms.reduce((sum, term) => sum + term)) / size).toBeLessThan(5e-3);
    }
  });

  it('of a stretched crank are an arc of a circle', async () => {
    const { loci } = await singularities(cranks(2), { slice: ['x', 'y'] });
    const { curves } = loci.find(({ leg }) => leg === 1);
    const points = curves.filter((curve) => curve.length > 1).flat();
    expect(points.length).toBeGreaterThan(20);
    for (const [x, y] of points) expect(Math.hypot(x, y - 1)).toBeCloseTo(2, 2);
  });

  it('are singular in their own working mode', async () => {
    const project = readExample('planar-3rrr');
    const { at, loci } = await singularities(project, { modes: 'all', points: 60 });
    const parallel = loci.filter(({ kind, curves }) => kind === 'parallel' && curves.length > 0);
    expect(parallel.length).toBeGreaterThan(4);
    for (const { mode, curves } of parallel) {
      const [x, y] = curves[0][curves[0].length >> 1];
      const inMode = adoptMode(project, mode);
      const snapped = snapToLocus(modelOf(inMode), { ...at, x, y }, { x: 100, y: 100 });
      expect(pose(inMode, snapped).dexterity).toBeLessThan(1e-9);
    }
  });

  it('make a surface in three coordinates: the plane of a quarter turn', async () => {
    const ranges = { x: [-50, 50], z: [400, 600], yaw: [0, 170] };
    const options = { slice: ['x', 'z', 'yaw'], ranges, points: 12 };
    const { positions, triangles } = (await singularities(liProject('hexapod'), options)).loci[0]
      .surface;
    expect(triangles.length).toBeGreaterThan(600);
    for (const vertex of triangles) expect(positions[3 * vertex + 2]).toBeCloseTo(90, 1);
  });

  it('that are touched and not crossed are found: a leg that only just folds', async () => {
    // With equal links a leg folds at one point alone, where its two ends meet.
    const { loci } = await singularities(cranks(1.5), { slice: ['x', 'y'], points: 60 });
    const alone = loci.find(({ leg }) => leg === 1).curves.filter((curve) => curve.length === 1);
    expect(alone).toHaveLength(1);
    expect(Math.hypot(alone[0][0][0], alone[0][0][1] - 0.5)).toBeLessThan(1e-5);
  });

  it("that are touched and not crossed are found: a line of the Agile Eye's", async () => {
    // The first leg's axes are x on the base and z on the platform, so they line up at this tilt.
    const { loci } = await singularities(projectOf('gosselin-agile-eye-pose'), {
      slice: ['tilt', 'torsion'],
      at: { azimuth: 0 },
      ranges: { tilt: [20, 130], torsion: [-50, 70] },
      points: 60,
    });
    const points = loci.find(({ leg }) => leg === 1).curves.flat();
    for (const [tilt] of points) expect(tilt).toBeCloseTo(90, 1);
    const torsions = points.map(([, torsion]) => torsion);
    expect(Math.max(...torsions) - Math.min(...torsions)).toBeGreaterThan(110);
    expect(points.length).toBeGreaterThan(50);
  });

  it.each([
    [{ slice: ['x'] }, /two or three/],
    [{ ranges: { yaw: [0, 1] } }, /not in the slice/],
    [{ modes: ['++'] }, /not a working mode/],
  ])('refuse %j', async (options, message) => {
    await expect(singularities(cranks(2), options)).rejects.toThrow(message);
  });
});

describe('a pose', () => {
  it('is of the first kind when a leg is stretched, and the third when all point at the centre', () => {
    expect(classifyPose(modelOf(cranks(2)), {}).kind).toBe('regular');
    const stretched = classifyPose(modelOf(cranks(2)), { y: -1 });
    expect(stretched).toMatchObject({ kind: 'serial', serialLegs: [1] });
    const combined = classifyPose(modelOf(cranks(3)), {});
    expect(combined).toMatchObject({ kind: 'combined', serialLegs: [1, 2, 3] });
    expect(classifyPose(modelOf(cranks(2)), { y: -2 })).toBeNull();
  });

  it.each(['octahedral', 'planar-3rrr', 'gosselin-wrist-gci', 'gosselin-3rps', 'delta-picker'])(
    'of %s on the parallel locus moves with its actuators still',
    async (id) => {
      const project = readExample(id);
      const model = modelOf(project);
      const { at, axes, loci } = await singularities(project, { points: 80 });
      const curve = loci[0].curves.reduce((a, b) => (b.length > a.length ? b : a));
      const named = (values) => Object.fromEntries(axes.map((a, i) => [a.coordinate, values[i]]));
      const spans = named(axes.map(({ range }) => range[1] - range[0]));
      const singular = snapToLocus(model, { ...at, ...named(curve[curve.length >> 2]) }, spans);
      const { kind, weakestMotion } = classifyPose(model, singular);
      expect(kind).toBe('parallel');

      const still = pose(project, singular).actuators;
      const strayAfter = (amount: number) => {
        const { actuators } = pose(project, displace(model, singular, weakestMotion, amount));
        return Math.hypot(...actuators.map((value, i) => value - still[i]));
      };
      // Of second order: a tenth of the motion moves them a hundredth as much.
      expect(strayAfter(1e-3) / strayAfter(1e-4)).toBeGreaterThan(90);
    },
  );
});
