import { expect, test } from 'vitest';
import { columnsAt, lattice, valuesAt } from '../../core/analysis/places.ts';
import { certify, pose, type Certificate, type Project } from '../../core/index.ts';
import { boundsOf, encloseCentred } from '../../core/kernel/centred.ts';
import { Kernel } from '../../core/kernel/kernel.ts';
import { encloseOutward } from '../../core/kernel/outward.ts';
import { Graph } from '../../core/kernel/scalar.ts';
import { Random } from '../../core/math/random.ts';
import { sobolPoints } from '../../core/math/sobol.ts';
import { closeMachine, marginOf } from '../../core/mechanisms/machine.ts';
import { placementOf } from '../../core/project/coordinates.ts';
import type { Model } from '../../core/project/model.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { verdictOf } from '../../core/proof/verdict.ts';
import { COLUMN, singularityKernel } from '../../core/singularity/wrenches.ts';
import { projectOf } from '../support/cases.ts';
import { readExample } from '../support/projects.ts';
import { KINDS, specimen } from '../support/specimens.ts';

/** Some figures of the first leg in a small cell: each one's values, and its two intervals. */
function encloseLeg({ machine, task: { box } }: Model, random: Random) {
  const graph = new Graph();
  const inputs = box.ranged.map(() => graph.input(true));
  const side = box.high.map((end, i) => end - box.low[i]);
  const placement = placementOf(box.coordinates, valuesAt(box, box.low, side, inputs));
  const { legs, limits } = closeMachine({ ...machine, newtonSteps: 1 }, placement);
  const [{ actuator, wrench }] = legs;
  const margin = marginOf(limits.filter(({ leg }) => leg === 0));
  const roots = [actuator, margin, wrench.force[0], wrench.moment[2]];
  const ranges = new Map(inputs.map((input) => [input, { low: 0.45, high: 0.55 }]));
  const intervals = [encloseOutward(roots, ranges), encloseCentred(roots, ranges).map(boundsOf)];
  const columns = roots.flatMap((root, i) => [
    root,
    ...intervals.flatMap((each) => [each[i].low, each[i].high]),
  ]);
  const places = [
    ...lattice(inputs.length, [0.45, 0.55]),
    ...Array.from({ length: 30 }, () => inputs.map(() => 0.45 + 0.1 * random.uniform())),
  ];
  const results = columnsAt(new Kernel({ uniforms: [], inputs, columns }, 'double'), places);
  return roots.map((_, i) => results.slice(5 * i, 5 * i + 5));
}

test.each(KINDS)(
  'every sampled value lies within its intervals: $family $type, drive $drive',
  { timeout: 60_000 },
  (kind) => {
    const random = new Random(5);
    const project = specimen(kind, random);
    const figures = encloseLeg(resolveMachine(project, project.designs[0]), random);
    for (const [values, [plainLow], [plainHigh], [low], [high]] of figures) {
      expect(values.filter((value) => value < plainLow || value > plainHigh)).toHaveLength(0);
      expect(values.filter((value) => !(low <= value && value <= high))).toHaveLength(0);
    }
  },
);

test.each(KINDS.filter(({ type }) => /^(UPS|RUS|PUS|RPS|PRS|RRS|RUU|PUU)$/.test(type)))(
  'a collision is the same seen from either end, whatever is held: $family $type',
  (kind) => {
    const random = new Random(5);
    const project = specimen(kind, random);
    for (const leg of project.designs[0].legs) leg.radius = 0.01;
    const { machine, task } = resolveMachine(project, project.designs[0]);
    const { limits } = closeMachine(machine, placementOf(task.box.coordinates, task.box.low));
    const collisions = limits.filter(({ tighter }) => tighter);
    expect(collisions.length).toBeGreaterThan(2);
    for (const { slack, tighter } of collisions) {
      for (const hold of [(value) => value, () => 1, () => -1, () => random.normal()]) {
        expect(Number(tighter(hold)) / Number(slack)).toBeCloseTo(1, 8);
      }
    }
  },
);

function expectSamplesAgree(project: Project, { reachable, singularityFree }: Certificate) {
  const model = resolveMachine(project, project.designs[0]);
  const { box } = model.task;
  const columns = columnsAt(singularityKernel(model, box), sobolPoints(box.ranged.length, 2048, 1));
  if (reachable.verdict === 'proved')
    expect(Math.min(...columns[COLUMN.margin])).toBeGreaterThan(0);
  else expect(pose(project, reachable.witness).reachable).toBe(false);
  const signs = new Set(columns[COLUMN.determinant].map(Math.sign));
  expect(singularityFree.verdict).toBe(signs.size === 1 ? 'proved' : 'refuted');
}

test.each(KINDS)(
  'a task is settled, and no sample says otherwise: $family $type, drive $drive',
  { timeout: 60_000 },
  async (kind) => {
    const project = specimen(kind, new Random(5));
    expectSamplesAgree(project, await certify(project));
  },
);

const turning = { region: { x: [-15, 15], y: [-15, 15], roll: [-2, 2], yaw: [-180, 180] } };
const leaning = { region: { z: [240, 260], azimuth: [0, 360], tilt: [0, 25] } };
const coupled = (project: Project) => ({
  ...project,
  designs: [{ ...project.designs[0], couplings: [{ legs: [2, 1], min: 1, max: 179 }] }],
});

test.each<[string, () => Project]>([
  ...['planar-3rrr', 'camera-wrist', 'delta-picker', 'ball-balancer'].map(
    (id) => [id, () => readExample(id)] as [string, () => Project],
  ),
  [
    'sliders that go all round their track',
    () => projectOf('rotary-rotobot-pose-4.31', { task: turning }),
  ],
  [
    'coupled cranks that pass half a turn',
    () => coupled(projectOf('rotary-rotobot-pose-4.31', { task: turning })),
  ],
  ['PSP legs at every azimuth', () => projectOf('tripod-psp-pose', { task: leaning })],
  [
    'a twisting tripod at every azimuth',
    () => projectOf('tripod-rps-uneven-parasitic', { task: leaning }),
  ],
])(
  'the task of %s is proved, and no sampled pose contradicts it',
  { timeout: 60_000 },
  async (_, make) => {
    const project = make();
    const certificate = await certify(project);
    expect(verdictOf(certificate)).toBe('proved');
    expectSamplesAgree(project, certificate);
  },
);
