/** The design that is being rearranged, as it stands and as it is before its slides. */
import { findDesign } from '../project/designs.ts';
import { refuse, type Path } from '../project/input-error.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import { correspondenceOf, requireRegular } from './correspondence.ts';

export interface DesignChoice {
  /** The first, if left out. */
  design?: string;
}

export function subjectOf(project: Project, choice: DesignChoice) {
  const design = findDesign(project, choice.design);
  const path: Path = ['designs', project.designs.indexOf(design)];
  const model = resolveMachine(project, design);
  const unslid = resolveMachine(project, { ...design, slides: [] }, path);
  const [present, start] = [model, unslid].map(({ machine }) => correspondenceOf(machine, path));
  return {
    design,
    model,
    path,
    present,
    /** Slides are measured from its legs. */
    start,
  };
}

export type Subject = ReturnType<typeof subjectOf>;

/** For a change to the slides, which needs no more than that the legs be sound before them. */
export function slidingSubject(project: Project, choice: DesignChoice): Subject {
  const subject = subjectOf(project, choice);
  requireRegular(subject.start, subject.path);
  return subject;
}

export function checkLeg(leg: number | undefined): asserts leg is number {
  if (leg !== undefined && Number.isInteger(leg) && leg >= 1 && leg <= 6) return;
  const message = leg === undefined ? 'No leg is named.' : `There is no leg ${leg}.`;
  refuse(['leg'], message, 'Give a number from 1 to 6.');
}
