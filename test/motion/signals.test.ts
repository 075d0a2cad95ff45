import { describe, expect, it } from 'vitest';
import { motion, motionTable, pose, type Project } from '../../core/index.ts';
import { differentiate } from '../../core/kernel/derivative.ts';
import { apply, Graph, interpret, OPERATIONS, type Operation } from '../../core/kernel/scalar.ts';
import { poseAtTime } from '../../core/motion/trajectory.ts';
import { homeOf, legsOf } from '../../core/project/designs.ts';
import { readExample } from '../support/projects.ts';
import { MACHINE_LAYOUTS, modelOf, shaken } from './projects.ts';

type Function1 = (time: number) => number[];
const STEP = 1e-4;

const rateOf =
  (f: Function1): Function1 =>
  (time) => {
    const [before, after] = [f(time - STEP), f(time + STEP)];
    return after.map((value, i) => (value - before[i]) / (2 * STEP));
  };
const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function expectClose(found: number[], wanted: number[], share: number) {
  const error = Math.max(...found.map((value, i) => Math.abs(value - wanted[i])));
  expect(error / Math.max(...wanted.map(Math.abs))).toBeLessThan(share);
}

describe('the derivative of a graph', () => {
  it.each(Object.keys(OPERATIONS) as Operation[])('agrees with differences for %s', (name) => {
    const graph = new Graph();
    const inputs = [0, 1, 2].map(() => graph.input(true));
    const compute: (...args: number[]) => number = OPERATIONS[name];
    const root = apply(name, ...inputs.slice(0, compute.length));
    const rates = [0.7, -1.1, 0.4];
    const [rate] = differentiate([root], new Map(inputs.map((input, i) => [input, rates[i]])));
    for (const at of [
      [0.3, 1.4, 2],
      [1.6, -0.5, 3],
      ...(name === 'sqrt' ? [] : [[-0.8, 0.2, 1]]),
    ]) {
      const [found] = interpret([rate], Number, (node, args: number[]) =>
        node.operation === 'input' ? at[node.id] : Number(apply(node.operation, ...args)),
      );
      const [wanted] = rateOf((t) => [compute(...at.map((value, i) => value + t * rates[i]))])(0);
      expect(found).toBeCloseTo(wanted, 4);
    }
  });
});

const LOAD = {
  mass: 7,
  centre: [20, -35, 60],
  inertia: [0.3, 0.2, 0.4, 0.02, -0.03, 0.05],
  force: [5, -8, 3],
  moment: [0.4, 0.7, -0.5],
};

/** The payload's kinetic and potential energy, and the power of the applied load, from poses alone. */
function energetics(project: Project) {
  const { motion: path, machine } = modelOf(project);
  const at = (time: number) => pose(project, poseAtTime(path!, time));
  const tool: Function1 = (time) => at(time).position.map((value) => value / 1000);
  const arm = LOAD.centre.map((value, i) => (value - Number(machine.tool[i])) / 1000);
  const centre: Function1 = (time) =>
    at(time).rotation.map((row, i) => tool(time)[i] + dot(row, arm));
  const axis = (j: number) => (time: number) => at(time).rotation.map((row) => row[j]);
  const ownSpin: Function1 = (time) =>
    [0, 1, 2].map((j) => dot(rateOf(axis((j + 1) % 3))(time), axis((j + 2) % 3)(time)));
  const [xx, yy, zz, xy, xz, yz] = LOAD.inertia;
  const energy: Function1 = (time) => {
    const [velocity, spin] = [rateOf(centre)(time), ownSpin(time)];
    const momentum = [
      [xx, xy, xz],
      [xy, yy, yz],
      [xz, yz, zz],
    ].map((row) => dot(row, spin));
    const kinetic = (LOAD.mass * dot(velocity, velocity) + dot(spin, momentum)) / 2;
    return [kinetic + LOAD.mass * 9.80665 * centre(time)[2]];
  };
  const applied = (time: number) => {
    const spin = ownSpin(time);
    const inBase = at(time).rotation.map((row) => dot(row, spin));
    return dot(LOAD.force, rateOf(tool)(time)) + dot(LOAD.moment, inBase);
  };
  return { actuators: (time: number) => at(time).actuators!, energy, applied };
}

/** With one leg turned about z, its parasitic motion has no closed form. */
function unevenTripod(): Project {
  const project = shaken('tripod-3rrs', { load: LOAD });
  const [{ layout, ...design }] = project.designs;
  const legs = legsOf({ ...design, layout });
  const turned = legs.with(0, { ...legs[0], axis: [0.15, 1, 0] });
  return {
    ...project,
    designs: [{ ...design, legs: turned, home: homeOf({ ...design, layout }) }],
  };
}

/** These have the same legs as other layouts. */
const isRepeat = (layout: string) =>
  /octahedral|cubic|coplanar|motion-base|tripod-3rrs/.test(layout);

const MACHINES: [string, Project][] = [
  ...MACHINE_LAYOUTS.filter((id) => !isRepeat(id)).map((id): [string, Project] => [
    id,
    shaken(id, { load: LOAD }),
  ]),
  ['an uneven tripod', unevenTripod()],
];

describe('actuator signals', () => {
  it.each(MACHINES)('agree with differences and the power balance on %s', async (_, project) => {
    const { actuators: legs, samples } = await motion(project, { points: 1e6 });
    const { actuators, energy, applied } = energetics(project);
    const toSI = legs.map(({ position }) => (position.unit === '°' ? Math.PI / 180 : 1e-3));
    const powers = [0.3, 0.8].map((share) => {
      const row = Math.round(share * samples);
      const [time] = legs[0].position.curve[row];
      const signal = (name: keyof (typeof legs)[0]) => legs.map((leg) => leg[name]!.curve[row][1]!);
      expectClose(signal('velocity'), rateOf(actuators)(time), 1e-5);
      expectClose(signal('acceleration'), rateOf(rateOf(actuators))(time), 1e-4);
      const rates = signal('velocity').map((rate, leg) => rate * toSI[leg]);
      return [dot(signal('effort'), rates), rateOf(energy)(time)[0] - applied(time)];
    });
    expectClose(
      powers.map(([found]) => found),
      powers.map(([, wanted]) => wanted),
      1e-4,
    );
  });

  it('hold the gyroscopic moment, which does no work', async () => {
    const inertia = [0.3, 0.2, 0.4, 0, 0.05, 0];
    const wrist = (task: Project['task']) => ({ ...readExample('camera-wrist'), task });
    const efforts = async (project: Project) =>
      (await motion(project)).actuators.map(({ effort }) => effort!.curve[0][1]!);
    const [from, to] = [{ yaw: 60 }, { yaw: 70 }];
    const turning = { shape: 'line', from, to, duration: Math.PI / 180, rest: false } as const;
    // At 10 rad/s about z, ω × Iω is 100 × 0.05 about the platform's y axis.
    const moment = [5 * Math.sin(Math.PI / 3), -5 * Math.cos(Math.PI / 3), 0];
    const held = await efforts(wrist({ motion: { ...turning, to: from }, load: { moment } }));
    expectClose(await efforts(wrist({ motion: turning, load: { inertia } })), held, 1e-9);
  });

  it('follow a motor through whole turns without a jump', async () => {
    const designs = shaken('coaxial-wrist').designs.map((each) => ({ ...each, couplings: [] }));
    const spin = { shape: 'line', to: { yaw: 720 }, duration: 1 } as const;
    const project: Project = {
      ...shaken('coaxial-wrist'),
      designs,
      task: { motion: spin, relative: true },
    };
    for (const { position, velocity } of (await motion(project)).actuators) {
      expect(position.max! - position.min!).toBeCloseTo(720, 6);
      expect(velocity.peak).toBeCloseTo(1.875 * 720, 6);
    }
  });

  it('are written at a chosen rate, in a table that reads back as the same motion', async () => {
    const project = shaken('linear-hexapod', { load: LOAD });
    const { csv, rows } = await motionTable(project, { rate: 500 });
    expect(rows).toBe(251);
    expect(csv).toMatch(
      /^time \(s\),x \(mm\),.*velocity 1 \(mm\/s\),.*effort 6 \(N\),dexterity,reach/,
    );
    const copy: Project = { ...project, task: { load: LOAD, motion: { shape: 'table', csv } } };
    const peaks = async (each: Project) =>
      (await motion(each)).actuators.map((leg) => leg.effort!.peak!);
    expectClose(await peaks(copy), await peaks(project), 2e-3);
  });
});
