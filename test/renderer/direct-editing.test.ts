import { describe, expect, it } from 'vitest';
import { drawMachine } from '../../core/analysis/drawing.ts';
import { checkProject, pose } from '../../core/index.ts';
import { distance, subtract, type Vector } from '../../core/math/vector.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { defaultValue, LAYOUTS } from '../../core/mechanisms/layouts/index.ts';
import { withParameters } from '../../core/project/designs.ts';
import { describeParameters } from '../../core/project/parameters.ts';
import { resolveDesign, resolveMachine } from '../../core/project/resolve/design.ts';
import type { Project } from '../../core/project/types.ts';
import { dimensionOf } from '../../core/scene/find-dimension.ts';
import { handlesOf } from '../../core/scene/geometry/markers.ts';
import { freeLegs } from '../../renderer/editing/designs.ts';
import { moveJointAlone, moveJointByParameters } from '../../renderer/editing/joints.ts';
import { retypeLegs } from '../../renderer/editing/legs.ts';
import { bareProject } from '../../renderer/editing/starters.ts';
import { readExample } from '../support/projects.ts';

const drawingOf = (project: Project) => drawMachine(resolveDesign(project, project.designs[0]));
const jointsOf = (project: Project, field: 'base' | 'platform') =>
  resolveMachine(project, project.designs[0]).machine.legs.map(
    (leg) => leg.values[field] as Vector,
  );
const near = (values: readonly number[]) => values.map((value) => expect.closeTo(value, 6));
const polar = (radius: number, degrees: number, z = 0): Vector => {
  const radians = (degrees * Math.PI) / 180;
  return [radius * Math.cos(radians), radius * Math.sin(radians), z];
};

describe('dragging a joint', () => {
  const positioner = readExample('positioner');
  const towards = (target: Vector) => {
    const by = subtract(target, jointsOf(positioner, 'platform')[1]);
    return { design: 0, leg: 1, field: 'platform', by, size: 300 } as const;
  };

  it('finds the radius and the half-angle of the place that it is dragged to', () => {
    const [moved] = moveJointByParameters(positioner, towards(polar(150, 31, -60))).designs;
    expect(moved).toEqual(withParameters(positioner.designs[0], { rp: 150, ap: 31 }));
  });

  it('stops a half-angle at the end of its range, and a radius short of the centre', () => {
    const dragged = (to: Vector) => moveJointByParameters(positioner, towards(to)).designs[0];
    expect(dragged(polar(200, -60, -60)).parameters).toMatchObject({ ap: 0, rp: 100 });
    expect(dragged(polar(200, 200, -60)).parameters!.rp).toBeGreaterThan(0);
  });

  it.each(Object.keys(LAYOUTS))('keeps %s a layout, and follows a drag outwards', (id) => {
    const project = bareProject(id);
    const drawing = drawingOf(project);
    for (const { leg, field } of handlesOf(drawing)) {
      const [x, y, z] = jointsOf(project, field)[leg - 1];
      const move = { design: 0, leg: leg - 1, field, size: drawing.size };
      const moved = moveJointByParameters(project, { ...move, by: [x / 10, y / 10, 0] });
      const target: Vector = [1.1 * x, 1.1 * y, z];
      expect(checkProject(moved).designs[0].layout).toBe(id);
      expect(distance(jointsOf(moved, field)[leg - 1], target)).toBeLessThan(Math.hypot(x, y) / 12);
    }
  });

  it('without symmetry moves that joint and no other, and the parameters keep their labels', () => {
    const moved = checkProject(moveJointAlone(positioner, towards([150, 90, -60])));
    expect(moved.designs[0].legs![1].platform).toEqual([150, 90, '-drop']);
    expect(jointsOf(moved, 'platform')).toEqual(
      jointsOf(positioner, 'platform').with(1, [150, 90, -60]),
    );
    expect(describeParameters(moved.designs[0])).toEqual(describeParameters(positioner.designs[0]));
  });
});

describe('the dimension of a parameter', () => {
  const positioner = readExample('positioner');
  const shown = (name: string, options = {}, project = positioner) =>
    dimensionOf(project, project.designs[0], name, options);

  it('runs between the points that the parameter is about', () => {
    const radius = { from: near([0, 0, 0]), to: near(polar(300, 48)), label: 'rb = 300 mm' };
    expect(shown('rb', { leg: 1 })).toEqual(radius);
    expect(shown('h')).toMatchObject({ from: near([0, 0, 0]), to: near([0, 0, 430]) });
    expect(shown('ap')).toMatchObject({
      from: near([200, 0, 370]),
      vertex: near([0, 0, 370]),
      to: near(polar(200, -12, 370)),
    });
    expect(shown('baseCone')?.vertex).toEqual(near(polar(300, -48)));
  });

  it('is not fooled by another distance that happens to be equal', () => {
    const designs = [withParameters(positioner.designs[0], { rp: 300 })];
    expect(shown('rp', {}, { ...positioner, designs })?.from).toEqual(near([0, 0, 370]));
  });

  it('is not drawn where the machine does not show it', () => {
    expect(shown('h', { pose: { z: 400 } })).toBeNull();
    expect(shown('b1', {}, readExample('planar-3rrr'))).toBeNull();
  });

  it('is found for nearly every length and angle of every layout, freed or not', () => {
    const missing = Object.values(LAYOUTS).flatMap(({ id, parameters }) => {
      const bare = bareProject(id);
      const names = Object.keys(parameters).filter(
        (name) => parameters[name].quantity !== 'number',
      );
      const values = names.map(
        (name) => [name, (name !== 'drop' && defaultValue(id, name, 'mm')) || 7] as const,
      );
      const designs = [withParameters(bare.designs[0], Object.fromEntries(values))];
      const project = freeLegs({ ...bare, designs }, 0);
      return names.filter((name) => !shown(name, {}, project)).map((name) => `${id} ${name}`);
    });
    // These measure nothing that is drawn: an imaginary cube, and the least gap between sliders.
    expect(missing).toEqual(['cubic-hexapod edge', 'cubic-hexapod pivot', 'rotobot gap']);
  });

  it.each(['quick-return', 'spherical-four-bar'])('is found for the links of %s', (id) => {
    const project = readExample(id);
    const links = Object.values(project.designs[0].links!).filter(
      (link) => typeof link === 'string',
    );
    expect(links.length).toBeGreaterThan(2);
    for (const name of links) expect(shown(name, {}, project), name).not.toBeNull();
  });
});

describe('changing the type of all legs', () => {
  const types = Object.keys(FAMILIES.tripod.legTypes);

  it.each(types)('leads from a 3-%s tripod to every other, each of which reaches home', (from) => {
    const project = freeLegs(bareProject(`tripod-3${from.toLowerCase()}`), 0);
    for (const type of types) {
      const changed = checkProject(retypeLegs(project, { design: 0, legs: [0, 1, 2] }, type));
      expect(changed.designs[0].legs!.map((leg) => leg.type)).toEqual([type, type, type]);
      expect(pose(changed).reachable, type).toBe(true);
    }
  });
});
