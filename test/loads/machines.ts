import { checkProject, type Design, type Project } from '../../core/index.ts';
import type { TaskSpec, Units } from '../../core/project/types.ts';

export const G = 9.80665;
/** Half the distance between the struts of a pair, in metres. */
export const ARM = 0.1;

/**
 * Three pairs of parallel struts, along x, y and z. At home each pair alone bears one force and one
 * moment, so that every figure can be had by hand.
 */
export function crossedPairs(task: TaskSpec, actuators: Design['actuators'], units: Units = 'mm') {
  const metre = { mm: 1000, m: 1, in: 1000 / 25.4 }[units];
  const legs = [0, 1, 2].flatMap((axis) =>
    [1, -1].map((side) => {
      const platform = [0, 0, 0].with((axis + 1) % 3, side * ARM * metre);
      return {
        type: 'UPS',
        platform,
        base: platform.with(axis, -metre),
        min: metre / 2,
        max: 2 * metre,
      };
    }),
  );
  const designs = [{ name: 'Pairs', family: 'hexapod', legs, actuators }];
  return checkProject({ format: 'isotrope', version: 1, units, designs, task });
}

export function withFittings(project: Project, task: TaskSpec, actuators: Design['actuators']) {
  const designs = [{ ...project.designs[0], actuators }];
  return checkProject({ ...project, designs, task, study: undefined });
}
