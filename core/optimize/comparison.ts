import type { Comparison } from '../expression/parse.ts';
import { tokenize } from '../expression/tokens.ts';

/** The text on either side of a constraint that is known to parse. */
export function splitComparison(text: string) {
  const tokens = tokenize(text, []);
  const at = tokens.findIndex((token) => ['<=', '>=', '=='].includes(token.text));
  return {
    left: text.slice(0, tokens[at].start).trim(),
    relation: tokens[at].text as Comparison['relation'],
    right: text.slice(tokens[at + 1].start).trim(),
  };
}
