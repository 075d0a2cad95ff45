import { refuse, type Path } from '../project/input-error.ts';
import type { Formula } from '../project/types.ts';
import { compileFormula, evaluateFormula, refuseName } from './evaluate.ts';

/** The values of parameters that may refer to each other in any order. */
export function resolveParameters(
  formulas: Readonly<Record<string, Formula>>,
  path: Path,
): Record<string, number> {
  // Starting from a copy keeps the parameters in the order in which they were written.
  const values = { ...formulas };
  const underway: string[] = [];

  function resolve(name: string): void {
    const formula = values[name];
    if (typeof formula === 'number') return;
    const here = [...path, name];
    if (underway.includes(name)) {
      const cycle = [...underway.slice(underway.indexOf(name)), name].join(' → ');
      refuse(here, `The formulas form a cycle: ${cycle}.`, 'Give one of them a number.');
    }
    underway.push(name);
    for (const needed of compileFormula(formula, here).names) {
      if (!Object.hasOwn(values, needed)) refuseName(needed, formula, Object.keys(values), here);
      resolve(needed);
    }
    underway.pop();
    values[name] = evaluateFormula(formula, values as Record<string, number>, here);
  }

  for (const name of Object.keys(values)) resolve(name);
  return values as Record<string, number>;
}
