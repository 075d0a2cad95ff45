import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { convertUnits, pose, type Project } from '../../core/index.ts';
import { legsOf } from '../../core/project/designs.ts';
import type { LegSpec } from '../../core/project/types.ts';
import { readExample } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';
import { distance, placeJoint } from './geometry.ts';
import {
  awkwardHexapod,
  changed,
  commentedPoses,
  exportText,
  lacks,
  withTool,
} from './projects.ts';

const [cos, sin] = [Math.cos, Math.sin].map(
  (of) => (degrees: number) => of((degrees * Math.PI) / 180),
);

function sections(text: string): Record<string, Record<string, string>> {
  const parts = text.replace(/^#.*$/gm, '').split(/^\[/m).slice(1);
  const settings = (part: string) =>
    [...part.matchAll(/^(\w+) ?[:=] (.*)$/gm)].map((each) => each.slice(1));
  return Object.fromEntries(
    parts.map((part) => [part.split(']')[0], Object.fromEntries(settings(part))]),
  );
}

function withLegs(project: Project, change: (leg: LegSpec, index: number) => Partial<LegSpec>) {
  const [design] = project.designs;
  const legs = legsOf(design).map((leg, index) => ({ ...leg, ...change(leg, index) }) as LegSpec);
  const home = pose(project).pose;
  return changed(project, { layout: undefined, legs, home });
}

/** Towers out of order and off centre, with rods and strokes of their own, and a nozzle. */
function unevenPrinter(): Project {
  const bases = [
    [5, 200, 10],
    [-160, -90, 0],
    [170, -100, 0],
  ];
  const platforms = [
    [0, 35, 0],
    [-30, -17, 0],
    [30, -17, 4],
  ];
  return withLegs(withTool(readExample('delta-printer')), (_, i) => ({
    base: bases[i],
    platform: platforms[i],
    rod: 340 + 5 * i,
    max: 620 - 3 * i,
  }));
}

/** The pose at which the firmware says that a leg meets its endstop, in the design's own terms. */
function atEndstop(project: Project, text: string, height: number) {
  const origin = /is at \((.*?)\)/.exec(text)![1].split(',').map(Number);
  return pose(project, { x: origin[0], y: origin[1], z: origin[2] + height }).actuators!;
}

describe('LinuxCNC', () => {
  it('is given joints from which its own formula finds each strut, about the tool and in mm', async () => {
    const project = awkwardHexapod();
    const hal = await exportText(project, 'linuxcnc');
    const point = (side: string, leg: number) =>
      [...'xyz'].map((axis) =>
        Number(hal.match(`\nsetp genhexkins.${side}.${leg}.${axis} (.*)`)![1]),
      );
    const rows = commentedPoses(hal);
    expect(rows).toHaveLength(8);
    expect(rows[0].slice(0, 6)).toEqual([10, -20, -470, 3, -2, 10]);
    for (const [x, y, z, roll, pitch, yaw, ...lengths] of rows) {
      lengths.forEach((length, leg) => {
        const joint = placeJoint(point('platform', leg), [], { x, y, z, roll, pitch, yaw });
        expect(distance(joint, point('base', leg))).toBeCloseTo(length, 5);
      });
    }
    const ini = sections(await exportText(project, 'linuxcnc-ini'));
    expect(ini.TRAJ).toMatchObject({ LINEAR_UNITS: 'mm', HOME: '10 -20 -470 3 -2 10' });
    expect(ini.JOINT_5).toMatchObject({ MIN_LIMIT: '350', MAX_LIMIT: '600' });
    expect(Number(ini.JOINT_5.HOME)).toBeCloseTo(10 * pose(project).actuators![5], 8);
  });

  it('keeps inches, and turns a tilt into A, B and C', async () => {
    const home = { z: -47, azimuth: 90, tilt: 5 };
    const project = { ...changed(awkwardHexapod(), { home }), units: 'in' as const };
    const { TRAJ } = sections(await exportText(project, 'linuxcnc-ini'));
    expect(TRAJ).toMatchObject({ LINEAR_UNITS: 'inch', HOME: '0 0 -47 -5 0 0' });
  });
});

describe('a linear delta', () => {
  function expectTowers(text: string, towers: { radius: number; angle: number; rod: number }[]) {
    const rows = commentedPoses(text);
    expect(rows).toHaveLength(5);
    for (const [x, y, z, ...carriages] of rows) {
      towers.forEach(({ radius, angle, rod }, i) => {
        const level = Math.hypot(radius * cos(angle) - x, radius * sin(angle) - y);
        expect(z + Math.sqrt(rod ** 2 - level ** 2)).toBeCloseTo(carriages[i], 4);
      });
    }
  }

  it('has for its radius the level span of a rod, in mm whatever the project is in', async () => {
    const { printer, stepper_c } = sections(
      await exportText(convertUnits(readExample('delta-printer'), 'm'), 'klipper'),
    );
    expect(printer).toMatchObject({
      kinematics: 'delta',
      delta_radius: '155',
      print_radius: '154',
    });
    expect(stepper_c).toMatchObject({ arm_length: '340', angle: '90' });
    expect(Number(stepper_c.position_endstop)).toBeCloseTo(620 - Math.sqrt(340 ** 2 - 155 ** 2), 5);
  });

  it("moves under Klipper's formula as it does here, however uneven", async () => {
    const project = unevenPrinter();
    const text = await exportText(project, 'klipper');
    const config = sections(text);
    const steppers = [...'abc'].map((name) => config[`stepper_${name}`]);
    const radius = Number(config.printer.delta_radius);
    expectTowers(
      text,
      steppers.map((each) => ({ radius, angle: +each.angle, rod: +each.arm_length })),
    );
    steppers.forEach(({ position_endstop }, leg) => {
      expect(atEndstop(project, text, +position_endstop)[leg]).toBeCloseTo(620 - 3 * leg, 4);
    });
  });

  it("does so under Marlin's, with each leg on its nearest tower", async () => {
    const project = unevenPrinter();
    const text = await exportText(project, 'marlin');
    const values = (name: string) =>
      text
        .match(`#define DELTA_${name} (.*)`)![1]
        .match(/-?[\d.]+/g)!
        .map(Number);
    expect(text).toContain('A, B and C are legs 2, 3, 1.');
    const towers = [210, 330, 90].map((angle, i) => ({
      radius: values('RADIUS')[0] + values('RADIUS_TRIM_TOWER')[i],
      angle: angle + values('TOWER_ANGLE_TRIM')[i],
      rod: values('DIAGONAL_ROD')[0] + values('DIAGONAL_ROD_TRIM_TOWER')[i],
    }));
    expectTowers(text, towers);
    [1, 2, 0].forEach((leg, i) => {
      const adjustment = values('ENDSTOP_ADJ')[i];
      expect(adjustment).toBeLessThanOrEqual(0);
      expect(atEndstop(project, text, values('HEIGHT')[0] - adjustment)[leg]).toBeCloseTo(
        620 - 3 * leg,
        4,
      );
    });
  });

  it('is refused if its towers lean', async () => {
    const project = withLegs(readExample('delta-printer'), () => ({ direction: [0.1, 0, 1] }));
    await expect(exportText(project, 'klipper')).rejects.toThrow(/upright towers/);
  });
});

describe('a rotary delta', () => {
  it("closes under Klipper's formula, above a bed at the foot of its task", async () => {
    const project = withTool(readExample('delta-picker'));
    const text = await exportText(project, 'klipper');
    const config = sections(text);
    const { shoulder_radius, shoulder_height } = config.printer;
    expect(text).toContain('is at (10, -20, -960)');
    const rows = commentedPoses(text);
    expect(rows).toHaveLength(5);
    [...'abc'].forEach((name, leg) => {
      const { upper_arm_length, lower_arm_length, angle, position_endstop } =
        config[`stepper_${name}`];
      for (const [x, y, z, ...arms] of rows) {
        const out = +shoulder_radius + +upper_arm_length * cos(arms[leg]);
        const up = +shoulder_height + +upper_arm_length * sin(arms[leg]);
        const elbow = [out * cos(+angle), out * sin(+angle), up];
        expect(distance(elbow, [x, y, z])).toBeCloseTo(+lower_arm_length, 4);
      }
      expect(atEndstop(project, text, +position_endstop)[leg]).toBeCloseTo(-40, 4);
    });
  });

  it.each([
    ['with its elbows in', { branch: -1 }, 'klipper', /elbows out/],
    ['with no limits', { min: undefined, max: undefined }, 'klipper', /endstops need a limit/],
    ['by Marlin', {}, 'marlin', /upright towers.*klipper/],
  ])('is refused %s', async (_, change, format, reason) => {
    const project = withLegs(readExample('delta-picker'), () => change);
    await expect(exportText(project, format)).rejects.toThrow(reason);
  });
});

describe.skipIf(lacks('cc'))('the C header', () => {
  async function compileAndRun(project: Project, body: string, before = ''): Promise<number[][]> {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'machine.h'), await exportText(project, 'c-header'));
    const main = `int main(void) { double q[ISOTROPE_LEGS]; ${body} return 0; }`;
    writeFileSync(
      join(folder, 'main.c'),
      `${before}\n#include <stdio.h>\n#include "machine.h"\n${main}\n`,
    );
    const flags = ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror'];
    execFileSync('cc', [...flags, 'main.c', '-o', 'main', '-lm'], { cwd: folder });
    const lines = execFileSync(join(folder, 'main'), { encoding: 'utf8' }).trim().split('\n');
    return lines.map((line) => line.trim().split(' ').map(Number));
  }

  it.each(['positioner', 'delta-printer', 'ball-balancer', 'camera-wrist', 'planar-3rrr'])(
    'compiles with no warning, and reproduces the test poses of %s',
    async (id) => {
      const rows = await compileAndRun(
        readExample(id),
        `for (int i = 0; i < ISOTROPE_TESTS; i++) {
          int reached = isotrope_actuators(isotrope_test_poses[i], q);
          for (int leg = 0; leg < ISOTROPE_LEGS; leg++)
            printf("%d %.12f %.12f\\n", reached, q[leg], isotrope_test_actuators[i][leg]);
        }`,
      );
      expect(rows.length).toBeGreaterThanOrEqual(15);
      for (const [reached, value, listed] of rows) {
        expect(reached).toBe(1);
        expect(value).toBeCloseTo(listed, 8);
      }
    },
  );

  it('has tables that suffice for a formula of your own, and mirrors every other servo', async () => {
    const project = withTool(readExample('servo-platform'));
    const rows = await compileAndRun(
      project,
      `isotrope_actuators(isotrope_home, q);
      for (int leg = 0; leg < 6; leg++) {
        const double *z = isotrope_leg_zero[leg], *a = isotrope_leg_axis[leg], t = q[leg] * atan(1) / 45;
        double squared = 0;
        for (int i = 0; i < 3; i++) {
          const double across = a[(i + 1) % 3] * z[(i + 2) % 3] - a[(i + 2) % 3] * z[(i + 1) % 3];
          const double elbow = isotrope_leg_base[leg][i] + isotrope_leg_crank[leg] * (z[i] * cos(t) + across * sin(t));
          squared += pow(isotrope_home[i] + isotrope_leg_platform[leg][i] - isotrope_tool[i] - elbow, 2);
        }
        printf("%.9f %.9f\\n", sqrt(squared), isotrope_command(leg, 9));
      }`,
    );
    for (const [rod] of rows) expect(rod).toBeCloseTo(150, 7);
    expect(rows.map(([, command]) => command).join()).toMatch(/^((1400,1600|1600,1400),?){3}$/);
  });

  it('takes your calibration, and says when a pose is out of reach or no number', async () => {
    const [row] = await compileAndRun(
      readExample('delta-printer'),
      `const double high[] = {0, 0, 400}, lost[] = {0, NAN, 100};
      printf("%d %d %f", isotrope_actuators(high, q), isotrope_actuators(lost, q), isotrope_command(1, 30));`,
      [
        '#define ISOTROPE_SERVO_CENTRE 2048',
        '#define ISOTROPE_SERVO_ZERO {0, 10, 0}',
        '#define ISOTROPE_SERVO_SIGN {1, -1, 1}',
        '#define ISOTROPE_SERVO_SCALE {80, 80, 80}',
      ].join('\n'),
    );
    expect(row).toEqual([0, 0, 2048 - 80 * 20]);
  });
});
