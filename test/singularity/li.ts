import { checkProject } from '../../core/index.ts';
import li from './li.json' with { type: 'json' };

/** The zones of Li (2005). Each `radius` was computed independently of this program. */
export const LI_ZONES = li.zones;

/** Her 3-RPR, or the INRIA prototype. */
export function liProject(machine: string) {
  return checkProject(structuredClone(li.projects[machine as keyof typeof li.projects]));
}
