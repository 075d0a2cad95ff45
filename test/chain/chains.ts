import { readFileSync } from 'node:fs';
import type { ArmRow, ChainSpec, OutputSpec } from '../../core/chain/spec.ts';
import { checkProject, type Design, type Project } from '../../core/index.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';

/** Published cases, with figures computed independently of this program, by their ids. */
export const CASES = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));

export function chainProject(chain: ChainSpec, more: Partial<Design> = {}): Project {
  const designs = [{ name: 'Chain', family: 'chain', chain, ...more }];
  return checkProject({ format: 'isotrope', version: 1, designs });
}

export const armProject = (arm: ArmRow[], output?: OutputSpec, more?: Partial<Design>) =>
  chainProject({ arm, output }, more);

export const modelOf = (project: Project) => resolveDesign(project, project.designs[0]);

export const inputsOf = (values: number[], arm: ArmRow[] = []) =>
  Object.fromEntries(
    values.map((value, i) => [`${arm[i]?.type === 'P' ? 'd' : 'q'}${i + 1}`, value]),
  );

/** The widest gap between two lists of angles in degrees, whole turns aside. */
export const anglesApart = (a: number[], b: number[]) =>
  Math.max(...a.map((angle, i) => Math.abs(angle - b[i] - 360 * Math.round((angle - b[i]) / 360))));
