/** What the commands that follow a motion share. */
import type { Command } from 'commander';
import { findDesign } from '../core/project/designs.ts';
import { refuse } from '../core/project/input-error.ts';
import type { Project } from '../core/project/types.ts';
import { readBytes } from '../host/files/disk.ts';
import { blameFile } from '../host/files/file-errors.ts';
import { jobCommand } from './run-job.ts';
import { warn } from './terminal/text.ts';

export interface TableOptions {
  table?: string;
  relative?: boolean;
}

export function motionCommand(command: Command): Command {
  return jobCommand(command)
    .option('--table <file>', "a CSV or XLSX of timed poses, in place of the task's motion")
    .option('--relative', 'the poses of --table are measured from home');
}

/** The project with a file's poses as the motion of a design. */
export async function withTable(
  project: Project,
  name: string | undefined,
  { table: file, relative = false }: TableOptions,
): Promise<Project> {
  if (file === undefined) {
    if (relative) refuse(['--relative'], 'There is no table for it.', 'Add --table FILE.');
    return project;
  }
  const options = { design: findDesign(project, name).name, relative };
  const [{ withPoses }, bytes] = await Promise.all([
    import('../core/import/poses.ts'),
    readBytes(file),
  ]);
  const read = await blameFile(file, () => withPoses(project, bytes, options, true));
  for (const { topic, text } of read.findings) {
    if (topic === 'unused' || topic === 'sheet') warn(`note: ${file}: ${text}`);
  }
  return read.project;
}
