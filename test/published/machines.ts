/** The machines of the papers, built from layouts and scaled as their authors scale them. */
import { EFFORTS, measureModel } from '../../core/analysis/metrics/measure-model.ts';
import { LAYOUTS, newDesign } from '../../core/mechanisms/layouts/index.ts';
import { withParameters } from '../../core/project/designs.ts';
import { checkProject } from '../../core/project/file/read.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Project } from '../../core/project/types.ts';

type Values = Record<string, number>;

export function fromLayout(
  layout: keyof typeof LAYOUTS,
  values: Values,
  rest: Partial<Project> = {},
): Project {
  const designs = [withParameters(newDesign(layout, 'Design', 'mm'), values)];
  return checkProject({ format: 'isotrope', version: 1, units: 'none', designs, ...rest });
}

/** Gosselin's base triangle has sides of 1, and that is also his characteristic length. */
const planar = (layout: string) => (values: Values, rest?: Partial<Project>) =>
  fromLayout(
    layout,
    { rb: 1 / Math.sqrt(3), turn: 0, ...values },
    { analysis: { characteristicLength: 1 }, ...rest },
  );

export const planarRrr = planar('planar-3rrr');
export const planarRpr = planar('planar-3rpr');

export const wrist = (a1: number, a2: number) => fromLayout('coplanar-wrist', { a1, a2 });

export const inLinearInvariants = (project: Project): Project => ({
  ...project,
  analysis: { measure: 'linear-invariants' },
});

export const positioner = (rp: number, lmax: number) =>
  fromLayout(
    'tripod-3rps',
    { rb: 1, rp, h: 0.7 * lmax, lmin: lmax / 2, lmax },
    { analysis: { positioner: true } },
  );

/** One metric alone, which is much quicker than all of them. `accuracy` is a share of a volume. */
export function measure(project: Project, metric: string, accuracy = 0.002) {
  const effort = {
    ...EFFORTS.full,
    wants: (id: string) => id === metric,
    tolerance: { volume: accuracy, mean: accuracy / 4 },
  };
  return measureModel(resolveDesign(project, project.designs[0]), effort, 'double').figures[metric];
}
