import { homeOfLayout, LAYOUTS, legsOfLayout, type Layout } from '../mechanisms/layouts/index.ts';
import { quote, refuse, suggest, type Path } from './input-error.ts';
import type { Design, LegSpec, PoseSpec, Project, Settings, TaskSpec, Units } from './types.ts';

export const unitsOf = (project: Project): Units => project.units ?? 'mm';

/** The design of that name, or the first. */
export function findDesign(project: Project, name?: string, path: Path = []): Design {
  if (name === undefined) return project.designs[0];
  const design = project.designs.find((candidate) => candidate.name === name);
  if (design) return design;
  const names = project.designs.map((candidate) => candidate.name);
  refuse(path, `There is no design named ${quote(name)}.`, suggest(name, names));
}

/** `wanted`, with a number after it if a design has that name already. */
export function uniqueName(project: Project, wanted: string): string {
  const taken = new Set(project.designs.map((design) => design.name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}

export function settingsOf(project: Project, design: Design): Settings {
  return {
    analysis: design.analysis ?? project.analysis,
    workspace: design.workspace ?? project.workspace,
    task: design.task ?? project.task,
  };
}

/** Changes the task that applies to a design: its own, or else the project's. */
export function withTask(project: Project, design: Design, change: (task: TaskSpec) => TaskSpec) {
  if (!design.task) return { ...project, task: change(project.task ?? {}) };
  return replaceDesign(project, design, { ...design, task: change(design.task) });
}

export function legsOf(design: Design): LegSpec[] {
  return design.layout === undefined
    ? (design.legs ?? [])
    : legsOfLayout(design.layout, design.parameters ?? {});
}

/** What each branch is written as: a sign, or the name of a parameter. */
export function branchesOf(design: Design): unknown[] {
  return [...legsOf(design).map((leg) => leg.branch), design.links?.branch];
}

export function homeOf(design: Design): PoseSpec {
  return (
    design.home ?? (design.layout === undefined ? {} : homeOfLayout(design.layout, design.tool))
  );
}

/** What the design's layout, or the one that its legs were freed from, says of its parameters. */
export function declaredParameters({ layout, freedFrom }: Design): Layout['parameters'] {
  const id = layout ?? freedFrom;
  return id === undefined ? {} : LAYOUTS[id].parameters;
}

export function withParameters(design: Design, values: Record<string, number>): Design {
  return { ...design, parameters: { ...design.parameters, ...values } };
}

export function replaceDesign(project: Project, design: Design, changed: Design): Project {
  return { ...project, designs: project.designs.map((each) => (each === design ? changed : each)) };
}
