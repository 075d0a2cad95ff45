import { checkProject, type Project } from '../../core/index.ts';
import { sizeOf } from '../../core/mechanisms/geometry.ts';
import { LAYOUTS, newDesign } from '../../core/mechanisms/layouts/index.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { isTranslation } from '../../core/project/coordinates.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import type { Design, MotionSpec, TaskSpec } from '../../core/project/types.ts';
import { strutStage } from '../support/projects.ts';

export const MACHINE_LAYOUTS = Object.keys(LAYOUTS).filter(
  (id) => FAMILIES[LAYOUTS[id].family].kind === 'machine',
);

export const modelOf = (project: Project) => resolveMachine(project, project.designs[0]);

/** A layout shaken a little on every axis at once. */
export function shaken(layout: string, task: TaskSpec = {}): Project {
  const designs = [newDesign(layout, layout, 'mm')];
  const still: Project = { format: 'isotrope', version: 1, designs };
  const { family, machine } = modelOf(still);
  const each = (value: (name: string, i: number) => number) =>
    Object.fromEntries(family.coordinates.map((name, i) => [name, value(name, i)]));
  const motion: MotionSpec = {
    shape: 'sine',
    amplitude: each((name) => (isTranslation(name) ? sizeOf(machine) / 50 : 3)),
    phase: each((_, i) => 70 * i),
    frequency: [2, 3],
    duration: 0.5,
  };
  return checkProject({ ...still, task: { motion, ...task } });
}

/** Three struts, each 500 long at home, and singular at a yaw of 90° or -90°. */
export function stage(motion: MotionSpec, task: TaskSpec = {}, changes: Partial<Design> = {}) {
  const project = strutStage({ task: { motion, ...task }, study: undefined });
  return checkProject({ ...project, designs: [{ ...project.designs[0], ...changes }] });
}

/** The same struts with no limit that matters. */
export const LONG_STRUTS = {
  legs: strutStage().designs[0].legs!.map((leg) => ({ ...leg, min: 1, max: 5000 })),
};
