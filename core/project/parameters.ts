import type { Quantity } from '../analysis/results.ts';
import { resolveParameters } from '../expression/parameters.ts';
import { branchesOf, declaredParameters } from './designs.ts';
import { inferQuantities } from './quantities.ts';
import type { Design } from './types.ts';

export interface ParameterInfo {
  name: string;
  label: string;
  help: string;
  quantity: Quantity;
  /** A sensible span for a slider, or for a study to begin with. */
  range?: [number, number];
  choices?: number[];
}

function rangeAbout(value: number, quantity: Quantity): [number, number] | undefined {
  if (quantity === 'angle') return [Math.round(value) - 45, Math.round(value) + 45];
  if (value === 0) return undefined;
  const ends = [value * 0.5, value * 1.5].map((end) => Number(end.toPrecision(2)));
  return [Math.min(...ends), Math.max(...ends)];
}

export function describeParameters(design: Design): ParameterInfo[] {
  const declared = declaredParameters(design);
  const quantities = inferQuantities(design);
  const branches = branchesOf(design);
  const values = resolveParameters(design.parameters ?? {}, ['parameters']);
  return Object.entries(values).map(([name, value]) => {
    const known = Object.hasOwn(declared, name) ? declared[name] : undefined;
    const quantity = quantities.get(name) ?? 'number';
    const choices = known?.choices ?? (branches.includes(name) ? [-1, 1] : undefined);
    const range = choices ? undefined : (known?.range ?? rangeAbout(value, quantity));
    return { name, label: known?.label ?? name, help: known?.help ?? '', quantity, range, choices };
  });
}
