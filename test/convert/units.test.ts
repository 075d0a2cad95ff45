import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawMachine } from '../../core/analysis/drawing.ts';
import { metricValue } from '../../core/analysis/metrics/metrics.ts';
import { convertUnits } from '../../core/convert/convert-units.ts';
import { Scaling } from '../../core/convert/scaling.ts';
import { evaluateFormula } from '../../core/expression/evaluate.ts';
import { addRun, evaluate, keepCandidate, optimize, pose } from '../../core/index.ts';
import { LAYOUTS } from '../../core/mechanisms/layouts/index.ts';
import { valuesAtTime } from '../../core/motion/trajectory.ts';
import { unitsOf } from '../../core/project/designs.ts';
import { resolveDesign, resolveMachine } from '../../core/project/resolve/design.ts';
import { UNITS, type MotionSpec, type Project } from '../../core/project/types.ts';
import { freeLegs } from '../../renderer/editing/designs.ts';
import { bareProject } from '../../renderer/editing/starters.ts';
import { exampleIds, readExample, strutStage } from '../support/projects.ts';

const METRES = { um: 1e-6, mm: 1e-3, cm: 0.01, dm: 0.1, m: 1, in: 0.0254, none: 1 };

/** Every joint at home and the corners of the task; in metres, unless they lie on the unit sphere. */
function pointsOf(project: Project): number[] {
  return project.designs.flatMap((design) => {
    const { legs, taskBox } = drawMachine(resolveDesign(project, design));
    const joints = legs.flatMap(({ parts }) =>
      parts.flatMap((part) => ('at' in part ? part.at : [])),
    );
    const isOnSphere = legs[0].parts.some(({ kind }) => kind === 'arc');
    const scale = isOnSphere ? 1 : METRES[unitsOf(project)];
    return [...joints, ...(taskBox?.low ?? []), ...(taskBox?.high ?? [])].map((at) => at * scale);
  });
}

const near = (values: readonly number[], digits = 8) =>
  values.map((value) => expect.closeTo(value, digits));

describe('a change of units', () => {
  it.each(exampleIds())('leaves %s the same machine in every unit, and can be undone', (id) => {
    const project = readExample(id);
    for (const units of UNITS) {
      const converted = convertUnits(project, units);
      expect(pointsOf(converted)).toEqual(near(pointsOf(project)));
      expect(pose(converted).dexterity).toBeCloseTo(pose(project).dexterity!, 8);
      const back = convertUnits(converted, unitsOf(project));
      expect(back.study).toEqual(project.study);
      expect(pointsOf(back)).toEqual(near(pointsOf(project)));
    }
  });

  it('leaves the formulas of freed legs as they were', () => {
    for (const id of Object.keys(LAYOUTS)) {
      const freed = freeLegs(bareProject(id), 0);
      const unlabelled = { ...freed, designs: [{ ...freed.designs[0], freedFrom: undefined }] };
      expect(convertUnits(freed, 'in').designs[0].legs).toEqual(freed.designs[0].legs);
      expect(pointsOf(convertUnits(unlabelled, 'in'))).toEqual(near(pointsOf(freed)));
    }
  });

  it.each([
    ['rb + 20', 1, 'rb + 2'],
    ['2 * rb', 1, '2 * rb'],
    ['300*cos(a + 30)', 1, '30*cos(a + 30)'],
    ['sqrt(3)*100', 1, 'sqrt(3)*10'],
    ['sqrt(rb^2 - 400)', 1, 'sqrt(rb^2 - 4)'],
    ['max(rb/2, 50)', 1, 'max(rb/2, 5)'],
    ['atan2(40, rb) + 5', 0, 'atan2(4, rb) + 5'],
    ['asin(40/rb)', 0, 'asin(4/rb)'],
    ['rb + a', 1, 'rb + a*0.1'],
  ])('writes %s in centimetres as one would by hand', (formula, power, expected) => {
    const scaling = new Scaling(0.1, (name) => Number(name === 'rb'));
    expect(scaling.formula(formula, power)).toBe(expected);
  });

  it('scales any formula, even one that adds lengths to angles', () => {
    const { formula } = fc.letrec<{ formula: string }>((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('rb', 'a', 'area', 'pi', '2', '0.5', '30'),
        fc
          .tuple(
            fc.constantFrom('(A+B)', '(A*B)', '(A/B)', 'max(A,B)', 'atan2(A,B)', 'abs(-A-B)'),
            tie('formula'),
            tie('formula'),
          )
          .map(([form, a, b]) => form.replace('A', a).replace('B', b)),
        fc
          .tuple(fc.constantFrom('sqrt(A)', 'atan(A)', '(A^2)', '(A^-1)', '(A^n)'), tie('formula'))
          .map(([form, a]) => form.replace('A', a)),
      ),
    }));
    const powers: Record<string, number> = { rb: 1, area: 2 };
    const k = 1 / 25.4;
    const scaling = new Scaling(k, (name) => powers[name] ?? 0);
    const scope = { rb: 3, a: 7, area: 11, n: 1.5 };
    fc.assert(
      fc.property(formula, fc.integer({ min: 0, max: 3 }), (text, power) => {
        const scaled = { ...scope, rb: 3 * k, area: 11 * k * k };
        const found = evaluateFormula(scaling.formula(text, power), scaled);
        expect(found / k ** power / evaluateFormula(text, scope)).toBeCloseTo(1, 9);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('keeps every metric of a machine with a load, ratings, keep-outs and tolerances', async () => {
    const project = strutStage();
    Object.assign(project.designs[0], {
      tool: [10, 'rp/10 + 5'],
      actuators: { maxEffort: 500, maxSpeed: 80, stiffness: 900, resolution: 0.01 },
      couplings: [{ legs: [1, 2], min: -60, max: 60 }],
      keepOut: [{ shape: 'sphere', centre: [0, 'rb + 150'], radius: 40 }],
      tolerances: { base: 0.05 },
    });
    project.task!.load = { mass: 4, centre: [20, 0, 0], force: [30, 0, 0], inertia: [1, 1, 1] };
    const [before, after] = await Promise.all(
      [project, convertUnits(project, 'cm')].map((each) => evaluate(each, { accuracy: 'coarse' })),
    );
    const ratios = {
      'workspace.volume': 0.01,
      'task.margin': 1,
      'task.effort': 1,
      'task.speed': 0.1,
      'task.stiffness': 1,
      'task.deflection': 0.1,
      'task.frequency': 1,
    };
    for (const [id, ratio] of Object.entries(ratios)) {
      const found = metricValue(after.metrics, id)! / metricValue(before.metrics, id)!;
      expect(found / ratio, id).toBeCloseTo(1, 3);
    }
    expect(convertUnits(project, 'cm').designs[0]).toMatchObject({
      actuators: { resolution: 0.001 },
      couplings: [{ legs: [1, 2], min: -6, max: 6 }],
      keepOut: [{ centre: [0, 'rb + 15'], radius: 4 }],
      tolerances: { base: 0.005 },
    });
  });

  it.each<MotionSpec>([
    { shape: 'line', from: { x: -10 }, to: { x: 'rp/20 + 3', yaw: 4 }, duration: 2 },
    { shape: 'circle', plane: ['x', 'y'], radius: 12, duration: 2, steer: { yaw: [0, 3, 0] } },
    { shape: 'sine', amplitude: { x: 5, yaw: 2 }, phase: { x: 30 }, frequency: 1, duration: 2 },
    { shape: 'table', csv: 'time;x;y (in);yaw\n0;0;0;0\n1;4,5;1;2\n2;8;0;3\n' },
  ])('keeps a motion of the shape $shape', (motion) => {
    const at = (project: Project) =>
      valuesAtTime(resolveMachine(project, project.designs[0]).motion!, 0.7);
    const project = strutStage({ task: { motion } });
    const [x, y, yaw] = at(project);
    expect(at(convertUnits(project, 'cm'))).toEqual(near([x / 10, y / 10, yaw]));
    const normalised = convertUnits(project, 'none');
    expect(at(normalised)).toEqual(near([x / 1000, y / 1000, yaw]));
    expect(at(convertUnits(normalised, 'mm'))).toEqual(near([x, y, yaw]));
  });

  it('converts a study and its runs, so that a candidate can still be kept', async () => {
    const project = strutStage({
      study: {
        vary: { rp: [50, 350], rb: { choices: [380, 400] } },
        maximize: ['workspace.volume'],
        constraints: ['rb + rp ≤ 700', 'workspace.volume >= 5000', 'home.dexterity - rp/1000 >= 0'],
      },
    });
    const run = await optimize(project, { evaluations: 60 });
    const converted = convertUnits(addRun(project, run), 'cm');
    expect(converted.study).toMatchObject({
      vary: { rp: [5, 35], rb: { choices: [38, 40] } },
      constraints: ['rb + rp <= 70', 'workspace.volume >= 50', 'home.dexterity - rp/100 >= 0'],
    });
    const [{ candidates }] = converted.runs!;
    const kept = keepCandidate(converted, converted.runs![0], 0, 'Kept');
    const { volume } = (await evaluate(kept, { design: 'Kept' })).metrics.workspace;
    expect(candidates[0].objectives[0]! / volume!).toBeCloseTo(1, 4);
    expect(candidates[0].metrics.workspace.volume! / volume!).toBeCloseTo(1, 4);
  });

  it('refuses a shared formula whose name is a length in one design and an angle in another', () => {
    const project = strutStage({ task: { region: { x: [0, 'reach'] } }, study: undefined });
    const [design] = project.designs;
    const parameters = { ...design.parameters, reach: 10 };
    project.designs = [
      { ...design, parameters },
      { ...design, parameters, name: 'Turned', home: { yaw: 'reach' } },
    ];
    expect(() => convertUnits(project, 'in')).toThrow(/"Turned", "reach" cannot be converted/);
  });
});
