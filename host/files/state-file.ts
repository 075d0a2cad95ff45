/** Small JSON files in the user's state folder. */
import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type * as z from 'zod';
import { writeAtomically } from './disk.ts';
import { explainFileError } from './file-errors.ts';

/** Null if the file is missing or damaged, since neither should stop the application. */
export async function readState<Value>(
  file: string,
  schema: z.ZodType<Value>,
): Promise<Value | null> {
  try {
    return schema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch {
    return null;
  }
}

export async function writeState(file: string, value: unknown): Promise<void> {
  await mkdir(dirname(file), { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw explainFileError(file, 'written', error);
  });
  await writeAtomically(file, JSON.stringify(value));
}
