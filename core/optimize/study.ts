/** A study with its formulas parsed and its names checked. */
import { metricsOf } from '../analysis/metrics/metrics.ts';
import { compileExpression, compileFormula, refuseName } from '../expression/evaluate.ts';
import type { Compiled } from '../expression/evaluate.ts';
import { parseComparison, type Comparison } from '../expression/parse.ts';
import { branchesOf, findDesign } from '../project/designs.ts';
import { quote, refuse, suggest, type Path } from '../project/input-error.ts';
import { checkOrder } from '../project/resolve/leg.ts';
import type { Design, Objective, Project, Study, Variation } from '../project/types.ts';
import { isContinuous } from './space.ts';

export interface Variable {
  name: string;
  variation: Variation;
}

export interface Constraint {
  text: string;
  left: Compiled;
  relation: Comparison['relation'];
  right: Compiled;
}

export interface CompiledStudy {
  design: Design;
  variables: Variable[];
  objectives: (Objective & Compiled)[];
  constraints: Constraint[];
  /** Those on parameters alone, if the search has no use for the figures of a design that misses one. */
  screens: Constraint[];
  /** The metrics that its formulas read: the only ones that the search computes. */
  metrics: string[];
  /** Those of them that rest on the worst poses of the task. */
  worstCases: string[];
  /** Whether only a design that reaches all of its task can be feasible. */
  demandsCover: boolean;
  /** Workspace figures rest on samples that fall differently for every design. */
  isNoisy: boolean;
  /** It is noisy, and has no equality but ties: no other could be held on changing samples. */
  mayResample: boolean;
  /** Its equalities, if it has no slopes and all are on parameters alone. Designs are put on them. */
  ties: Constraint[];
  /** It has some that are no ties, which the search itself must meet. */
  hasEquality: boolean;
  /** It has one objective, and quick scores that are smooth but for kinks. */
  hasSlopes: boolean;
}

/** Whether it holds the task's margin to a number that is 0 or more, whichever way it is written. */
function asksForCover({ left, relation, right }: Comparison): boolean {
  const [greater, lesser] = relation === '<=' ? [right, left] : [left, right];
  const isMargin = greater.kind === 'name' && greater.name === 'task.margin';
  return relation !== '==' && isMargin && lesser.kind === 'number';
}

/** Accepts a study that is still being written, with nothing to vary or no objective yet. */
export function compileStudy(project: Project, study: Study): CompiledStudy {
  const design = findDesign(project, study.design, ['study', 'design']);
  const parameters = Object.keys(design.parameters ?? {});
  const known = [...parameters, ...metricsOf(design.family).map((metric) => metric.id)];
  const metrics = new Set<string>();

  function checked(formula: Compiled, text: string, path: Path): Compiled {
    for (const name of formula.names) {
      if (!known.includes(name)) refuseName(name, text, known, path);
      if (!parameters.includes(name)) metrics.add(name);
    }
    return formula;
  }

  const branches = branchesOf(design);
  const variables = Object.entries(study.vary).map(([name, variation]) => {
    const path = ['study', 'vary', name];
    if (!parameters.includes(name)) {
      refuse(path, `The design has no parameter ${quote(name)}.`, suggest(name, parameters));
    }
    if (Array.isArray(variation)) checkOrder(variation[0], variation[1], path);
    if (isContinuous({ name, variation }) && branches.includes(name)) {
      refuse(path, 'A branch is -1 or 1, with nothing between.', 'Write { "choices": [-1, 1] }.');
    }
    return { name, variation };
  });

  const objectives = (['maximize', 'minimize'] as const).flatMap((sense) =>
    (study[sense] ?? []).map((formula, index) => {
      const path = ['study', sense, index];
      return { formula, sense, ...checked(compileFormula(formula, path), formula, path) };
    }),
  );

  let demandsCover = false;
  const constraints = (study.constraints ?? []).map((text, index) => {
    const path = ['study', 'constraints', index];
    const comparison = parseComparison(text, path);
    demandsCover ||= asksForCover(comparison);
    const [left, right] = [comparison.left, comparison.right].map((side) =>
      checked(compileExpression(side), text, path),
    );
    return { text, left, relation: comparison.relation, right };
  });

  const worstCases = [...metrics].filter((id) => id.startsWith('task.') && id !== 'task.gci');
  const isNoisy = [...metrics].some((id) => id.startsWith('workspace.') && id !== 'workspace.peak');
  // A count of samples moves in steps.
  const hasSteps = (id: string) =>
    id.startsWith('workspace.') || id === 'task.coverage' || (id === 'task.gci' && !demandsCover);
  const isOnParameters = ({ left, right }: Constraint) =>
    [...left.names, ...right.names].every((name) => parameters.includes(name));
  const hasSlopes =
    objectives.length === 1 && variables.some(isContinuous) && ![...metrics].some(hasSteps);
  const equalities = constraints.filter(({ relation }) => relation === '==');
  const ties = !hasSlopes && equalities.every(isOnParameters) ? equalities : [];
  const hasEquality = equalities.length > ties.length;
  const mayResample = isNoisy && !hasEquality;
  return {
    design,
    variables,
    objectives,
    constraints,
    screens: mayResample ? constraints.filter(isOnParameters) : [],
    metrics: [...metrics],
    worstCases,
    demandsCover,
    isNoisy,
    mayResample,
    ties,
    hasEquality,
    hasSlopes,
  };
}
