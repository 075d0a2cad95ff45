import type * as z from 'zod';
import { InputError, quote, type Path, type Problem } from '../input-error.ts';

const MOST_PROBLEMS = 10;

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `A list of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'An object' : String(value);
}

function problemOf(issue: z.core.$ZodIssue, prefix: Path): Problem {
  const path = [...prefix, ...(issue.path as Path)];
  const mend = issue.message;
  if (issue.code === 'unrecognized_keys') {
    return { path: [...path, issue.keys[0]], message: 'There is no such field.', mend };
  }
  if (issue.input === undefined) return { path, message: 'This field is missing.', mend };
  return { path, message: `${describeValue(issue.input)} does not fit here.`, mend };
}

/** Refuses a value that does not fit its schema, naming each field at fault and its mend. */
export function checkShape(schema: z.ZodType, value: unknown, path: Path): void {
  const { error } = schema.safeParse(value, { reportInput: true });
  if (!error) return;
  // A mistyped key also shows as a missing one, so name the cause first.
  const isMistyped = (issue: z.core.$ZodIssue) => Number(issue.code === 'unrecognized_keys');
  const issues = error.issues.toSorted((a, b) => isMistyped(b) - isMistyped(a));
  throw new InputError(issues.slice(0, MOST_PROBLEMS).map((issue) => problemOf(issue, path)));
}
