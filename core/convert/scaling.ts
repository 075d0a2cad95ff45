/** Rewrites formulas for another unit of length. A power is the exponent of length: 3 for a volume. */
import { compileExpression } from '../expression/evaluate.ts';
import { parseExpression, type Expression } from '../expression/parse.ts';
import { printExpression } from '../expression/print.ts';
import type { Formula } from '../project/types.ts';

type Binary = Extract<Expression, { kind: 'binary' }>;

const KEEPS_POWER = ['abs', 'min', 'max'];
const DIGITS = 13;
const TYPED_DIGITS = 10;

/** A value that is a short decimal but for rounding becomes it, so that converting back restores it. */
function tidy(value: number): number {
  const short = Number(value.toPrecision(TYPED_DIGITS));
  const isShort = Math.abs(short - value) <= 10 ** (1 - DIGITS) * Math.abs(value);
  return isShort ? short : Number(value.toPrecision(DIGITS));
}

/** Undefined if it depends on any name. */
function constantOf(expression: Expression): number | undefined {
  const { names, compute } = compileExpression(expression);
  return names.length === 0 ? compute({}) : undefined;
}

export class Scaling {
  /** How many new units make an old one. */
  readonly factor: number;
  /** Of a parameter or a metric. */
  readonly powerOfName: (name: string) => number;

  constructor(factor: number, powerOfName: (name: string) => number) {
    this.factor = factor;
    this.powerOfName = powerOfName;
  }

  number(value: number, power: number): number {
    return power === 0 ? value : tidy(value * this.factor ** power);
  }

  /** A formula that needs no change stays as it was typed. */
  formula(formula: Formula, power: number): Formula {
    if (typeof formula === 'number') return this.number(formula, power);
    const expression = parseExpression(formula, []);
    const text = printExpression(this.rewrite(expression, power));
    return text === printExpression(expression) ? formula : text;
  }

  /** Undefined where a literal leaves it open: the 20 of `20*cos(a)` may be a length or not. */
  powerOf(expression: Expression): number | undefined {
    switch (expression.kind) {
      case 'number':
        return undefined;
      case 'name':
        return this.powerOfName(expression.name);
      case 'negate':
        return this.powerOf(expression.operand);
      case 'call':
        if (KEEPS_POWER.includes(expression.name)) return this.commonPower(expression.args);
        return expression.name === 'sqrt' ? this.raised(expression.args[0], 0.5) : 0;
      case 'binary':
        return this.powerOfBinary(expression);
    }
  }

  /** For terms that are added or compared. One with no literal to absorb a change decides. */
  commonPower(terms: Expression[]): number | undefined {
    const firm = terms.filter((term) => !this.absorbs(term));
    const powers = (firm.length > 0 ? firm : terms).map((term) => this.powerOf(term));
    return powers.find((power) => power) ?? powers.find((power) => power === 0);
  }

  private raised(base: Expression, exponent: number): number | undefined {
    const power = this.powerOf(base);
    return power === undefined ? undefined : power * exponent;
  }

  private powerOfBinary({ operator, left, right }: Binary): number | undefined {
    if (operator === '+' || operator === '-') return this.commonPower([left, right]);
    if (operator === '^') return this.raised(left, constantOf(right) ?? 0);
    const [first, second] = [this.powerOf(left), this.powerOf(right)];
    if (first === undefined && second === undefined) return undefined;
    return (first ?? 0) + (operator === '*' ? 1 : -1) * (second ?? 0);
  }

  /** Whether its own literals can take up any change of scale. */
  private absorbs(expression: Expression): boolean {
    if (expression.kind === 'negate') return this.absorbs(expression.operand);
    if (expression.kind !== 'binary' || expression.operator === '^') {
      return this.powerOf(expression) === undefined;
    }
    const sides = [expression.left, expression.right].map((side) => this.absorbs(side));
    return '*/'.includes(expression.operator) ? sides.includes(true) : !sides.includes(false);
  }

  /** Over the converted names, the result is `factor^power` times what the expression was. */
  private rewrite(expression: Expression, power: number): Expression {
    switch (expression.kind) {
      case 'number':
        return { ...expression, value: this.number(expression.value, power) };
      case 'name':
        return this.times(expression, power - this.powerOfName(expression.name));
      case 'negate':
        return { ...expression, operand: this.rewrite(expression.operand, power) };
      case 'call': {
        const { name, args } = expression;
        const within = (inner: number) => ({
          ...expression,
          args: args.map((arg) => this.rewrite(arg, inner)),
        });
        if (KEEPS_POWER.includes(name)) return within(power);
        if (name === 'sqrt') return within(2 * power);
        return this.times(within(name === 'atan2' ? (this.commonPower(args) ?? 0) : 0), power);
      }
      case 'binary':
        return this.rewriteBinary(expression, power);
    }
  }

  private rewriteBinary(expression: Binary, power: number): Expression {
    const { operator, left, right } = expression;
    const sides = (first: number, second: number): Expression => ({
      ...expression,
      left: this.rewrite(left, first),
      right: this.rewrite(right, second),
    });
    if (operator === '+' || operator === '-') return sides(power, power);
    if (operator === '^') {
      const exponent = constantOf(right);
      return exponent ? sides(power / exponent, 0) : this.times(sides(0, 0), power);
    }
    const sign = operator === '*' ? 1 : -1;
    const [first, second] = [this.powerOf(left) ?? 0, this.powerOf(right) ?? 0];
    const isRightPlainer = operator === '*' && right.kind === 'number' && left.kind !== 'number';
    const goesRight = this.absorbs(right) && (isRightPlainer || !this.absorbs(left));
    return goesRight ? sides(first, sign * (power - first)) : sides(power - sign * second, second);
  }

  /** Where no literal can take up the change, the formula gets a factor. */
  private times(expression: Expression, power: number): Expression {
    if (Math.abs(power) < 1e-12) return expression;
    const right = { kind: 'number', value: this.number(1, power) } as const;
    return { kind: 'binary', operator: '*', left: expression, right };
  }
}
