import { describe, expect, test } from 'vitest';
import { analysePose, describeActuators } from '../../core/analysis/pose.ts';
import { checkProject, loads, type Pose } from '../../core/index.ts';
import { loadsAt } from '../../core/loads/at-pose.ts';
import { Random } from '../../core/math/random.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { sizeOf } from '../../core/mechanisms/geometry.ts';
import { LAYOUTS, newDesign } from '../../core/mechanisms/layouts/index.ts';
import { isTranslation } from '../../core/project/coordinates.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { ARM, crossedPairs, G } from './machines.ts';

const dot = (a: number[], b: number[]) => a.reduce((total, each, i) => total + each * b[i], 0);
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 7));

const MACHINES = Object.values(LAYOUTS).filter(({ family }) => FAMILIES[family].kind === 'machine');

describe.each(MACHINES)('the layout $id, off home', ({ id, family }) => {
  const load = { mass: 7, centre: [11, -23, 31], force: [13, -29, 17], moment: [0.9, 1.4, -2.2] };
  const tool = family === 'spherical' ? [0, 0, 0] : [5, -8, family === 'planar' ? 0 : 12];
  const design = { ...newDesign(id, id, 'mm'), tool, actuators: { maxSpeed: 40 } };
  const project = checkProject({
    format: 'isotrope',
    version: 1,
    designs: [design],
    task: { load },
  });
  const model = resolveMachine(project, project.designs[0]);
  const random = new Random(3);
  const shake = (name: string) =>
    random.normal() * (isTranslation(name) ? sizeOf(model.machine) / 80 : 2);
  const home = Object.entries(analysePose(model).pose);
  const pose: Pose = Object.fromEntries(home.map(([name, at]) => [name, at + shake(name)]));
  const turns = describeActuators(model).map(({ quantity }) => quantity === 'angle');

  function nudged(name: string) {
    const ends = [-1e-4, 1e-4].map((by) =>
      analysePose(model, { ...pose, [name]: pose[name] + by }),
    );
    const strokes = ends[1].actuators.map((value, leg) => value - ends[0].actuators[leg]);
    return { ends, strokes };
  }

  test('has efforts whose virtual work cancels that of the load', () => {
    const { efforts } = loadsAt(model, pose);
    const arm = load.centre.map((at, axis) => at - tool[axis]);
    for (const name of Object.keys(pose)) {
      const {
        ends: [from, to],
        strokes,
      } = nudged(name);
      const shift = to.position.map((at, axis) => (at - from.position[axis]) / 1000);
      const spin = [
        [2, 1],
        [0, 2],
        [1, 0],
      ].map(
        ([i, j]) =>
          (dot(to.rotation[i], from.rotation[j]) - dot(to.rotation[j], from.rotation[i])) / 2,
      );
      const rise = shift[2] + (dot(to.rotation[2], arm) - dot(from.rotation[2], arm)) / 1000;
      const ofLoad = dot(load.force, shift) + dot(load.moment, spin) - load.mass * G * rise;
      const works = strokes.map(
        (stroke, leg) => efforts[leg] * stroke * (turns[leg] ? Math.PI / 180 : 1e-3),
      );
      const total = works.reduce((a, b) => a + b, ofLoad);
      expect(Math.abs(total), name).toBeLessThan(1e-5 * Math.max(...works.map(Math.abs)));
    }
  });

  test('can move on an axis just so fast that one actuator is at its top speed', () => {
    const { axes } = loadsAt(model, pose);
    // These coordinates move the platform on one axis of the base and no other.
    const pure = { x: 'x', y: 'y', z: 'z', yaw: 'rz', torsion: null };
    const names = Object.keys(pose).filter((name) => pure[name]);
    const moves = names.length > 0 ? names.map((name) => [pure[name], nudged(name).strokes]) : [];
    if (moves.length === 0) {
      const [azimuth, torsion] = [nudged('azimuth').strokes, nudged('torsion').strokes];
      moves.push(['rz', azimuth.map((stroke, leg) => stroke + torsion[leg])]);
    }
    for (const [axis, strokes] of moves) {
      const { value, leg } = axes.find((each) => each.axis === axis).speed;
      const rates = strokes.map((stroke) => (Math.abs(stroke) / 2e-4) * value);
      expect([Math.max(...rates), rates[leg - 1]]).toEqual([
        expect.closeTo(40, 3),
        expect.closeTo(40, 3),
      ]);
    }
  });
});

describe.each(['mm', 'm', 'in'] as const)('three crossed pairs of struts, in %s', (units) => {
  const metre = { mm: 1000, m: 1, in: 1000 / 25.4 }[units];
  const [k, mass, inertia] = [2e6, 50, [0.2, 0.9, 3]];
  const actuators = { maxEffort: 1000, maxSpeed: 0.1 * metre, stiffness: k / 1000 };
  const solve = async (load) => (await loads(crossedPairs({ load }, actuators, units))).at;
  const hertz = (omegaSquared: number) => Math.sqrt(omegaSquared) / (2 * Math.PI);

  test('share a weight and a moment by the lever rule, and keep the rest in reserve', async () => {
    const { efforts, axes, figures } = await solve({ mass, moment: [0, 0, 8] });
    const half = (mass * G) / 2;
    expect(efforts).toEqual(close([40, -40, 0, 0, half, half]));
    expect(figures.utilization).toEqual({ value: expect.closeTo(half / 1000, 9), leg: 5 });
    const spare = [960, 1000, 1000 - half];
    const moments = [spare[1], spare[2], spare[0]].map((each) => 2 * ARM * each);
    expect(axes.map(({ force }) => force.value)).toEqual(
      close([...spare.map((each) => 2 * each), ...moments]),
    );
    expect(axes[0].speed.value).toBeCloseTo(0.1 * metre, 9);
    expect(axes[3].speed.value).toBeCloseTo(((0.1 / ARM) * 180) / Math.PI, 9);
  });

  test('give way as springs side by side do', async () => {
    const { deflection, figures, axes } = await solve({
      mass,
      force: [300, 0, 0],
      moment: [0, 0, 8],
    });
    const turning = 2 * k * ARM ** 2;
    expect(deflection.shift).toEqual(
      close([300, 0, -mass * G].map((force) => (metre * force) / (2 * k))),
    );
    expect(deflection.turn).toEqual(close([0, 0, ((8 / turning) * 180) / Math.PI]));
    expect(figures.deflection.value).toBeCloseTo(Math.hypot(...deflection.shift), 9);
    expect([figures.stiffness.value, figures.turnStiffness.value]).toEqual(
      close([k / 500, turning]),
    );
    expect([axes[2].stiffness.value, axes[4].stiffness.value]).toEqual(close([k / 500, turning]));
  });

  test('vibrate on each axis at the root of stiffness over inertia', async () => {
    const { modes, figures } = await solve({ mass, inertia });
    const [rx, ry, rz] = inertia.map((each) => hertz((2 * k * ARM ** 2) / each));
    const sliding = hertz((2 * k) / mass);
    expect(modes.map(({ frequency }) => frequency)).toEqual(
      close([rz, ry, sliding, sliding, sliding, rx]),
    );
    expect([0, 1, 5].map((index) => modes[index].mainly)).toEqual(['rz', 'ry', 'rx']);
    expect(figures.frequency.value).toBeCloseTo(rz, 7);
  });

  test('hold a raised point mass on a sliding and a turning spring in series', async () => {
    const height = 0.3;
    const { modes } = await solve({ mass, centre: [0, 0, height * metre] });
    const sway = hertz(1 / (mass * (1 / (2 * k) + height ** 2 / (2 * k * ARM ** 2))));
    expect(modes.map(({ frequency }) => frequency)).toEqual(
      close([sway, sway, hertz((2 * k) / mass)]),
    );
    const { shift, turn } = modes[0].shape;
    const lean = (Math.hypot(...turn) * Math.PI) / 180;
    expect(Math.hypot(...shift) / metre / lean).toBeCloseTo(ARM ** 2 / height, 9);
  });
});

test('an isotropic wrist is as stiff as one motor, whichever way it is turned', async () => {
  const design = { ...newDesign('agile-eye', 'Eye', 'mm'), actuators: { stiffness: 500 } };
  const task = { load: { inertia: [0.02, 0.02, 0.05] } };
  const { at } = await loads(
    checkProject({ format: 'isotrope', version: 1, designs: [design], task }),
  );
  expect(at.figures.turnStiffness.value).toBeCloseTo(500, 3);
  expect(at.figures.frequency.value).toBeCloseTo(Math.sqrt(500 / 0.05) / (2 * Math.PI), 3);
  expect(at.figures).not.toHaveProperty('stiffness');
});
