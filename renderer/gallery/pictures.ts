import { drawMachine } from '../../core/analysis/drawing.ts';
import type { Drawing } from '../../core/mechanisms/parts.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Project } from '../../core/project/types.ts';

/** A project's first design at home, without its task, which would only clutter a small picture. */
export function pictureOf(project: Project): Drawing {
  return {
    ...drawMachine(resolveDesign(project, project.designs[0])),
    taskBox: null,
    taskCone: undefined,
    taskPoints: undefined,
  };
}
