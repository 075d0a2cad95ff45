/** Works out whether each parameter of a design is a length or an angle, from how it is used. */
import type { Quantity } from '../analysis/results.ts';
import { parseExpression, type Expression } from '../expression/parse.ts';
import { FAMILIES } from '../mechanisms/families.ts';
import { LAYOUTS } from '../mechanisms/layouts/index.ts';
import { isRevolute } from '../mechanisms/leg-type.ts';
import { quantityOf } from './coordinates.ts';
import { homeOf, legsOf } from './designs.ts';
import { LINKS, type Coordinate, type Design, type Formula, type LegSpec } from './types.ts';

type Use = [Formula, Quantity];

function usesInLeg(design: Design, leg: LegSpec): Use[] {
  const type = FAMILIES[design.family].legTypes[leg.type];
  const ofJoint = (joint: number): Quantity => (isRevolute(type, joint) ? 'angle' : 'length');
  return Object.entries(type.fields).flatMap(([name, { kind }]): Use[] => {
    const given = leg[name];
    if (given === undefined || kind === 'name') return [];
    if (kind === 'limits') {
      const ranges = given as (Formula[] | null)[];
      return ranges.flatMap((range, i) => (range ?? []).map((end): Use => [end, ofJoint(i + 1)]));
    }
    let quantity: Quantity = kind === 'angle' ? 'angle' : 'number';
    if (kind === 'point' || kind === 'length') quantity = 'length';
    if (kind === 'actuator') quantity = ofJoint((leg.drive as number | undefined) ?? type.drive);
    return ([given].flat() as Formula[]).map((formula) => [formula, quantity]);
  });
}

function usesIn(design: Design): Use[] {
  const home = Object.entries(homeOf(design)) as [Coordinate, Formula][];
  const size: Quantity = FAMILIES[design.family].flat ? 'length' : 'angle';
  const { links } = design;
  return [
    ...(links ? LINKS.map((name): Use => [links[name], size]) : []),
    ...legsOf(design).flatMap((leg) => usesInLeg(design, leg)),
    ...home.map(([name, formula]): Use => [formula, quantityOf(name)]),
    ...(design.tool ?? []).map((formula): Use => [formula, 'length']),
  ];
}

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
  const declared = design.layout === undefined ? {} : LAYOUTS[design.layout].parameters;
  for (const [name, { quantity }] of Object.entries(declared)) known.set(name, quantity);

  const expect = (formula: Formula, quantity: Quantity | undefined) => {
    if (typeof formula === 'string') inference.expect(parseExpression(formula, []), quantity);
  };
  const uses = usesIn(design);
  const parameters = Object.entries(design.parameters ?? {});
  for (let settled = -1; settled < known.size;) {
    settled = known.size;
    for (const [formula, quantity] of uses) expect(formula, quantity);
    for (const [name, formula] of parameters) expect(formula, known.get(name));
  }
  return known;
}
