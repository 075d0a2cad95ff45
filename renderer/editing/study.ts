/** Changes to a project's study. */
import type { Goal } from '../../core/optimize/goals.ts';
import { checkProject } from '../../core/project/file/read.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Design, Objective, Project, Study } from '../../core/project/types.ts';
import { unlessRefused } from './entry.ts';
import { setIn } from './immutable.ts';
import { starterStudy } from './starters.ts';

export const EMPTY_STUDY: Study = { vary: {}, certify: true };

export function objectivesOf(study: Study): Objective[] {
  return (['maximize', 'minimize'] as const).flatMap((sense) =>
    (study[sense] ?? []).map((formula) => ({ sense, formula })),
  );
}

export function withObjectives(study: Study, objectives: Objective[]): Study {
  const formulas = (sense: Objective['sense']) =>
    objectives.filter((each) => each.sense === sense).map((each) => each.formula);
  return { ...study, maximize: formulas('maximize'), minimize: formulas('minimize') };
}

export function hasGoal(study: Study, { sense, formula }: Objective): boolean {
  return study[sense]?.includes(formula) ?? false;
}

/** What a constraint bounds: its text up to the comparison. */
function bounded(constraint: string): string {
  return constraint.split(/[<>=]/)[0].trim();
}

/** A goal brings its constraints, but never over one that the user has set on the same thing. */
export function addGoal(study: Study, goal: Goal): Study {
  const present = study.constraints ?? [];
  const missing = goal.constraints.filter((each) => !present.map(bounded).includes(bounded(each)));
  return {
    ...withObjectives(study, [...objectivesOf(study), goal]),
    constraints: [...present, ...missing],
  };
}

export function removeGoal(study: Study, { sense, formula }: Objective): Study {
  return { ...study, [sense]: study[sense]?.filter((each) => each !== formula) };
}

/** Points the study at another design, starting afresh only if it does not fit that one. */
export function retargetStudy(project: Project, design: Design): Project {
  const study = project.study ?? EMPTY_STUDY;
  const { parameters } = resolveDesign(project, design);
  const moved = { ...project, study: { ...study, design: design.name } };
  const fits =
    Object.keys(study.vary).every((name) => name in parameters) &&
    unlessRefused(() => checkProject(setIn(moved, ['runs'], undefined)));
  return fits ? moved : { ...project, study: starterStudy(project, design) };
}
