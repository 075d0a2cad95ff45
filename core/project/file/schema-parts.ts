/** What schemas are built from. Each one's error text is the mend for a value that fails it. */
import * as z from 'zod';
import { LIMITS } from '../../limits.ts';
import { suggest } from '../input-error.ts';
import { COORDINATES, POSE_NAMES } from '../types.ts';

// Compiling validators needs eval, which the window's content security policy forbids.
z.config({ jitless: true });

export function object<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? suggest(issue.keys[0], Object.keys(shape))
        : 'Write an object, in braces.',
  });
}

export function oneOf<const Name extends string>(names: readonly Name[]) {
  return z.enum(names, {
    error: ({ input }) =>
      typeof input === 'string' ? suggest(input, names) : `Use one of: ${names.join(', ')}.`,
  });
}

export function list<Item extends z.ZodType>(
  item: Item,
  fewest: number,
  most: number,
  what: string,
) {
  const count = fewest === most ? `${most}` : `${fewest} to ${most}`;
  const error = `Write a list of ${count} ${what}, in square brackets.`;
  return z.array(item, { error }).min(fewest, { error }).max(most, { error });
}

export function table<Value extends z.ZodType>(value: Value) {
  return z.record(z.string(), value, { error: 'Write names and values, in braces.' });
}

export function wholeNumber(least: number, most: number) {
  const error = `Write a whole number from ${least} to ${most}.`;
  return z.int({ error }).min(least, { error }).max(most, { error });
}

export const text = z.string({ error: 'Write text, in quotes.' });
export const flag = z.boolean({ error: 'Write true or false.' });
export const number = z.number({ error: 'Write a number.' });
const nameError = `Write a name of 1 to ${LIMITS.nameLength} characters, in quotes.`;
export const name = z
  .string({ error: nameError })
  .min(1, nameError)
  .max(LIMITS.nameLength, nameError);

export const formula = z.union([z.number(), z.string()], {
  error: 'Write a number, or a formula in quotes.',
});
export const pair = z.tuple([formula, formula], { error: 'Write a range, as [min, max].' });

export function perCoordinate<Value extends z.ZodType>(value: Value, names = COORDINATES) {
  return object(Object.fromEntries(names.map((key) => [key, value.optional()])));
}

export const pose = perCoordinate(formula);
export const home = perCoordinate(formula, POSE_NAMES);
export const box = perCoordinate(
  z.union([formula, pair], { error: 'Write a value, or a range as [min, max].' }),
);

export const point = list(formula, 2, 3, 'coordinates');
