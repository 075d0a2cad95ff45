import { findDesign } from '../project/designs.ts';
import { checkWhole, quote, refuse } from '../project/input-error.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import { isLinkage } from './model.ts';
import { reportOnLinkage, type LinkageReport } from './report.ts';

export { synthesizeLinkage } from './synthesis.ts';

export const MOST_STEPS = 36_000;

/** A four-bar's class and metrics, and its motion over a turn in `steps` equal steps. */
export function linkage(
  project: Project,
  { design: name, steps = 24 }: { design?: string; steps?: number } = {},
): LinkageReport {
  checkWhole('steps', steps, 1, MOST_STEPS);
  const design = findDesign(project, name);
  const model = resolveDesign(project, design);
  if (isLinkage(model)) return reportOnLinkage(model, steps);
  const path = ['designs', project.designs.indexOf(design), 'family'];
  const message = `${quote(design.name)} is of the ${design.family} family.`;
  refuse(path, message, 'Choose a design that is a four-bar or a spherical-four-bar.');
}
