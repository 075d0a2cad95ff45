/** Between a project and the text of its file. */
import { decodeText } from '../../import/tables/text.ts';
import { checkProject } from './check.ts';
import { InputError, refuse, unlessRefused } from '../input-error.ts';
import { parseJson } from './json-text.ts';
import { respell } from './respell.ts';
import type { Project } from '../types.ts';

export { checkProject };

export interface ParseOptions {
  /** Told of whatever was not read exactly as it stands: a code page, a comment, a capital. */
  onNote?: (note: string) => void;
}

function checkLeniently(value: unknown, notes: string[]): Project {
  try {
    return checkProject(value);
  } catch (error) {
    const respelled = error instanceof InputError ? respell(value) : undefined;
    if (!respelled) throw error;
    notes.push(respelled.note);
    return checkProject(respelled.value);
  }
}

/** Throws an InputError that names the field and the mend. */
export function parseProject(source: string | Uint8Array, { onNote }: ParseOptions = {}): Project {
  const { text, notes } = decodeText(source);
  if (text.trim() === '') refuse([], 'The file is empty.', 'Start from an example.');
  const project = checkLeniently(parseJson(text, notes), notes);
  for (const note of notes) onNote?.(note);
  return project;
}

/** Whether a file is meant as a project, sound or not. It may have any name. */
export function isProject(name: string, bytes: Uint8Array): boolean {
  if (/\.isotrope$/i.test(name)) return true;
  const { text = '' } = unlessRefused(() => decodeText(bytes)) ?? {};
  return /"format"\s*:\s*"isotrope"/i.test(text);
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
