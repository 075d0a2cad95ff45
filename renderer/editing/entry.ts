/** What people type into a field, and the numbers that they are offered. */
import { InputError, refuse } from '../../core/project/input-error.ts';
import type { Formula } from '../../core/project/types.ts';

/** Why an edit was refused, or null if it was made. */
export type Refusal = string | null;

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const TAKES_A_LIST = /\b(min|max|atan2)\s*$/;
/** The window writes long numbers so, with a narrow space. */
const SPACED_THOUSANDS = /(?<![\w.,])\d{1,3}(\s\d{3})+(?!\d)/g;
const COULD_BE_THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;

function withDecimalPoint(number: string): string {
  if (COULD_BE_THOUSANDS.test(number)) {
    const [whole, decimal] = [number.replaceAll(',', ''), number.replace(',', '.')];
    const mend = decimal.includes(',') ? `Write ${whole}.` : `Write ${whole} or ${decimal}.`;
    refuse([], `In ${number} a comma could set off thousands or decimals.`, mend);
  }
  return number.replaceAll(',', '.');
}

/**
 * A comma between digits is a decimal mark, except among the arguments of `min` and its like.
 * It refuses one that could as well set off thousands.
 */
export function normalizeFormula(typed: string): string {
  const text = typed
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/≥/g, '>=')
    .replace(/≤/g, '<=')
    .replace(SPACED_THOUSANDS, (number) => number.replace(/\s/g, ''));
  const inList: boolean[] = [];
  return text.replace(/[()]|\d+(,\d+)+/g, (found, _, at: number) => {
    if (found === '(') inList.push(TAKES_A_LIST.test(text.slice(0, at)));
    else if (found === ')') inList.pop();
    else if (!inList.at(-1)) return withDecimalPoint(found);
    return found;
  });
}

/** Undefined for an empty field. A number may be followed by the field's own unit. */
export function parseEntry(typed: string, unit = ''): Formula | undefined {
  const text = normalizeFormula(typed).replace(/^=\s*/, '');
  if (text === '') return undefined;
  const bare = unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
  return PLAIN_NUMBER.test(bare) && Number.isFinite(Number(bare)) ? Number(bare) : text;
}

export function roundTo(value: number, significant: number): number {
  return Number(value.toPrecision(significant));
}

/** A power of ten that divides a span into a few hundred steps. */
export function stepFor([low, high]: readonly [number, number]): number {
  return high > low ? Number(`1e${Math.floor(Math.log10((high - low) / 100))}`) : 1;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Without the place of the fault, for showing beside the field that is that place. */
export function explain(error: unknown): string {
  if (error instanceof InputError) {
    const [{ message, mend }] = error.problems;
    return `${message} ${mend}`;
  }
  return messageOf(error);
}

export { unlessRefused } from '../../core/project/input-error.ts';

/** The refusal that `act` throws or returns. */
export function refusalOf(act: () => Refusal | void): Refusal {
  try {
    return act() ?? null;
  } catch (error) {
    if (error instanceof InputError) return explain(error);
    throw error;
  }
}
