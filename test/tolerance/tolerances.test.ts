import { describe, expect, test } from 'vitest';
import { EFFORTS, measureModel } from '../../core/analysis/metrics/measure-model.ts';
import { poseAt } from '../../core/analysis/places.ts';
import { checkProject, optimize, tolerances, type Project } from '../../core/index.ts';
import { cross, dot, plus, scale, unit, ZERO } from '../../core/kernel/vector.ts';
import { toDegrees } from '../../core/math/angles.ts';
import { Random } from '../../core/math/random.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { sizeOf } from '../../core/mechanisms/geometry.ts';
import { hasRevoluteActuator } from '../../core/mechanisms/machine.ts';
import type { Model } from '../../core/project/model.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { budgetAt } from '../../core/tolerance/budget.ts';
import { dimensionsOf, errorQuantity } from '../../core/tolerance/dimensions.ts';
import { casesOf, poseOfCase } from '../support/cases.ts';
import { readExample, strutStage } from '../support/projects.ts';
import { errorAsBuilt, type Fault } from './as-built.ts';

const modelOf = (project: Project) => resolveMachine(project, project.designs[0]);

/** Gives every dimension and actuator a tolerance, each different, of about `share` of the size. */
function withTolerances(source: Project, share: number): Project {
  const project = structuredClone(source);
  const { machine } = modelOf(project);
  const random = new Random(5);
  const amount = (isAngle: boolean) =>
    share * (0.5 + random.uniform()) * (isAngle ? toDegrees(1) : sizeOf(machine));
  const fields = [...dimensionsOf(machine.legs)];
  Object.assign(project.designs[0], {
    tolerances: Object.fromEntries(
      fields.map(([name, field]) => [name, amount(errorQuantity(field) === 'angle')]),
    ),
    actuators: { resolution: machine.legs.map((leg) => amount(hasRevoluteActuator(leg))) },
  });
  return checkProject(project);
}

/** For each source of error, its whole tolerance along each of its freedoms. */
function sourcesOf({ machine }: Model) {
  const { tolerances, ratings } = machine.fittings;
  const { flat } = machine.family;
  return machine.legs.flatMap((leg, index) => {
    const dimensions = [...dimensionsOf([leg])].map(([field, { kind }]) => {
      const size = tolerances[field] as number;
      if (kind !== 'point' && kind !== 'direction') return { leg: index, field, steps: [size] };
      const first = unit(cross(leg.values[field], flat ? [0, 0, 1] : [0.3, 0.5, 0.7]));
      const ways =
        kind === 'point'
          ? [
              [1, 0, 0],
              [0, 1, 0],
              [0, 0, 1],
            ]
          : [first, cross(leg.values[field], first)];
      return {
        leg: index,
        field,
        steps: ways.slice(0, flat ? -1 : 3).map((way) => scale(way, size)),
      };
    });
    return [...dimensions, { leg: index, field: 'resolution', steps: [ratings.resolution[index]] }];
  });
}

function faultOf({ leg, field, steps }, weights: number[]): Fault {
  if (typeof steps[0] === 'number') return { leg, field, by: steps[0] * weights[0] };
  return {
    leg,
    field,
    by: steps.reduce((all, step, i) => plus(all, scale(step, weights[i])), ZERO),
  };
}

const PARTS = {
  position: [0, 1, 2],
  rotation: [3, 4, 5],
  x: [0],
  y: [1],
  z: [2],
  rx: [3],
  ry: [4],
  rz: [5],
};
const written = (name: string, value: number) => (PARTS[name][0] < 3 ? value : toDegrees(value));
const sizeIn = (name: string, twist: number[]) =>
  written(name, Math.hypot(...PARTS[name].map((k) => twist[k])));

const SPECIMENS = Object.values(FAMILIES).flatMap((family) =>
  Object.keys(family.legTypes).flatMap((type) => {
    const cases = casesOf('pose').filter(({ id, project: { designs } }) => {
      const isOfType =
        designs[0].family === family.id && designs[0].legs.every((leg) => leg.type === type);
      return isOfType && !/singular|degenerate|isotropic|inside/.test(id);
    });
    const drives = new Set(cases.map(({ project }) => project.designs[0].legs[0].drive));
    return [...drives].map((drive) => ({
      name: `${family.id} ${type} ${drive ?? ''}`.trim(),
      source: cases.find(({ project }) => project.designs[0].legs[0].drive === drive),
    }));
  }),
);

describe('the estimate agrees with building the machine wrong and solving it again', () => {
  test('for every type of leg', () => {
    const types = Object.values(FAMILIES).flatMap(({ id, legTypes }) =>
      Object.keys(legTypes).map((type) => `${id} ${type}`),
    );
    expect(types.filter((type) => !SPECIMENS.some(({ name }) => name.startsWith(type)))).toEqual(
      [],
    );
  });

  test.each(SPECIMENS)('$name', ({ source }) => {
    const model = modelOf(withTolerances(source.project, 1e-7));
    const pose = poseOfCase(source);
    const { errors, ranking } = budgetAt(model, pose);
    const sources = sourcesOf(model).map((each) => ({
      ...each,
      effects: each.steps.map((by) => errorAsBuilt(model, pose, [{ ...each, by }])),
    }));
    const meanSquare = (name: string, { effects }) =>
      effects.reduce((all, effect) => all + sizeIn(name, effect) ** 2, 0) / (effects.length + 2);
    const random = new Random(1);

    for (const [name, { worst, rms }] of Object.entries(errors)) {
      const total = sources.reduce((all, each) => all + meanSquare(name, each), 0);
      expect(rms / Math.sqrt(total), name).toBeCloseTo(1, 3);
      for (const { field, legs } of ranking[name] ?? []) {
        for (const { leg, share } of legs) {
          const alone = sources.find((each) => each.field === field && each.leg === leg - 1);
          expect(share, `${name} ${field} ${leg}`).toBeCloseTo(meanSquare(name, alone) / total, 3);
        }
      }

      // Of many directions take that in which the errors reach farthest, and build that machine.
      const pulls = (way: number[]) =>
        sources.map(({ effects }) =>
          effects.map((effect) =>
            dot(
              way,
              PARTS[name].map((k) => effect[k]),
            ),
          ),
        );
      const ways = Array.from({ length: PARTS[name].length > 1 ? 1000 : 1 }, () =>
        PARTS[name].map(() => random.normal()),
      );
      const reaches = ways.map(
        (way) =>
          pulls(way).reduce((all, pull) => all + Math.hypot(...pull), 0) / Math.hypot(...way),
      );
      const faults = pulls(ways[reaches.indexOf(Math.max(...reaches))]).map((pull, i) =>
        faultOf(
          sources[i],
          pull.map((each) => each / (Math.hypot(...pull) || 1)),
        ),
      );
      const ratio = sizeIn(name, errorAsBuilt(model, pose, faults)) / worst;
      expect(ratio, name).toBeLessThan(1.001);
      expect(ratio, name).toBeGreaterThan(0.995);
    }
  });

  test('for tripods built at random within real tolerances', () => {
    const model = modelOf(withTolerances(readExample('spindle-head'), 2e-4));
    const pose = { azimuth: 40, tilt: 20 };
    const random = new Random(2);
    const inBall = (freedoms: number): number[] => {
      const point = Array.from({ length: freedoms }, () => 2 * random.uniform() - 1);
      return Math.hypot(...point) <= 1 ? point : inBall(freedoms);
    };
    const sources = sourcesOf(model);
    const built = Array.from({ length: 600 }, () =>
      errorAsBuilt(
        model,
        pose,
        sources.map((each) => faultOf(each, inBall(each.steps.length))),
      ),
    );
    for (const [name, { worst, rms }] of Object.entries(budgetAt(model, pose).errors)) {
      const sizes = built.map((twist) => sizeIn(name, twist));
      expect(Math.abs(Math.hypot(...sizes) / Math.sqrt(sizes.length) / rms - 1), name).toBeLessThan(
        0.09,
      );
      expect(Math.max(...sizes), name).toBeLessThan(worst);
    }
  });
});

describe('over the task', () => {
  test.each(['servo-platform', 'spindle-head', 'robot-neck', 'planar-3rrr', 'delta-picker'])(
    'the worst error of %s is that of its witness, and no other pose has more',
    async (id) => {
      const project = withTolerances(readExample(id), 1e-4);
      const model = modelOf(project);
      const { task } = await tolerances(project);
      const effort = { ...EFFORTS.full, wants: (metric: string) => metric.endsWith('Error') };
      const { figures } = measureModel(model, effort, 'double');
      const suspects = Object.values(figures).flatMap(({ places }) => places ?? []);
      const asInStudy = measureModel(model, { ...effort, suspects }, 'single').figures;
      const random = new Random(3);
      const { box } = model.task;
      const others = Array.from({ length: 8 }, () =>
        budgetAt(
          model,
          poseAt(
            box,
            box.ranged.map(() => Math.round(random.uniform())),
          ),
        ),
      );
      for (const size of Object.keys(task.ranking)) {
        const { worst, rms, witness } = task.errors[size];
        expect(worst / budgetAt(model, witness).errors[size].worst).toBeCloseTo(1, 6);
        expect(figures[`task.${size}Error`].value / worst).toBeCloseTo(1, 6);
        expect(asInStudy[`task.${size}Error`].value / worst).toBeCloseTo(1, 3);
        for (const { errors } of others) {
          expect(errors[size].worst).toBeLessThan(worst * 1.000001);
          expect(errors[size].rms).toBeLessThan(rms * 1.000001);
        }
      }
    },
  );

  test('a singularity gives a reason and no figure', async () => {
    const project = withTolerances(strutStage({ task: { region: { yaw: [-100, -80] } } }), 1e-4);
    const { at, task } = await tolerances(project, { at: { yaw: -90 } });
    expect([at.errors, task.errors]).toEqual([null, null]);
    expect(task.reason).toMatch(/singularity/);
    expect(task.witness.yaw).toBeCloseTo(-90, 6);
  });

  test('a study finds the widest tolerance that meets an accuracy', async () => {
    const project = strutStage({
      study: {
        vary: { fit: [0.001, 1] },
        maximize: ['fit'],
        constraints: ['task.positionError <= 0.1'],
        evaluations: 600,
      },
    });
    Object.assign(project.designs[0], { tolerances: { base: 'fit' } }).parameters.fit = 1;
    const perUnit = (await tolerances(checkProject(project))).task.errors.position.worst;
    const [best] = (await optimize(project)).candidates;
    expect(best.feasible).toBe(true);
    expect((best.parameters.fit * perUnit) / 0.1).toBeCloseTo(1, 2);
  });
});

test.each([
  [{ platfrom: 0.1 }, /No leg has a dimension "platfrom".*"platform"/],
  [{ min: 0.1 }, /No leg has a dimension "min"/],
  [{ base: -1 }, /Make it 0 or more/],
])('the tolerances %j are refused', (given, message) => {
  const project = strutStage();
  project.designs[0].tolerances = given;
  expect(() => checkProject(project)).toThrow(message);
});

test('a design without tolerances is told how to give some', async () => {
  await expect(tolerances(strutStage())).rejects.toThrow(/on any of base, platform, offset/);
});
