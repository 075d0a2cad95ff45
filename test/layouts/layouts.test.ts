import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkProject, evaluate, pose, type Project } from '../../core/index.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { defaultValue, LAYOUTS, newDesign } from '../../core/mechanisms/layouts/index.ts';
import { allModes, inMode } from '../../core/mechanisms/working-modes.ts';
import { legsOf, withParameters } from '../../core/project/designs.ts';
import { UNITS, type Design, type Units } from '../../core/project/types.ts';
import { fromLayout } from '../published/machines.ts';
import { projectOf } from '../support/cases.ts';
import { exampleIds, readExample } from '../support/projects.ts';

const isMachine = ({ family }: { family: string }) => FAMILIES[family].kind === 'machine';
const MACHINES = Object.values(LAYOUTS).filter(isMachine);

const alone = (design: Design, units: Units = 'mm'): Project =>
  checkProject({ format: 'isotrope', version: 1, units, designs: [design] });

describe.each(MACHINES)('the layout $id', ({ id, parameters }) => {
  const design = newDesign(id, 'New', 'mm');

  it('reaches a home that is as well conditioned in every unit', () => {
    const { dexterity } = pose(alone(design));
    expect(dexterity).toBeGreaterThan(0.3);
    for (const units of UNITS) {
      const home = pose(alone(newDesign(id, 'New', units), units));
      expect(home.blockedBy, units).toEqual([]);
      expect(home.dexterity, units).toBeCloseTo(dexterity!, 2);
    }
  });

  it('has a workspace that can be measured, and earns no warning', async () => {
    const { metrics, advice } = await evaluate(alone(design), { accuracy: 'coarse' });
    expect(metrics.workspace.volume).toBeGreaterThan(0);
    expect(advice).toEqual([]);
  });

  it('uses every parameter, optional or not', () => {
    const names = Object.keys(parameters);
    const values = Object.fromEntries(names.map((name) => [name, defaultValue(id, name, 'mm')]));
    const full = alone(withParameters(design, values)).designs[0];
    const formulas = JSON.stringify([legsOf(full).map(Object.values), LAYOUTS[id].home]);
    expect(formulas.match(/\w+/g)).toEqual(expect.arrayContaining(names));
  });
});

it.each(MACHINES.filter(({ parameters }) => 'b1' in parameters))(
  'the layout $id has eight working modes, and stays a layout in each',
  ({ id }) => {
    const designs = allModes(3).map((mode) => inMode(newDesign(id, 'New', 'mm'), mode));
    expect(designs.every(({ layout }) => layout === id)).toBe(true);
    const actuators = designs.map((design) => pose(alone(design)).actuators!.join());
    expect(new Set(actuators).size).toBe(8);
  },
);

describe('a layout is the machine that it names:', () => {
  const closeTo = (values: number[], digits = 6) => values.map((v) => expect.closeTo(v, digits));

  it('neighbouring struts of the cubic hexapod are at right angles, whatever their length', () => {
    const { jacobian, actuators } = pose(fromLayout('cubic-hexapod', { strut: 123, pivot: 40 }));
    expect(actuators).toEqual(closeTo(Array(6).fill(123)));
    const cosines = jacobian!.map((row, leg) => {
      const next = jacobian![(leg + 1) % 6];
      return row[0] * next[0] + row[1] * next[1] + row[2] * next[2];
    });
    expect(cosines).toEqual(closeTo(Array(6).fill(0)));
  });

  it('a motion base with regular frames is a hexapod with half-angles of 30°', () => {
    const sides = { baseLong: 500, baseShort: 500, topLong: 300, topShort: 300, strut: 700 };
    const base = fromLayout('motion-base', { ...sides, seat: 90 });
    const { position, actuators } = pose(base);
    expect(actuators).toEqual(closeTo(Array(6).fill(700)));
    const twin = fromLayout('linear-hexapod', { rb: 500, rp: 300, ab: 30, ap: 30, drop: 90 });
    const at = { x: 20, z: position[2], roll: 5, yaw: 8 };
    expect(pose(base, at).actuators).toEqual(closeTo(pose(twin, at).actuators!));
  });

  it('the Agile Eye is isotropic at home', () => {
    expect(pose(fromLayout('agile-eye', {})).dexterity).toBeCloseTo(1, 8);
  });

  it.each([
    ['machine-orbita-home', 'coaxial-wrist', { a1: 54 }, { roll: 7, pitch: 3, yaw: 11 }],
    [
      'machine-klipper-linear-dome',
      'linear-delta',
      { rb: 204.75, rp: 30, rod: 333 },
      { x: 30, y: -20, z: 5 },
    ],
    ['rotary-delta-pose', 'rotary-delta', { rp: 45 }, { x: 90, y: -50, z: -800 }],
    ['rotary-rotobot-pose-4.29', 'rotobot', { rp: 500, drop: 200 }, { x: 20, z: 400, roll: -10 }],
  ])('the joints of %s come from %s', (id, layout, values, at) => {
    const { actuators } = pose(projectOf(id), at);
    expect(pose(fromLayout(layout, values), at).actuators).toEqual(closeTo(actuators!, 4));
  });
});

it('the manual lists every layout with its required parameters, and every example', () => {
  const page = readFileSync(new URL('../../docs/layouts.md', import.meta.url), 'utf8');
  const rows = page.replace(/ +/g, ' ');
  for (const { id, parameters } of MACHINES) {
    const required = Object.keys(parameters).filter((name) => !parameters[name].optional);
    expect(rows).toContain(`| \`${id}\` | \`${required.join(' ')}\` |`);
  }
  for (const id of exampleIds()) {
    if (isMachine(readExample(id).designs[0])) expect(rows).toContain(`| \`${id}\` |`);
  }
});

it.each([800, -400])("measures a tripod's same workspace with a tool at z = %d", async (z) => {
  const design = newDesign('tripod-3rps', 'New', 'mm');
  const bare = await evaluate(alone(design));
  const tooled = await evaluate(alone({ ...design, tool: [0, 0, z] }));
  const apart = Math.abs(tooled.metrics.workspace.volume - bare.metrics.workspace.volume);
  expect(apart).toBeLessThan(tooled.errors.workspace.volume + bare.errors.workspace.volume);
});

it.each(MACHINES.filter(({ family }) => family !== 'spherical'))(
  'leaves the layout $id where it was when it is given a tool',
  ({ id }) => {
    const design = newDesign(id, 'New', 'mm');
    const tooled = pose(alone({ ...design, tool: [30, -20, 150] }));
    const closeToBare = pose(alone(design)).actuators.map((value) => expect.closeTo(value, 6));
    expect(tooled.actuators).toEqual(closeToBare);
  },
);
