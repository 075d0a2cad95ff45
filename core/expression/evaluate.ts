import { quote, refuse, suggest, type Path } from '../project/input-error.ts';
import type { Formula } from '../project/types.ts';
import { CONSTANTS, FUNCTIONS, type FormulaFunction } from './functions.ts';
import { parseExpression, type Expression, type Operator } from './parse.ts';

export type Scope = Readonly<Record<string, number>>;
type Compute = (scope: Scope) => number;

export interface Compiled {
  /** The parameters and metrics that it reads. */
  names: string[];
  /** NaN where it has no value. The scope must hold all of `names`. */
  compute: Compute;
}

const OPERATORS: Record<Operator, (left: Compute, right: Compute) => Compute> = {
  '+': (left, right) => (scope) => left(scope) + right(scope),
  '-': (left, right) => (scope) => left(scope) - right(scope),
  '*': (left, right) => (scope) => left(scope) * right(scope),
  '/': (left, right) => (scope) => left(scope) / right(scope),
  '^': (left, right) => (scope) => left(scope) ** right(scope),
};

function closureFor(expression: Expression, names: Set<string>): Compute {
  switch (expression.kind) {
    case 'number':
      return () => expression.value;
    case 'name': {
      const { name } = expression;
      const constant = CONSTANTS.get(name);
      if (constant !== undefined) return () => constant;
      names.add(name);
      return (scope) => scope[name];
    }
    case 'negate': {
      const operand = closureFor(expression.operand, names);
      return (scope) => -operand(scope);
    }
    case 'binary': {
      const { operator, left, right } = expression;
      return OPERATORS[operator](closureFor(left, names), closureFor(right, names));
    }
    case 'call': {
      const { compute } = FUNCTIONS.get(expression.name) as FormulaFunction;
      const args = expression.args.map((arg) => closureFor(arg, names));
      if (args.length === 1) return (scope) => compute(args[0](scope));
      return (scope) => compute(...args.map((arg) => arg(scope)));
    }
  }
}

export function compileExpression(expression: Expression): Compiled {
  const names = new Set<string>();
  const compute = closureFor(expression, names);
  return { names: [...names], compute };
}

const MOST_CACHED = 10_000;
const cache = new Map<string, Compiled>();

/** Cached, because a search evaluates the same formulas for every design that it tries. */
export function compileFormula(text: string, path: Path): Compiled {
  let compiled = cache.get(text);
  if (!compiled) {
    compiled = compileExpression(parseExpression(text, path));
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(text, compiled);
  }
  return compiled;
}

export function refuseName(name: string, text: string, known: string[], path: Path): never {
  const mend = known.length > 0 ? suggest(name, known) : 'Add it to the design\'s "parameters".';
  const where = text.trim() === name ? '' : ` in ${quote(text)}`;
  refuse(path, `The name ${quote(name)}${where} is unknown.`, mend);
}

export function evaluateFormula(formula: Formula, parameters: Scope, path: Path = []): number {
  if (typeof formula === 'number') return formula;
  const { names, compute } = compileFormula(formula, path);
  for (const name of names) {
    if (!Object.hasOwn(parameters, name)) refuseName(name, formula, Object.keys(parameters), path);
  }
  const value = compute(parameters);
  if (!Number.isFinite(value)) {
    const mend = 'Look for a division by 0, the root of a negative, or asin or acos beyond 1.';
    refuse(path, `${quote(formula)} has no finite value.`, mend);
  }
  return value;
}
