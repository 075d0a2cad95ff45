import { checkProject, type Design, type Project } from '../../core/index.ts';

export const projectWith = (design: Design, rest: Partial<Project> = {}) =>
  checkProject({ format: 'isotrope', version: 1, units: 'none', designs: [design], ...rest });

/** `sizes` are ground, input, coupler and output, which become the parameters a1 to a4. */
export function fourBar(family: string, sizes: (number | string)[], branch = 1): Design {
  return {
    name: 'Linkage',
    family,
    parameters: Object.fromEntries(sizes.map((size, i) => [`a${i + 1}`, size])),
    links: { ground: 'a1', input: 'a2', coupler: 'a3', output: 'a4', branch },
  };
}

export const planar = (...sizes: number[]) => projectWith(fourBar('four-bar', sizes));
export const spherical = (...sizes: number[]) => projectWith(fourBar('spherical-four-bar', sizes));
