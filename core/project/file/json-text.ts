/** JSON as people edit it, with each fault named by its line. */
import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { lineAt, withoutFences } from '../../import/tables/text.ts';
import { LIMITS } from '../../limits.ts';
import { quote, refuse } from '../input-error.ts';

const SYNTAX_MENDS: Record<string, string> = {
  CommaExpected: 'Put a comma before it.',
  ColonExpected: 'Put a colon after the name.',
  PropertyNameExpected: 'Write a name in double quotes.',
  ValueExpected: 'Write a value, or remove the comma before it.',
  CloseBraceExpected: 'Close the object with }.',
  CloseBracketExpected: 'Close the list with ].',
  InvalidSymbol: 'Put text and formulas in straight double quotes.',
  UnexpectedEndOfString: 'Close the text with a double quote.',
  EndOfFileExpected: 'Remove what follows the last brace.',
};

function mendFor(fault: string, found: string): string {
  if (/^[+-]?(nan|inf|infinity)$/i.test(found)) return 'Write a number, or leave the field out.';
  if (/^\s/.test(found)) return 'Type an ordinary space in its place.';
  return SYNTAX_MENDS[fault] ?? 'Correct it there.';
}

/** JSON.parse names no line, and silently keeps only the last of two equal keys. */
function checkSyntax(text: string, notes: string[]): void {
  const open: Set<string>[] = [];
  const enter = (offset: number) => {
    if (open.push(new Set()) <= LIMITS.nesting) return;
    const message = `Line ${lineAt(text, offset)} nests more than ${LIMITS.nesting} deep.`;
    refuse([], message, 'No project does: check that this is the right file.');
  };
  const leave = () => void open.pop();
  let hasComment = false;
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onComment: (_offset, _length, line) => {
        const fate = 'Comments are not saved again; a "description" field is.';
        if (!hasComment) notes.push(`Line ${line + 1} has a comment. ${fate}`);
        hasComment = true;
      },
      onObjectProperty: (key, _offset, _length, line, _column, pathSupplier) => {
        const keys = open[open.length - 1];
        if (keys.has(key)) {
          const message = `It is given a second time on line ${line + 1}.`;
          refuse([...pathSupplier(), key], message, 'Keep one of them.');
        }
        // The lenient parser would make its value the object's prototype.
        if (key === '__proto__') {
          refuse([...pathSupplier(), key], `${quote(key)} has a meaning already.`, 'Rename it.');
        }
        keys.add(key);
      },
      onError: (code, offset, length, line, column) => {
        const token = text.slice(offset, offset + length);
        const found = length > 0 ? quote(token) : 'the end';
        const message = `This is not valid JSON at ${found}, line ${line + 1}, column ${column + 1}.`;
        refuse([], message, mendFor(printParseErrorCode(code), token));
      },
    },
    { allowTrailingComma: true },
  );
}

/** A web page indents with spaces that JSON does not know. No JSON string spans two lines. */
const withPlainIndents = (text: string) =>
  text.replace(/^[ \t\u00a0]+/gm, (indent) => indent.replaceAll('\u00a0', ' '));

/** Takes comments, a comma after the last item, and a code fence round it all. */
export function parseJson(source: string, notes: string[] = []): unknown {
  const text = withoutFences(source.includes('\u00a0') ? withPlainIndents(source) : source);
  checkSyntax(text, notes);
  try {
    return JSON.parse(text);
  } catch {
    return parse(text, [], { allowTrailingComma: true });
  }
}
