import { checkProject, parseProject, serializeProject } from '../core/project/read.ts';
import type { Project } from '../core/project/types.ts';
import { readBytes, writeAtomically } from './disk.ts';
import { blameFile } from './file-errors.ts';

/** Reads and checks a project. Bad input throws an InputError whose message names the file. */
export function readProject(file: string): Promise<Project> {
  return blameFile(file, async () => parseProject(await readBytes(file)));
}

/** Checks a project and saves it. If either fails, the file stays as it was. */
export async function writeProject(file: string, project: Project): Promise<void> {
  await writeAtomically(file, serializeProject(checkProject(project)));
}
