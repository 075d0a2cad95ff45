import { checkProject, type Project } from '../../core/index.ts';
import type { Random } from '../../core/math/random.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { isTranslation } from '../../core/project/coordinates.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import { casesOf, poseOfCase } from './cases.ts';

export const KINDS = Object.values(FAMILIES).flatMap((family) =>
  Object.values(family.legTypes).flatMap((type) => {
    const drives = 'drive' in type.fields ? [1, 2, 3] : [undefined];
    return drives.map((drive) => ({ family: family.id, type: type.name, drive }));
  }),
);

/** A published machine with that leg, knocked out of symmetry, and a small task about a pose. */
export function specimen({ family, type, drive }: (typeof KINDS)[number], random: Random): Project {
  const source = casesOf('pose').find(({ id, project: { designs } }) => {
    const [design] = designs;
    const isOfType = design.family === family && design.legs.every((leg) => leg.type === type);
    return isOfType && !/singular|degenerate/.test(id) && !id.includes('isotropic');
  });
  const project: Project = structuredClone(source.project);
  const [design] = project.designs;
  const length = Number(resolveMachine(project, design).machine.characteristicLength);
  const size = family === 'delta' ? 50 : length;
  const nudge = (formula) => `${formula} + ${(0.05 * size * random.normal()).toFixed(9)}`;
  design.legs.forEach((leg, i) => {
    leg.base = leg.base.map(nudge);
    const mirrored = [leg.base[0], leg.base[1], `-(${leg.base[2]})`];
    leg.platform = type === 'RSR' ? mirrored : leg.platform.map(nudge);
    if (drive && i === 0) Object.assign(leg, { drive, min: -1e4, max: 1e4 });
  });
  if (family !== 'spherical') design.tool = [0, 0, 0].map(nudge);
  const region = Object.entries(poseOfCase(source)).map(([name, at]) => {
    const half = isTranslation(name) ? 0.03 * size : 3;
    return [name, [at - half, at + half]];
  });
  const norm = random.uniform() < 0.5 ? 'frobenius' : 'spectral';
  const changed = { task: { region: Object.fromEntries(region) }, study: undefined };
  return checkProject({ ...project, ...changed, analysis: { ...project.analysis, norm } });
}
