/** A working mode is one branch for each leg that has two. */
import { evaluateFormula } from '../expression/evaluate.ts';
import { resolveParameters } from '../expression/parameters.ts';
import { homeOf, legsOf } from '../project/designs.ts';
import type { Design, Formula, Variation } from '../project/types.ts';
import { FAMILIES } from './families.ts';

/** The legs, counted from 0, whose design names a branch. */
export function branchedLegs(design: Design): number[] {
  const { legTypes } = FAMILIES[design.family];
  return legsOf(design).flatMap(({ type, branch }, index) =>
    'branch' in legTypes[type].fields && branch !== undefined ? [index] : [],
  );
}

/** Every combination of signs, all +1 first. */
export function allModes(legCount: number): number[][] {
  return Array.from({ length: 2 ** legCount }, (_, code) =>
    Array.from({ length: legCount }, (_leg, i) => ((code >> (legCount - 1 - i)) & 1 ? -1 : 1)),
  );
}

export const modeName = (mode: number[]) => mode.map((sign) => (sign > 0 ? '+' : '-')).join('');

export function modeOf(design: Design): number[] {
  const legs = legsOf(design);
  const scope = resolveParameters(design.parameters ?? {}, ['parameters']);
  return branchedLegs(design).map((index) => evaluateFormula(legs[index].branch as Formula, scope));
}

/** The parameter that sets each branch, if each has one of its own. */
function branchParameters(design: Design): string[] | null {
  const legs = legsOf(design);
  const names = branchedLegs(design).map((index) => legs[index].branch);
  const isParameter = (name: unknown) =>
    typeof name === 'string' && Object.hasOwn(design.parameters ?? {}, name);
  return names.every(isParameter) && new Set(names).size === names.length
    ? (names as string[])
    : null;
}

function withBranches(design: Design, branches: Formula[]): Design {
  const branched = branchedLegs(design);
  const legs = legsOf(design).map((leg, index) =>
    branched.includes(index) ? { ...leg, branch: branches[branched.indexOf(index)] } : leg,
  );
  const freed = { ...design, legs, home: homeOf(design) };
  delete freed.layout;
  return freed;
}

/** The design in another mode. It keeps its layout if that has a parameter for each branch. */
export function inMode(design: Design, mode: number[]): Design {
  const names = branchParameters(design);
  if (!names) return withBranches(design, mode);
  const signs = Object.fromEntries(names.map((name, i) => [name, mode[i]]));
  return { ...design, parameters: { ...design.parameters, ...signs } };
}

/** Gives each branch a parameter, set to `mode`, and returns what lets a study vary them all. */
export function withModeVariable(
  design: Design,
  mode: number[],
): { design: Design; vary: Record<string, Variation> } {
  const existing = branchParameters(design);
  const names =
    existing ??
    branchedLegs(design).map((index) => {
      let name = `branch${index + 1}`;
      while (Object.hasOwn(design.parameters ?? {}, name)) name += '_';
      return name;
    });
  const signs = Object.fromEntries(names.map((name, i) => [name, mode[i]]));
  const freed = existing ? design : withBranches(design, names);
  return {
    design: { ...freed, parameters: { ...design.parameters, ...signs } },
    vary: Object.fromEntries(names.map((name) => [name, { choices: [-1, 1] }])),
  };
}
