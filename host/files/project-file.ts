import { checkProject, parseProject, serializeProject } from '../../core/project/file/read.ts';
import type { Project } from '../../core/project/types.ts';
import { readBytes, writeAtomically } from './disk.ts';
import { blameFile } from './file-errors.ts';

/**
 * Reads and checks a project. Bad input throws an InputError whose message names the file. Whatever
 * is not read exactly as it stands becomes a warning of the process.
 */
export function readProject(file: string): Promise<Project> {
  const onNote = (note: string) => process.emitWarning(`${file}: ${note}`, 'IsotropeNote');
  return blameFile(file, async () => parseProject(await readBytes(file), { onNote }));
}

/** Checks a project and saves it. If either fails, the file stays as it was. */
export async function writeProject(file: string, project: Project): Promise<void> {
  await writeAtomically(file, serializeProject(checkProject(project)));
}
