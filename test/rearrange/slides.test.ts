import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checkProject,
  convertUnits,
  evaluate,
  keepCandidate,
  moveLeg,
  optimize,
  parseProject,
  rearrange,
  serializeProject,
  slideLeg,
  splitJoints,
  varySlides,
  type Project,
} from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { distance } from '../../core/math/rows.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { closestStruts } from '../../core/rearrange/clearance.ts';
import { describeSlideStudy } from '../../core/rearrange/study.ts';
import { fromLayout } from '../published/machines.ts';
import { readExample } from '../support/projects.ts';
import { closeTo, factorBetween, hexapod, jointsIn, lineDeterminant } from './hexapods.ts';

const RUNS = { seed: 1, numRuns: 25 };

function randomTable(seed: number): number[][] {
  const random = new Random(seed);
  return Array.from({ length: 6 }, () => [3, 3, 2, 2].map((size) => size * random.normal()));
}

const endsOfLeg = (project: Project, leg: number) => [
  ...jointsIn(project, 'base')[leg - 1],
  ...jointsIn(project, 'platform')[leg - 1],
];

const withDesign = (project: Project, changes: object) =>
  checkProject({ ...project, designs: [{ ...project.designs[0], ...changes }] });

/** Legs 1 to 3 meet in a platform joint, and legs 4 and 5 in another. */
const THREE_TWO_ONE = randomTable(5).map(([x, y], leg, all) => {
  const [, , z, t] = all[[0, 0, 0, 3, 3, 5][leg]];
  return [x, y, z, t];
});
/** Legs 1 to 4 run between two lines. */
const LINE_TO_LINE = randomTable(6).map(([x, y, z, t], leg) =>
  leg < 4 ? [x, 0, z, 0] : [x, y, z, t],
);
/** Five platform joints lie in a line. */
const LINE_TO_PLANE = randomTable(7).map(([x, y, z, t], leg) => [x, y, z, leg < 5 ? 0 : t]);

describe('a slide', () => {
  it('multiplies the determinant by one factor at every pose, in any flat design', () => {
    const lengths = fc.array(fc.integer({ min: -60, max: 60 }), { minLength: 6, maxLength: 6 });
    const property = fc.property(fc.nat(), lengths, (seed, tenths) => {
      const project = hexapod(randomTable(seed));
      const slides = tenths.map((by, leg) => ({ leg: leg + 1, by: by / 10 }));
      expect(factorBetween(project, withDesign(project, { slides }), 3)).not.toBeNaN();
    });
    fc.assert(property, RUNS);
  });

  it.each([
    ['the octahedral hexapod', fromLayout('octahedral-hexapod', {}), 300, 2],
    ['Griffis-Duffy I', fromLayout('griffis-duffy-1', {}), 300, 1],
    ['Griffis-Duffy II', fromLayout('griffis-duffy-2', {}), 300, 2],
    ['the cubic hexapod', fromLayout('cubic-hexapod', {}), 200, 1],
    ['the motion base', fromLayout('motion-base', {}), 600, 1],
    ['a 3-2-1', hexapod(THREE_TWO_ONE), 3, 2],
    ['four legs between two lines', hexapod(LINE_TO_LINE), 3, 2],
    ['five legs from one line', hexapod(LINE_TO_PLANE), 3, 2],
  ])('does so by every way of every leg of %s', (_, project, size, waysOfFirst) => {
    const { legs } = rearrange(project);
    expect(legs[0].ways).toHaveLength(waysOfFirst);
    legs.forEach(({ ways }, index) => {
      for (let way = 1; way <= ways.length; way++) {
        for (const by of [0.3 * size, -2 * size]) {
          const slid = slideLeg(project, { leg: index + 1, way, by });
          const moved = distance(endsOfLeg(project, index + 1), endsOfLeg(slid, index + 1));
          expect(moved).toBeGreaterThan(0.1 * Math.abs(by));
          expect(factorBetween(project, slid, size)).not.toBeNaN();
        }
      }
    });
  });

  it('is the distance that the two joints travel, without a leap, round sharp bends too', () => {
    const projects = [randomTable(1), randomTable(2)].map((table) =>
      hexapod(table.map((leg) => leg.map((part) => 100 * part))),
    );
    for (const project of [...projects, fromLayout('linear-hexapod', { ab: 1, ap: 1 })]) {
      const places = Array.from({ length: 161 }, (_, step) =>
        endsOfLeg(withDesign(project, { slides: [{ leg: 1, by: 5 * (step - 80) }] }), 1),
      );
      const strides = places.slice(1).map((place, i) => distance(place, places[i]));
      expect(Math.max(...strides)).toBeLessThan(5.005);
      expect(Math.min(...strides)).toBeGreaterThan(4.5);
    }
  });

  it('keeps its sense while the other parameters change', () => {
    const places = Array.from({ length: 80 }, (_, step) => {
      const project = fromLayout('linear-hexapod', { ab: 3 + step / 2, ap: 10 });
      return endsOfLeg(withDesign(project, { slides: [{ leg: 1, by: 40 }] }), 1);
    });
    const strides = places.slice(1).map((place, i) => distance(place, places[i]));
    expect(Math.max(...strides)).toBeLessThan(10);
  });

  it('treats joints that differ in the sixth digit as shared, and such a plate as flat', () => {
    const random = new Random(2);
    const exact = fromLayout('octahedral-hexapod', {});
    const noisy = (joint: readonly number[]) => joint.map((part) => part + 1e-4 * random.normal());
    const legs = jointsIn(exact, 'base').map((base, leg) => {
      const platform = noisy(jointsIn(exact, 'platform')[leg]);
      return { type: 'UPS', base: noisy(base), platform, min: 310, max: 490 };
    });
    const project = withDesign(exact, { layout: undefined, legs });
    expect(jointsIn(splitJoints(project), 'base')).toEqual(
      jointsIn(splitJoints(exact), 'base').map((joint) => closeTo(joint, 2)),
    );
  });

  it('is saved, and converted with the units', () => {
    const slid = slideLeg(fromLayout('linear-hexapod', {}), { leg: 1, by: 50.8, symmetric: true });
    const project = withDesign(slid, {
      slides: slid.designs[0].slides!.with(5, { leg: 6, by: 25.4 }),
    });
    const inches = parseProject(serializeProject(convertUnits({ ...project, units: 'mm' }, 'in')));
    expect(inches.designs[0].parameters!.slide1).toBeCloseTo(2);
    expect(jointsIn(inches, 'base').flat()).toEqual(
      closeTo(jointsIn(project, 'base').flatMap((joint) => joint.map((part) => part / 25.4))),
    );
  });

  it('takes the mirrored and turned legs along, or leaves them, and leaves no parameter behind', () => {
    const project = fromLayout('linear-hexapod', {});
    const together = slideLeg(project, { leg: 2, by: 30, symmetric: true });
    const radii = jointsIn(together, 'base').map(([x, y]) => Math.hypot(x, y));
    expect(radii).toEqual(closeTo(Array(6).fill(radii[0])));
    expect(radii[0]).not.toBeCloseTo(300);

    const apart = slideLeg(together, { leg: 3, by: 5 });
    expect(endsOfLeg(apart, 1)).toEqual(endsOfLeg(together, 1));
    expect(endsOfLeg(apart, 3)).not.toEqual(endsOfLeg(together, 3));
    const rejoined = slideLeg(apart, { leg: 3, by: 5, symmetric: true }).designs[0];
    expect(Object.keys(rejoined.parameters!).filter((name) => /slide/.test(name))).toEqual([
      'slide3',
    ]);
  });

  it.each([
    ['linear-hexapod', [{ leg: 1, by: 1, way: 2 }], /slides\[0\]\.way.*1 at most/],
    ['linear-hexapod', [{ leg: 7, by: 1 }], /slides\[0\]\.leg.*1 to 6/],
    ['linear-hexapod', [{ leg: 1, by: 'far' }], /slides\[0\]\.by.*far/],
    ['linear-hexapod', [1, 2].map((by) => ({ leg: 1, by })), /slides\[1\]\.leg.*already/],
    ['servo-hexapod', [{ leg: 1, by: 1 }], /slides.*telescoping/],
    ['planar-3rpr', [{ leg: 1, by: 1 }], /slides.*telescoping/],
  ])('on a %s is refused as %j', (layout, slides, message) => {
    expect(() => withDesign(fromLayout(layout, {}), { slides })).toThrow(message);
  });
});

describe('moving a leg', () => {
  const project = hexapod(randomTable(3));

  it('offers the nearest point of the curve for one that is off it', () => {
    const [x, y] = jointsIn(slideLeg(project, { leg: 1, by: 1 }), 'base')[0];
    const asked = { leg: 1, base: [x + 0.02, y - 0.03, 0] };
    const { options, nearest } = rearrange(project, asked);
    expect(options).toEqual([]);
    const along = Array.from({ length: 101 }, (_, step) => {
      const slides = [{ leg: 1, by: 0.75 + step / 200 }];
      return distance(asked.base, jointsIn(withDesign(project, { slides }), 'base')[0]);
    });
    expect(nearest!.distance).toBeCloseTo(Math.min(...along), 3);
    expect(() => moveLeg(project, asked)).toThrow(/nearest leg/);
    const moved = moveLeg(project, { leg: 1, base: nearest!.base });
    expect(factorBetween(project, moved, 3)).toBeCloseTo(nearest!.factor, 6);
  });

  it('keeps the other legs where they had slid to', () => {
    const slid = slideLeg(fromLayout('linear-hexapod', {}), { leg: 1, by: 30, symmetric: true });
    const base = [...jointsIn(slideLeg(slid, { leg: 1, by: 70 }), 'base')[0]];
    const moved = moveLeg(varySlides(slid), { leg: 1, base });
    expect(jointsIn(moved, 'base')).toEqual(
      jointsIn(slid, 'base')
        .with(0, [base[0], base[1], 0])
        .map((joint) => closeTo(joint)),
    );
    expect(moved.study!.vary).toEqual({});
  });

  it('onto another is flagged, and refused', () => {
    const asked = { leg: 1, base: randomTable(3)[1].slice(0, 2) };
    expect(rearrange(project, asked).options).toMatchObject([{ factor: 0, singular: true }]);
    expect(() => moveLeg(project, asked)).toThrow(/singular at every pose/);
  });

  it('may go anywhere on the base if three legs share its other joint', () => {
    const tripod = hexapod(THREE_TWO_ONE);
    const { curves, options } = rearrange(tripod, { leg: 1, base: [11, -4] });
    expect(curves!.base.terms).toEqual([]);
    expect(options[0].platform).toEqual(closeTo(jointsIn(tripod, 'platform')[0]));
    expect(rearrange(tripod, { leg: 1, platform: options[0].platform }).match).toBe('plane');
  });

  it('finds a line that the cubic has twice', () => {
    const { match, options } = rearrange(hexapod(LINE_TO_LINE), { leg: 1, base: [9, 0] });
    expect([match, options[0].platform[1]]).toEqual(['line', expect.closeTo(0)]);
  });

  it('is refused between plates that are not flat', () => {
    const warped = hexapod(randomTable(3), (x, y) => [x, y, (x * y) / 100]);
    expect(() => rearrange(warped)).toThrow(/base joint lies .* off the plane/);
  });
});

describe('a study of slides', () => {
  /** The yaw at which a tilted platform first meets a singularity. */
  function singularYaw(project: Project): number {
    const signAt = (yaw: number) => Math.sign(lineDeterminant(project, { x: 40, roll: 20, yaw }));
    let [low, high] = [0, 130];
    expect(signAt(high)).toBe(-signAt(low));
    while (high - low > 1e-8) {
      const middle = (low + high) / 2;
      if (signAt(middle) === signAt(0)) low = middle;
      else high = middle;
    }
    return low;
  }

  async function winnerOf(project: Project): Promise<Project> {
    const run = await optimize(project, { evaluations: 200, certify: false });
    expect(run.candidates[0].feasible).toBe(true);
    const winner = {
      ...project,
      study: undefined,
      designs: keepCandidate(project, run, 0).designs.slice(1),
    };
    expect(factorBetween(project, winner, 300)).not.toBeNaN();
    expect(singularYaw(winner)).toBeCloseTo(singularYaw(project), 6);
    return winner;
  }

  it('gains clearance, with the same singular poses', async () => {
    const project = readExample('sliding-legs');
    const gapOf = (each: Project) => closestStruts(resolveMachine(each, each.designs[0]), {}).gap;
    expect(gapOf(await winnerOf(project))).toBeGreaterThan(1.2 * gapOf(project));
  });

  it('gains workspace, with the same singular poses', async () => {
    const project = varySlides(fromLayout('linear-hexapod', {}), { symmetric: true });
    expect(Object.keys(project.study!.vary)).toEqual(['slide1']);
    const volumeOf = async (each: Project) =>
      (await evaluate(each, { accuracy: 'coarse' })).metrics.workspace.volume!;
    expect(await volumeOf(await winnerOf(project))).toBeGreaterThan(
      1.05 * (await volumeOf(project)),
    );
  });

  it('says which of its other variables would move the singularities', () => {
    const project = varySlides(readExample('positioner'));
    expect(describeSlideStudy(project)).toMatch(
      /slide1.*slide6.*stop it varying rb, rp, ab, ap\.$/,
    );
  });
});
