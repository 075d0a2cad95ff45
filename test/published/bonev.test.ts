/** Bonev 2002, chapters 3 and 4. The expected figures were computed independently of this program. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { reachAlong } from '../../core/analysis/pose-axes.ts';
import { pose } from '../../core/index.ts';
import { rollPitchYawOf, tiltAndTorsionOf, toDegrees } from '../../core/math/angles.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import { projectOf } from '../support/cases.ts';
import { fromLayout } from './machines.ts';
import { expectNear } from './near.ts';

/** Rows of offsets are azimuth, tilt, x and y. */
const ROWS = JSON.parse(readFileSync(new URL('zero-torsion.json', import.meta.url), 'utf8'));
const WITHIN = 1e-6;

describe.each([
  ['tripod-offsets-pps', 'tripod-3rps', { rb: 1.6, rp: 1 }],
  ['tripod-offsets-pps', 'tripod-3prs', { rb: 1.6, rp: 1 }],
  ['tripod-offsets-pps', 'tripod-3rrs', { rb: 1.6, rp: 1 }],
  ['tripod-offsets-pps', 'tripod-3pps', { rb: 1.6, rp: 1 }],
  ['tripod-offsets-psp', 'tripod-3psp', { rb: 1, rp: 0.5 }],
  ['tripod-offsets-rsr', 'tripod-3rsr', { rb: 0.5, crank: 1 }],
])('%s', (id, layout, values) => {
  it(`${layout} moves sideways as it tilts, without torsion`, () => {
    const project = fromLayout(layout, values);
    expect(ROWS[id]).toHaveLength(15);
    for (const [azimuth, tilt, x, y] of ROWS[id]) {
      const { position, rotation } = pose(project, { z: 1, azimuth, tilt });
      expectNear(position[0], x, WITHIN);
      expectNear(position[1], y, WITHIN);
      expectNear(toDegrees(tiltAndTorsionOf(rotation).torsion), 0, WITHIN);
    }
  });
});

describe('tripod-tilt-and-torsion', () => {
  const project = fromLayout('linear-hexapod', {});

  it.each([0, 1, 2, 3])('rotation %d is the same in both sets of angles', (index) => {
    const row = ROWS['tripod-tilt-and-torsion'][index];
    const { azimuth, tilt, torsion, roll, pitch, yaw } = row;
    for (const angles of [
      { azimuth, tilt, torsion },
      { roll, pitch, yaw },
    ]) {
      const entries = pose(project, angles).rotation.flat();
      entries.forEach((entry, i) => expectNear(entry, row.rotation.flat()[i], WITHIN));
    }
    const read = { ...rollPitchYawOf(row.rotation), ...tiltAndTorsionOf(row.rotation) };
    // A level platform leans nowhere, which is written as an azimuth of 0.
    const wanted = { ...row, azimuth: tilt === 0 ? 0 : azimuth };
    for (const [name, value] of Object.entries(read)) {
      expectNear(toDegrees(value), wanted[name], WITHIN);
    }
  });
});

it('rotary-rus-tilt-limits: how far it tilts depends on the azimuth, and repeats every 120°', () => {
  const project = projectOf('rotary-rus-pose');
  const model = resolveDesign(project, project.designs[0]);
  for (let step = 0; step < 12; step++) {
    const level = { x: 0, y: 0, z: 100, azimuth: 30 * step - 180, tilt: 0, torsion: 0 };
    expectNear(reachAlong(model, level, 'tilt')?.[1], [20.28, 25.03, 20.28, 22.64][step % 4], 0.05);
  }
});
