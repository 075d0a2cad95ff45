/** Between a project and the text of its file. */
import { printParseErrorCode, visit } from 'jsonc-parser';
import { checkProject } from './check.ts';
import { quote, refuse } from './input-error.ts';
import type { Project } from './types.ts';

export { checkProject };

const DEEPEST_NESTING = 32;

function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows by the zero byte beside the opening brace.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|\r|\n/).length;
}

/** Reads UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(text, text.indexOf('\ufffd'));
    refuse([], `Line ${line} is not ${encoding.toUpperCase()} text.`, 'Save the file as UTF-8.');
  }
}

const SYNTAX_MENDS: Record<string, string> = {
  CommaExpected: 'Put a comma before it.',
  ColonExpected: 'Put a colon after the name.',
  PropertyNameExpected: 'Write a name in double quotes, or remove the comma before it.',
  ValueExpected: 'Write a value, or remove the comma before it.',
  CloseBraceExpected: 'Close the object with }.',
  CloseBracketExpected: 'Close the list with ].',
  InvalidCommentToken: 'Remove the comment; a "description" field can hold it.',
  InvalidSymbol: 'Put text and formulas in straight double quotes.',
  UnexpectedEndOfString: 'Close the text with a double quote.',
  EndOfFileExpected: 'Remove what follows the last brace.',
};

function mendFor(fault: string, found: string): string {
  if (found.startsWith('```')) return 'Remove the lines with ``` from around the project.';
  if (/^[+-]?(nan|inf|infinity)$/i.test(found)) return 'Write a number, or leave the field out.';
  return SYNTAX_MENDS[fault] ?? 'Correct it there.';
}

/** JSON.parse names no line, and silently keeps only the last of two equal keys. */
function checkSyntax(text: string): void {
  const open: Set<string>[] = [];
  const enter = (offset: number) => {
    if (open.push(new Set()) <= DEEPEST_NESTING) return;
    const message = `Line ${lineAt(text, offset)} nests more than ${DEEPEST_NESTING} deep.`;
    refuse([], message, 'No project does: check that this is the right file.');
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (key, _offset, _length, line, _column, pathSupplier) => {
        const keys = open[open.length - 1];
        if (keys.has(key)) {
          const message = `It is given a second time on line ${line + 1}.`;
          refuse([...pathSupplier(), key], message, 'Keep one of them.');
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
    { disallowComments: true },
  );
}

/** Throws an InputError that names the field and the mend. */
export function parseProject(source: string | Uint8Array): Project {
  const text = typeof source === 'string' ? source.replace(/^\ufeff/, '') : decodeText(source);
  if (text.trim() === '') refuse([], 'The file is empty.', 'Start from an example.');
  checkSyntax(text);
  return checkProject(JSON.parse(text));
}

const LINE_WIDTH = 100;

/** JSON in which whatever fits on a line stays on one, so that a point reads as a point. */
function layOut(value: unknown, indent: string, taken: number): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const label = isList ? '' : `${JSON.stringify(key)}: `;
      return label + layOut(item, inner, label.length);
    });
  if (items.length === 0) return isList ? '[]' : '{}';
  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  if (!line.includes('\n') && indent.length + taken + line.length < LINE_WIDTH) return line;
  const lines = `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  return isList ? `[${lines}]` : `{${lines}}`;
}

export function serializeProject(project: Project): string {
  return `${layOut(project, '', 0)}\n`;
}
