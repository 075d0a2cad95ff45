import { isChain, type Chain } from '../../../core/chain/model.ts';
import type { ArmRow, ChainSpec, JointSpec, OutputCoordinate } from '../../../core/chain/spec.ts';
import { checkProject } from '../../../core/project/file/read.ts';
import { resolveDesign } from '../../../core/project/resolve/design.ts';
import type { Project } from '../../../core/project/types.ts';

export const projectOf = (chain: ChainSpec) =>
  checkProject({
    format: 'isotrope',
    version: 1,
    units: 'none',
    designs: [{ name: 'Chain', family: 'chain', chain }],
  });

export const armOf = (arm: ArmRow[], coordinates: OutputCoordinate[] = ['x', 'y']) =>
  projectOf({ arm, output: { coordinates } });

export const hinge = (
  bodies: string,
  point: number[],
  more: Partial<JointSpec> = {},
): JointSpec => ({
  type: 'R',
  bodies: bodies.split(' '),
  point,
  ...more,
});

export const ball = (bodies: string, point: number[]) => hinge(bodies, point, { type: 'S' });

/** Two arms of 5 and 3, from (±4, 0) to one tip. */
export const fiveBar = (limits: Partial<JointSpec> = {}) =>
  projectOf({
    joints: [
      hinge('ground a', [-4, 0], { driven: true, ...limits }),
      hinge('a b', [0, 3], limits),
      hinge('b c', [0, 0], limits),
      hinge('c d', [0, -3], limits),
      hinge('d ground', [4, 0], { driven: true, ...limits }),
    ],
    output: { body: 'b', point: [0, 0], coordinates: ['x', 'y'] },
  });

export const RPR = {
  base: [
    [-4, -3],
    [4, -3],
    [0, 5],
  ],
  platform: [
    [-1, 0],
    [1, -1],
    [0.5, 1],
  ],
  stroke: [2.5, 6],
};

export const threeRpr = () =>
  projectOf({
    joints: RPR.base.flatMap((base, i): JointSpec[] => {
      const axis = RPR.platform[i].map((end, j) => end - base[j]);
      const [min, max] = RPR.stroke;
      const bodies = [`barrel${i}`, `rod${i}`];
      return [
        hinge(`ground barrel${i}`, base),
        { type: 'P', bodies, axis, driven: true, value: Math.hypot(...axis), min, max },
        hinge(`rod${i} platform`, RPR.platform[i]),
      ];
    }),
    output: { body: 'platform', point: [0, 0], coordinates: ['x', 'y', 'yaw'] },
  });

/** A boom of 2 on a universal joint, tied by a rod of 3 to a slider on the z axis. */
export const tiedBoom = () =>
  projectOf({
    joints: [
      hinge('ground boom', [0, 0, 0], { type: 'U', axis: [1, 0, 0], secondAxis: [0, 0, 1] }),
      ball('boom rod', [0, 2, 0]),
      ball('rod slider', [0, 0, Math.sqrt(5)]),
      {
        type: 'P',
        bodies: ['ground', 'slider'],
        axis: [0, 0, 1],
        value: 'sqrt(5)',
        min: 3,
        max: 4,
      },
    ],
    output: { body: 'boom', point: [0, 2, 0], coordinates: ['x', 'y', 'z'] },
  });

/** Five hinges through (0, 0, 1), each within 35° of where it stands. */
export const sphericalFiveBar = () => {
  const about = (bodies: string, axis: number[]) =>
    hinge(bodies, [0, 0, 1], { axis, min: -35, max: 35 });
  return projectOf({
    joints: [
      about('ground a', [1, 0, 1]),
      about('a b', [0, 1, 1]),
      about('b c', [0, 0, 1]),
      about('c d', [-1, 0, 1]),
      about('d ground', [0, -1, 1]),
    ],
    output: { body: 'b', point: [0, 0, 2], coordinates: ['x', 'y', 'z'] },
  });
};

export function chainOf(project: Project): Chain {
  const model = resolveDesign(project, project.designs[0]);
  if (!isChain(model)) throw new Error('Expected a chain.');
  return model.chain;
}
