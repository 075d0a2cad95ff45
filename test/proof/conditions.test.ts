import { expect, test } from 'vitest';
import { columnsAt, lattice, poseAt } from '../../core/analysis/places.ts';
import { checkProject, type Project } from '../../core/index.ts';
import { Random } from '../../core/math/random.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { middleOf, placeOf, squared } from '../../core/proof/cells.ts';
import { Conditions } from '../../core/proof/conditions.ts';
import type { Claim } from '../../core/proof/verdict.ts';
import { COLUMN, singularityKernel } from '../../core/singularity/wrenches.ts';
import { projectOf } from '../support/cases.ts';

/**
 * Tests cells of all sizes in a region that is partly good and partly bad, with no search to refute
 * first. Returns a column's values on a lattice in each cell, for those passed and those not.
 */
function judgeCells(id: string, changes: object, task: object, claim: Claim, column: number) {
  const source = projectOf(id);
  const [design] = source.designs;
  const { leg, ...others } = changes as { leg?: object };
  const legs = design.legs.map((each) => ({ ...each, ...leg }));
  const project = checkProject({ ...source, task, designs: [{ ...design, legs, ...others }] });
  const model = resolveMachine(project, project.designs[0]);
  const { box } = model.task;
  const random = new Random(3);
  const cells = Array.from({ length: 600 }, () => {
    const width = 2 ** (-1 - 6 * random.uniform());
    const low = box.ranged.map(() => (1 - width) * random.uniform());
    return { low, high: low.map((end) => end + width) };
  });
  const conditions = new Conditions(model, box, claim);
  const findings = Array.from({ length: conditions.count }, (_, i) => conditions.test(i, cells));
  const kernel = singularityKernel(model, squared(box));
  const samples = cells.map(({ low, high }) => {
    const places = lattice(low.length, [0, 0.5, 1]).map((shares) =>
      placeOf(
        box,
        shares.map((share, i) => low[i] + share * (high[i] - low[i])),
      ),
    );
    return [...columnsAt(kernel, places as number[][])[column]];
  });
  const passed = samples.filter((_, cell) => findings.every((each) => each[cell].holds));
  expect(passed.length).toBeGreaterThan(50);
  return { passed, samples };
}

const STRUTS = 'hexapod-strokes-pose';
const CRANKS = 'hexapod-servo-pose';
const TRACK = 'rotary-rotobot-pose-4.31';
const LEANING = { region: { z: [170, 330], azimuth: [0, 360], tilt: [0, 35] } };
const FREE = { min: 1, max: 2000 };
const WIDE = { region: { x: [-150, 150], z: [330, 420], yaw: [-50, 50] } };
const SMALL = { region: { x: [-30, 30], z: [-25, 25], roll: [-15, 15] }, relative: true };
const keptOut = (shape: object) => ({ leg: FREE, keepOut: [shape] });
const straddles = (values: number[]) => Math.min(...values) < 0 && Math.max(...values) > 0;

test.each([
  ['strokes', STRUTS, {}, WIDE],
  [
    'strokes over a disc',
    STRUTS,
    {},
    { region: { x: [-250, 250], y: [-200, 200] }, round: ['x', 'y'] },
  ],
  ['cones', STRUTS, { leg: { ...FREE, baseCone: 20, platformCone: 25 } }, WIDE],
  [
    'collisions',
    STRUTS,
    { leg: { ...FREE, radius: 39 } },
    { region: { x: [-300, 300], yaw: [-120, 120] } },
  ],
  ['a sphere', STRUTS, keptOut({ shape: 'sphere', centre: [0, 0, 200], radius: 140 }), WIDE],
  ['a box', STRUTS, keptOut({ shape: 'box', min: [-90, -90, 0], max: [90, 90, 250] }), WIDE],
  [
    'a cylinder on the platform',
    STRUTS,
    keptOut({
      shape: 'cylinder',
      frame: 'platform',
      from: [0, 0, 0],
      to: [0, 20, -200],
      radius: 130,
    }),
    WIDE,
  ],
  ['cranks', CRANKS, {}, SMALL],
  ['a coupling', CRANKS, { couplings: [{ legs: [2, 1], min: -20, max: 20 }] }, SMALL],
  [
    'a track',
    TRACK,
    { leg: { trackGap: 12 } },
    { region: { z: [440, 600], roll: [-9, 9], yaw: [-180, 180] } },
  ],
  ['a twisting tripod', 'tripod-rps-uneven-parasitic', { leg: { platformCone: 35 } }, LEANING],
  ['PSP legs', 'tripod-psp-pose', { leg: { min: 140, max: 380 } }, LEANING],
])(
  'no pose of a cell that passes is blocked by %s',
  { timeout: 60_000 },
  (_, id, changes, task) => {
    const { passed, samples } = judgeCells(id, changes, task, 'reachable', COLUMN.margin);
    expect(samples.filter(straddles).length).toBeGreaterThan(10);
    expect(passed.flat().filter((margin) => !(margin >= 0))).toEqual([]);
  },
);

test.each([
  [STRUTS, { region: { x: [-100, 100], roll: [-70, 70], yaw: [30, 130] } }],
  ['certify-interior-hole', { region: { x: [-20, 40], y: [-10, 40], yaw: [-90, 90] } }],
  ['tripod-rps-uneven-parasitic', { region: { z: [60, 250], azimuth: [0, 120], tilt: [20, 80] } }],
])('the determinant keeps its sign in a cell that passes: %s', { timeout: 60_000 }, (id, task) => {
  const { passed, samples } = judgeCells(id, {}, task, 'singularityFree', COLUMN.determinant);
  expect(samples.filter(straddles).length).toBeGreaterThan(10);
  expect(passed.filter(straddles)).toEqual([]);
});

test('the centre of a cell of a round task is given at the place where the search finds it', () => {
  const task = { region: { x: [-30, 50], y: [-20, 20], yaw: [0, 9] }, round: ['x', 'y'] };
  const project = projectOf(STRUTS, { task } as Partial<Project>);
  const region = resolveMachine(project, project.designs[0]).task;
  for (const at of lattice(3, [0, 0.1, 0.3, 0.45, 0.7, 0.9, 1])) {
    const meant = poseAt(squared(region.box), placeOf(region.box, at) as number[]);
    const given = poseAt(region.box, middleOf(region, { low: at, high: at }));
    for (const name of ['x', 'y', 'yaw']) expect(given[name]).toBeCloseTo(meant[name], 9);
  }
});
