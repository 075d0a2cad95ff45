/** Keeping what a search found in the project. */
import { uniqueName, unitsOf, withParameters } from '../project/designs.ts';
import { refuse } from '../project/input-error.ts';
import type { Candidate, Design, Project, Run } from '../project/types.ts';

export function addRun(project: Project, run: Run): Project {
  return { ...project, runs: [...(project.runs ?? []), run] };
}

/** The run's design with the candidate's varied values; its other formulas stay formulas. */
export function candidateDesign(run: Run, candidate: Candidate): Design {
  const varied = Object.keys(run.study.vary).map((name) => [name, candidate.parameters[name]]);
  return withParameters(run.design, Object.fromEntries(varied) as Record<string, number>);
}

/** Appends candidate `index` of a run, counted from 0, to the project's designs. */
export function keepCandidate(project: Project, run: Run, index: number, name?: string): Project {
  const candidate = run.candidates.at(index);
  if (!candidate || index < 0) {
    const mend = `Give an index from 0 to ${run.candidates.length - 1}.`;
    refuse([], `The run has no candidate ${index}.`, mend);
  }
  if (run.units !== unitsOf(project)) {
    const message = `The run is in ${run.units}, but the project is now in ${unitsOf(project)}.`;
    refuse(['units'], message, 'Run the study again.');
  }
  const design = candidateDesign(run, candidate);
  // The design follows the project's settings again, unless they have changed since the run.
  for (const setting of ['analysis', 'workspace', 'task'] as const) {
    const [own, shared] = [design[setting] ?? {}, project[setting] ?? {}];
    if (JSON.stringify(own) === JSON.stringify(shared)) delete design[setting];
  }
  delete design.description;
  const first = candidate.feasible ? 'Optimised' : 'Nearest miss';
  const wanted = name ?? (index === 0 ? first : `Candidate ${index + 1}`);
  const kept = { ...design, name: uniqueName(project, wanted) };
  return { ...project, designs: [...project.designs, kept] };
}
