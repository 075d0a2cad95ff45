import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bernsteinForm, halve, provedSign } from '../../core/singularity/bernstein.ts';
import {
  hasPolynomial,
  singularityPolynomial,
  termsOf,
  variableOver,
} from '../../core/singularity/polynomial.ts';
import { pose } from '../../core/index.ts';
import { determinant, Matrix } from 'ml-matrix';
import { isTranslation, placementOf, placePose } from '../../core/project/coordinates.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { readExample } from '../support/projects.ts';
import { liProject } from './li.ts';

const machineOf = (project) => resolveMachine(project, project.designs[0]).machine;

/** A hexapod with no symmetry, whose joints lie in no plane. */
function skewHexapod() {
  const project = liProject('hexapod');
  project.designs[0].legs.forEach((leg, i) => {
    leg.base = leg.base.map((value, k) => value + 30 * Math.sin(7 * i * i + k * k * (i + 2)));
    leg.platform = leg.platform.map((value, k) => value + 30 * Math.cos(3 * i * i + 5 * k * i));
  });
  return project;
}

/** From the Jacobian of `pose`, which shares no code with the polynomial. */
function strutDeterminant(project, at) {
  const machine = machineOf(project);
  const { jacobian, actuators } = pose(project, at);
  const turns = machine.family.flat ? 1 : 3;
  const lengths = actuators.reduce((product, length) => product * length);
  return determinant(new Matrix(jacobian)) * lengths * machine.characteristicLength ** turns;
}

describe('the singularity polynomial', () => {
  it.each([
    ['a hexapod', skewHexapod(), { x: 3, y: 3, z: 3, roll: 6, pitch: 6, yaw: 6 }],
    ['tilt and torsion', skewHexapod(), { z: 3, azimuth: 12, tilt: 6, torsion: 6 }],
    ['a 3-RPR', liProject('planar'), { x: 2, y: 2, yaw: 4 }],
  ])('agrees with the Jacobian away from its nodes, for %s', (_, project, degrees) => {
    const names = Object.keys(degrees);
    const machine = machineOf(project);
    const held = placePose(machine, Object.fromEntries(names.map((name) => [name, 0])));
    const terms = termsOf(machine, held, names);
    const values = fc.array(fc.integer({ min: -80, max: 80 }), { minLength: 6, maxLength: 6 });
    const agrees = fc.property(values, (numbers) => {
      const at = Object.fromEntries(names.map((name, i) => [name, numbers[i] + 0.3]));
      const point = names.map((n) =>
        isTranslation(n) ? at[n] : Math.tan((at[n] * Math.PI) / 360),
      );
      const sum = terms.reduce(
        (total, { powers, coefficient }) =>
          total + powers.reduce((term, power, i) => term * point[i] ** power, coefficient),
        0,
      );
      const factor = names.reduce(
        (product, n, i) =>
          product * (isTranslation(n) ? 1 : (1 + point[i] ** 2) ** (degrees[n] / 2)),
        1,
      );
      expect(sum / factor / strutDeterminant(project, at)).toBeCloseTo(1, 5);
    });
    fc.assert(agrees, { seed: 1, numRuns: 20 });
  });

  it('is cubic in the position, with 20 terms', () => {
    const machine = machineOf(skewHexapod());
    const held = placePose(machine, { roll: 10, pitch: 20, yaw: 30 });
    const terms = termsOf(machine, held, ['x', 'y', 'z']);
    expect(terms).toHaveLength(20);
    expect(Math.max(...terms.map(({ powers: [x, y, z] }) => x + y + z))).toBe(3);
  });

  it('belongs to plain struts alone', () => {
    const driven = liProject('planar');
    driven.designs[0].legs[1].drive = 1;
    const projects = [liProject('planar'), driven, readExample('servo-platform')];
    expect(projects.map((each) => hasPolynomial(machineOf(each)))).toEqual([true, false, false]);
  });
});

/** With an axis for each ranged coordinate. */
function formOnBox(machine, { coordinates, low, high, ranged }) {
  const variables = ranged.map((i) => variableOver(coordinates[i], low[i], high[i]));
  const polynomial = singularityPolynomial(machine, placementOf(coordinates, low), variables);
  const [from, to] = [variables.map((each) => each.low), variables.map((each) => each.high)];
  return bernsteinForm(polynomial, from, to);
}

describe('its Bernstein form', () => {
  const machine = machineOf(liProject('hexapod'));
  const coordinates = ['x', 'y', 'z', 'roll', 'pitch', 'yaw'];

  it('proves a six-axis box regular at once', () => {
    const [low, high] = [-1, 1].map((s) => [25 * s, 25 * s, 535 + 10 * s, s / 4, s / 4, s / 4]);
    const form = formOnBox(machine, { coordinates, low, high, ranged: [0, 1, 2, 3, 4, 5] });
    expect(provedSign(form)).not.toBe(0);
    expect(form.allowance / form.magnitude).toBeLessThan(1e-7);
  });

  it('never proves a box that only touches a singularity, however often it is halved', () => {
    // A level platform is singular at a yaw of 90°, wherever it is.
    const [low, high] = [
      [-5, 0, 500, 0, 0, 1],
      [5, 0, 540, 0, 0, Math.PI / 2],
    ];
    let form = formOnBox(machine, { coordinates, low, high, ranged: [0, 2, 5] });
    expect(provedSign(halve(structuredClone(form), 2)[0])).not.toBe(0);
    for (let depth = 0; depth < 80; depth++) {
      expect(provedSign(form)).toBe(0);
      form = halve(form, 2)[1];
    }
  });
});
