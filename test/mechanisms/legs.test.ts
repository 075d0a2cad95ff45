import { describe, expect, test } from 'vitest';
import { columnsAt, poseAt } from '../../core/analysis/places.ts';
import { analysePose } from '../../core/analysis/pose.ts';
import { Probe, type Recipe } from '../../core/analysis/probe.ts';
import type { Pose } from '../../core/index.ts';
import { enclose } from '../../core/kernel/interval.ts';
import { Random } from '../../core/math/random.ts';
import { transmissionOf } from '../../core/mechanisms/conditioning.ts';
import { marginOf } from '../../core/mechanisms/machine.ts';
import { isTranslation } from '../../core/project/coordinates.ts';
import type { Model } from '../../core/project/model.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { KINDS, specimen } from '../support/specimens.ts';

/** The actuators' rates and the platform's (v, Lω) along one coordinate, by central differences. */
function differences(model: Model, pose: Pose, name: string) {
  const length = Number(model.machine.characteristicLength);
  const step = isTranslation(name) ? 1e-5 * Math.max(length, Math.abs(pose[name])) : 1e-3;
  const [before, after] = [-step, step].map((by) =>
    analysePose(model, { ...pose, [name]: pose[name] + by }),
  );
  const spin = (i: number, j: number) =>
    after.rotation[i].reduce((total, entry, k) => total + entry * before.rotation[j][k], 0);
  const turn = [spin(2, 1) - spin(1, 2), spin(0, 2) - spin(2, 0), spin(1, 0) - spin(0, 1)];
  const moved = after.position.map((at, i) => at - before.position[i]);
  const actuators = model.machine.legs.map(({ type, values }, i) => {
    const change = after.actuators[i] - before.actuators[i];
    const isHinge = type.name[(values.drive ?? type.drive) - 1] === 'R';
    return isHinge ? (change * Math.PI) / 180 : change;
  });
  return { actuators, twist: [...moved, ...turn.map((twice) => (length * twice) / 2)] };
}

const FIGURES: Recipe = {
  id: 'figures under test',
  write: ({ state, conditioning }) => ({
    columns: [
      marginOf(state.limits),
      conditioning().dexterity,
      transmissionOf(conditioning()) ?? -1,
      ...state.legs.map((leg) => leg.actuator),
    ],
  }),
};

const MARGIN_BOUNDS: Recipe = {
  id: 'margin bounds under test',
  write: ({ place, state }) => {
    const whole = new Map(place.map((input) => [input, { low: 0, high: 1 }]));
    const [{ low, high }] = enclose([marginOf(state.limits)], whole);
    return { columns: [low, high] };
  },
};

describe.each(KINDS)('$family $type, drive $drive', (kind) => {
  const random = new Random(5);
  const trials = [1, 2, 3].map(() => {
    const project = specimen(kind, random);
    const model = resolveMachine(project, project.designs[0]);
    const { box } = model.task;
    const places = Array.from({ length: 7 }, () => box.ranged.map(() => random.uniform()));
    const reports = places.map((place) => analysePose(model, poseAt(box, place)));
    return { model, box, places, reports };
  });

  test('the Jacobian agrees with finite differences', () => {
    for (const { model, reports } of trials) {
      for (const { pose, jacobian } of reports) {
        for (const name of Object.keys(pose)) {
          const { actuators, twist } = differences(model, pose, name);
          const rates = model.family.rates.map((rate) => twist[rate]);
          jacobian.forEach((row, leg) => {
            const predicted = row.reduce((total, entry, k) => total + entry * rates[k], 0);
            const scale = Math.hypot(...row) * Math.hypot(...rates);
            expect(Math.abs(predicted - actuators[leg])).toBeLessThan(1e-5 * scale);
          });
        }
      }
    }
  });

  test.each([
    ['double', 1e-9],
    ['single', 2e-4],
  ] as const)('SIMD in %s precision agrees with plain doubles', (precision, tolerance) => {
    for (const { model, box, places, reports } of trials) {
      const kernel = new Probe(model, precision).load(box, FIGURES);
      const [margin, dexterity, transmission, ...actuators] = columnsAt(kernel, places);
      reports.forEach((report, row) => {
        expect(margin[row] >= 0).toBe(report.reachable);
        expect(Math.abs(dexterity[row] - report.dexterity)).toBeLessThan(tolerance);
        expect(Math.abs(transmission[row] - (report.transmission ?? -1))).toBeLessThan(tolerance);
        report.actuators.forEach((written, leg) => {
          const value = actuators[leg][row];
          const asLength = Math.abs(value - written) / Math.max(1, Math.abs(written));
          const asAngle = Math.abs(Math.sin((value - (written * Math.PI) / 180) / 2));
          expect(Math.min(asLength, asAngle)).toBeLessThan(tolerance);
        });
      });
    }
  });

  test('the margin over a box lies within its interval', () => {
    const { model, box, places } = trials[0];
    const probe = new Probe(model, 'double');
    const [[low], [high]] = columnsAt(probe.load(box, MARGIN_BOUNDS), places);
    for (const margin of columnsAt(probe.load(box, FIGURES), places)[0]) {
      expect(margin).toBeGreaterThanOrEqual(low - 1e-12);
      expect(margin).toBeLessThanOrEqual(high + 1e-12);
    }
  });
});
