/** Works out whether each parameter of a design is a length or an angle, from how it is used. */
import type { Quantity } from '../analysis/results.ts';
import { parseExpression, type Expression } from '../expression/parse.ts';
import { declaredParameters } from './designs.ts';
import { usesIn } from './formulas.ts';
import type { Design, Formula } from './types.ts';

const TAKES_ANGLE = ['sin', 'cos', 'tan'];
const KEEPS_QUANTITY = ['abs', 'min', 'max'];

class Inference {
  readonly known = new Map<string, Quantity>();

  /** Records what follows from `expression` being of `quantity`, which may be unknown. */
  expect(expression: Expression, quantity: Quantity | undefined): void {
    if (expression.kind === 'name') {
      if (quantity && !this.known.has(expression.name)) this.known.set(expression.name, quantity);
    } else if (expression.kind === 'negate') {
      this.expect(expression.operand, quantity);
    } else if (expression.kind === 'call' && expression.name === 'sqrt') {
      this.expectSquares(expression.args[0], quantity);
    } else if (expression.kind === 'call') {
      const kept = KEEPS_QUANTITY.includes(expression.name) ? quantity : undefined;
      const wanted = TAKES_ANGLE.includes(expression.name) ? 'angle' : kept;
      for (const arg of expression.args) this.expect(arg, wanted);
    } else if (expression.kind === 'binary') {
      const { operator, left, right } = expression;
      const isSum = operator === '+' || operator === '-';
      const leftCarries = isSum || (operator !== '^' && this.isRatio(right));
      const rightCarries = isSum || (operator === '*' && this.isRatio(left));
      this.expect(left, leftCarries ? quantity : undefined);
      this.expect(right, rightCarries ? quantity : undefined);
    }
  }

  /** Under a root, as in sqrt(rod^2 - reach^2). */
  private expectSquares(expression: Expression, quantity: Quantity | undefined): void {
    if (expression.kind !== 'binary') return this.expect(expression, undefined);
    const { operator, left, right } = expression;
    if (operator === '+' || operator === '-') {
      for (const term of [left, right]) this.expectSquares(term, quantity);
    } else if (operator === '^' && right.kind === 'number' && right.value === 2) {
      this.expect(left, quantity);
    } else {
      this.expect(expression, undefined);
    }
  }

  private isRatio(expression: Expression): boolean {
    switch (expression.kind) {
      case 'number':
        return true;
      case 'name':
        return expression.name === 'pi' || this.known.get(expression.name) === 'number';
      case 'negate':
        return this.isRatio(expression.operand);
      case 'binary':
        return this.isRatio(expression.left) && this.isRatio(expression.right);
      case 'call':
        return (
          TAKES_ANGLE.includes(expression.name) || expression.args.every((a) => this.isRatio(a))
        );
    }
  }
}

/** A parameter whose use does not tell is left out. */
export function inferQuantities(design: Design): Map<string, Quantity> {
  const inference = new Inference();
  const { known } = inference;
  const declared = Object.entries(declaredParameters(design));
  for (const [name, { quantity }] of declared) known.set(name, quantity);

  const expect = (formula: Formula, quantity: Quantity | undefined) => {
    if (typeof formula === 'string') inference.expect(parseExpression(formula, []), quantity);
  };
  const uses = usesIn(design);
  const parameters = Object.entries(design.parameters ?? {});
  // A direction or a mass may be written in lengths, so plain numbers have the last word only.
  for (const telling of [uses.filter(({ quantity }) => quantity !== 'number'), uses]) {
    for (let settled = -1; settled < known.size;) {
      settled = known.size;
      for (const { formula, quantity } of telling) expect(formula, quantity);
      for (const [name, formula] of parameters) expect(formula, known.get(name));
    }
  }
  return known;
}
