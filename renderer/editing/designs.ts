/** Changes to a project's list of designs, each keeping the study pointed at one that exists. */
import { newDesign } from '../../core/mechanisms/layouts/index.ts';
import { findDesign, homeOf, legsOf, uniqueName, unitsOf } from '../../core/project/designs.ts';
import { formatPath, InputError, refuse } from '../../core/project/input-error.ts';
import { checkProject } from '../../core/project/file/read.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Design, Project } from '../../core/project/types.ts';
import { unlessRefused } from './entry.ts';
import { setIn } from './immutable.ts';
import { starterAnalysis, starterTask } from './starters.ts';
import { retargetStudy } from './study.ts';

function append(project: Project, design: Design): Project {
  const named = { ...design, name: uniqueName(project, design.name) };
  return { ...project, designs: [...project.designs, named] };
}

function isStudied(project: Project, index: number): boolean {
  return !!project.study && findDesign(project, project.study.design) === project.designs[index];
}

/** The new design shares the project's task if it is of a family that the task was written for. */
export function addDesign(project: Project, design: Design): Project {
  const shared = append(project, design);
  const hasKin = project.designs.some((other) => other.family === design.family && !other.task);
  if (hasKin && unlessRefused(() => checkProject(shared))) return shared;
  const alone = { analysis: {}, workspace: {}, task: {}, ...design };
  const model = resolveDesign(project, alone);
  return append(project, {
    ...alone,
    analysis: starterAnalysis(model),
    task: starterTask(model),
    ...design,
  });
}

export function addLayout(project: Project, layout: string, name: string): Project {
  return addDesign(project, newDesign(layout, name, unitsOf(project)));
}

/** It shares the project's settings, unless they name parameters that it lacks. */
export function addChain(project: Project, design: Design): Project {
  const shared = unlessRefused(() => checkProject(append(project, design)));
  return shared ?? append(project, { ...design, analysis: {}, task: {} });
}

export function copyDesign(project: Project, index: number): Project {
  const design = project.designs[index];
  return append(project, { ...design, name: `${design.name} copy` });
}

export function renameDesign(project: Project, index: number, typed: string): Project {
  const name = typed.trim();
  const oldName = project.designs[index].name;
  if (name === '') refuse([], 'A design needs a name.', 'Type one, or press Esc.');
  if (name !== oldName && project.designs.some((design) => design.name === name)) {
    refuse([], 'Another design has this name.', 'Choose a different one.');
  }
  let renamed = setIn(project, ['designs', index, 'name'], name);
  if (project.study?.design === oldName) renamed = setIn(renamed, ['study', 'design'], name);
  project.runs?.forEach((run, at) => {
    if (run.design.name !== oldName) return;
    renamed = setIn(renamed, ['runs', at, 'design', 'name'], name);
    if (run.study.design) renamed = setIn(renamed, ['runs', at, 'study', 'design'], name);
  });
  return renamed;
}

export function deleteDesign(project: Project, index: number): Project {
  const rest = setIn(project, ['designs', index], undefined);
  return isStudied(project, index) ? retargetStudy(rest, rest.designs[0]) : rest;
}

/** Writes out a layout's legs, as formulas of the same parameters, so that each can be changed. */
export function freeLegs(project: Project, index: number): Project {
  const design = project.designs[index];
  if (design.layout === undefined) return project;
  const freed = { ...design, freedFrom: design.layout, legs: legsOf(design), home: homeOf(design) };
  return setIn(project, ['designs', index], setIn(freed, ['layout'], undefined));
}

/** Gives the designs one characteristic length, wherever each takes its analysis from. */
export function shareLength(project: Project, designs: Design[], length: number): Project {
  return designs.reduce((changed, design) => {
    const owner = design.analysis ? ['designs', project.designs.indexOf(design)] : [];
    return setIn(changed, [...owner, 'analysis', 'characteristicLength'], length);
  }, project);
}

const USERS: Record<string, string> = {
  constraints: 'A constraint of the study',
  maximize: 'An objective of the study',
  minimize: 'An objective of the study',
  task: 'The task',
  workspace: 'The workspace',
  analysis: 'The characteristic length',
  parameters: 'Another parameter',
  legs: 'A leg',
  home: 'The home pose',
};

/** Refuses while a formula uses it, and says which. */
export function removeParameter(project: Project, index: number, name: string): Project {
  let removed = setIn(project, ['designs', index, 'parameters', name], undefined);
  if (isStudied(project, index)) removed = setIn(removed, ['study', 'vary', name], undefined);
  try {
    checkProject(setIn(removed, ['runs'], undefined));
    return removed;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path }] = error.problems;
    const user = path.map((step) => USERS[step]).find(Boolean) ?? 'A formula';
    refuse([], `${user} uses it, at ${formatPath(path)}.`, 'Take it out of there first.');
  }
}
