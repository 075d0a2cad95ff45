/** Changes to a project's study. */
import type { Goal } from '../../core/optimize/goals.ts';
import { compileStudy } from '../../core/optimize/study.ts';
import { findDesign } from '../../core/project/designs.ts';
import { describeParameters } from '../../core/project/parameters.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Design, Objective, Project, Study, Variation } from '../../core/project/types.ts';
import { unlessRefused } from './entry.ts';
import { starterStudy, starterVariation } from './starters.ts';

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

/** Those of the study's that the design has. A range that misses its value is drawn about it afresh. */
function variationsFor(project: Project, design: Design, { vary }: Study): Study['vary'] {
  const { parameters } = resolveDesign(project, design);
  const known = new Map(describeParameters(design).map((info) => [info.name, info]));
  const entries = Object.entries(vary).flatMap(([name, variation]): [string, Variation][] => {
    const [info, value] = [known.get(name), parameters[name]];
    if (!info) return [];
    const isAstray =
      Array.isArray(variation) && (!!info.choices || value < variation[0] || value > variation[1]);
    return [[name, isAstray ? starterVariation(info, value) : variation]];
  });
  return Object.fromEntries(entries);
}

/** Points the study at another design, keeping what applies to it. A list left empty starts afresh. */
export function retargetStudy(project: Project, design: Design): Project {
  const study = project.study ?? EMPTY_STUDY;
  const fits = (part: Partial<Study>) =>
    unlessRefused(() => compileStudy(project, { design: design.name, vary: {}, ...part }));
  const former = unlessRefused(() => findDesign(project, study.design));
  const isAlike = former?.family === design.family && former.layout === design.layout;
  const moved = { ...study, design: design.name };
  if (isAlike && fits(moved)) return { ...project, study: moved };

  const starter = starterStudy(project, design);
  const vary = variationsFor(project, design, study);
  const sought = objectivesOf(study).filter(({ formula }) => fits({ maximize: [formula] }));
  const kept = {
    ...moved,
    vary: Object.keys(vary).length > 0 ? vary : starter.vary,
    constraints: study.constraints?.filter((text) => fits({ constraints: [text] })) ?? [],
  };
  const objectives = sought.length > 0 ? sought : objectivesOf(starter);
  return { ...project, study: withObjectives(kept, objectives) };
}

/** The objectives, constraints and varied parameters that `before` has and `after` lacks. */
export function lostFrom(before: Study, after: Study): string[] {
  const partsOf = (study: Study) => [
    ...objectivesOf(study).map(({ formula }) => formula),
    ...(study.constraints ?? []),
    ...Object.keys(study.vary),
  ];
  return [...new Set(partsOf(before))].filter((part) => !partsOf(after).includes(part));
}
