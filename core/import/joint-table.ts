/** What was imported, as a table to hold against the file. */
import { evaluateFormula } from '../expression/evaluate.ts';
import { legsOf } from '../project/designs.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Formula, Project } from '../project/types.ts';

const TITLES = ['Leg', 'Base x', 'y', 'z', 'Platform x', 'y', 'z', 'Min', 'Max'];

/** Of the first design. A cell is empty where a leg has no such value. */
export function jointTable(project: Project): { titles: string[]; rows: string[][] } {
  const [design] = project.designs;
  const { parameters } = resolveDesign(project, design);
  const point = (given: unknown) =>
    [0, 1, 2].map((axis) => (given as Formula[] | undefined)?.[axis]);
  const cell = (formula?: Formula) =>
    formula === undefined ? '' : String(Number(evaluateFormula(formula, parameters).toFixed(6)));
  const rows = legsOf(design).map(({ base, platform, min, max }, i) =>
    [i + 1, ...point(base), ...point(platform), min as Formula, max as Formula].map(cell),
  );
  return { titles: TITLES, rows };
}
