import { checkProject, type Project } from '../../core/index.ts';

/** Equal and parallel struts, so that a level platform reaches all between two radii. */
function parallelStruts(
  family: string,
  type: string,
  joints: number[][],
  min: number,
  max: number,
) {
  const legs = joints.map((at) => ({ type, base: at, platform: at, min, max }));
  const designs = [{ name: 'Parallel', family, legs, home: { x: (min + max) / 2 } }];
  return { format: 'isotrope', version: 1, units: 'mm', designs };
}

export function ring(min: number, max: number, keepOut?: object[]): Project {
  const project = parallelStruts(
    'planar',
    'RPR',
    [
      [1, 0],
      [0, 1],
      [-1, -1],
    ],
    min,
    max,
  );
  const designs = [{ ...project.designs[0], ...(keepOut && { keepOut }) }];
  return checkProject({ ...project, designs, workspace: { x: 'free', y: 'free', yaw: 0 } });
}

export function shell(min: number, max: number): Project {
  const joints = [0, 1, 2, 3, 4, 5].map((angle) => [Math.cos(angle), Math.sin(angle), 0]);
  const project = parallelStruts('hexapod', 'UPS', joints, min, max);
  return checkProject({ ...project, workspace: { x: 'free', y: 'free', z: 'free' } });
}
