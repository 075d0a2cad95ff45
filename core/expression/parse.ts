/**
 * Formulas as mathematics reads them: `^` binds tightest and to the right, so -2^2 is -4. Parsers
 * of JavaScript expressions read that as 4 and drop the brackets that would tell it from (-2)^2.
 */
import { LIMITS } from '../limits.ts';
import { quote, refuse, suggest, type Path } from '../project/input-error.ts';
import { CONSTANTS, FUNCTIONS } from './functions.ts';
import { tokenize, type Token } from './tokens.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  | { kind: 'negate'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: string; args: Expression[] };

export interface Comparison {
  left: Expression;
  relation: '<=' | '>=' | '==';
  right: Expression;
}

export function parseExpression(text: string, path: Path): Expression {
  const parser = new Parser(text, path);
  const expression = parser.sum();
  parser.expectEnd();
  return expression;
}

export function parseComparison(text: string, path: Path): Comparison {
  const parser = new Parser(text, path);
  const left = parser.sum();
  const relation =
    parser.take('<=', '>=', '==') ??
    parser.fail('a comparison', 'Compare two sides with <=, >= or ==, as in "task.margin >= 0".');
  const right = parser.sum();
  if (parser.take('<=', '>=', '==', '<', '>')) {
    refuse(
      path,
      `${quote(text)} makes more than one comparison.`,
      'Write one constraint for each.',
    );
  }
  parser.expectEnd();
  return { left, relation, right };
}

class Parser {
  private readonly text: string;
  private readonly path: Path;
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(text: string, path: Path) {
    this.text = text;
    this.path = path;
    this.tokens = tokenize(text, path);
  }

  sum(): Expression {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const sign = signs.find((candidate) => candidate === this.next.text);
    if (sign !== undefined) this.position++;
    return sign;
  }

  expectEnd(): void {
    if (this.next.kind !== 'end') this.fail('an operator', this.mendForLeftover());
  }

  fail(wanted: string, mend: string): never {
    const { kind, text, start } = this.next;
    const found = kind === 'end' ? 'ends' : `has ${quote(text)} at character ${start + 1}`;
    refuse(this.path, `${quote(this.text)} ${found} where ${wanted} should be.`, mend);
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private mendForLeftover(): string {
    const { kind, text } = this.next;
    if (text === ',') return 'Write decimals with a point, as in 1.5.';
    if (text === '%') return 'Write a share of 1, such as 0.99 for 99%.';
    if (text === ')') return 'Remove it, or open the bracket that it closes.';
    if (kind === 'symbol' && text !== '(') return 'The operators are + - * / and ^.';
    return 'Write * between factors, and leave units out.';
  }

  private chain(operators: Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      left = { kind: 'binary', operator, left, right: operand() };
    }
    return left;
  }

  private signed(): Expression {
    if (++this.depth > LIMITS.formulaNesting) {
      const message = `${quote(this.text)} nests more than ${LIMITS.formulaNesting} deep.`;
      refuse(this.path, message, 'Move parts of it into parameters.');
    }
    const sign = this.take('+', '-');
    const operand = sign ? this.signed() : this.power();
    this.depth--;
    return sign === '-' ? { kind: 'negate', operand } : operand;
  }

  private power(): Expression {
    const left = this.atom();
    return this.take('^') ? { kind: 'binary', operator: '^', left, right: this.signed() } : left;
  }

  private atom(): Expression {
    if (this.take('(')) return this.closed(this.sum());
    const { kind, text } = this.next;
    if (kind !== 'number' && kind !== 'name') {
      const mend = text === '*' ? 'Write powers with ^.' : 'Write a number or a name there.';
      this.fail('a value', mend);
    }
    if (kind === 'number' && !Number.isFinite(Number(text))) {
      this.fail('a value', 'That number is too large to compute with.');
    }
    this.position++;
    if (kind === 'number') return { kind: 'number', value: Number(text) };
    if (this.take('(')) return this.call(text);
    return { kind: 'name', name: text };
  }

  private call(name: string): Expression {
    const known = FUNCTIONS.get(name);
    if (!known) {
      const mend = CONSTANTS.has(name) ? 'Write * after it.' : suggest(name, [...FUNCTIONS.keys()]);
      refuse(this.path, `${quote(this.text)} calls ${quote(name)}, which is no function.`, mend);
    }
    const args = [this.sum()];
    while (this.take(',')) args.push(this.sum());
    const [fewest, most] = known.arity;
    if (args.length < fewest || args.length > most) {
      const message = `${quote(this.text)} gives ${name} ${args.length} argument(s).`;
      refuse(this.path, message, `Give it ${fewest}, and write decimals with a point.`);
    }
    return this.closed({ kind: 'call', name, args });
  }

  private closed(inner: Expression): Expression {
    if (this.take(')')) return inner;
    this.fail('")"', this.next.kind === 'end' ? 'Close the bracket.' : this.mendForLeftover());
  }
}
