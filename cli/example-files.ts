import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { EXAMPLES_FOLDER } from '../host/installation.ts';

const EXTENSION = '.isotrope';

export async function exampleIds(): Promise<string[]> {
  const files = (await readdir(EXAMPLES_FOLDER)).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => basename(file, EXTENSION)).sort();
}

export function exampleFile(id: string): string {
  return join(EXAMPLES_FOLDER, id + EXTENSION);
}
