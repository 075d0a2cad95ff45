/** What the commands that follow a motion share. */
import type { Command } from 'commander';
import { tableCurves } from '../core/motion/table-curves.ts';
import { findDesign, unitsOf, withTask } from '../core/project/designs.ts';
import { refuse } from '../core/project/input-error.ts';
import { decodeText } from '../core/project/read.ts';
import type { Project } from '../core/project/types.ts';
import { readBytes } from '../host/disk.ts';
import { blameFile } from '../host/file-errors.ts';
import { jobCommand } from './run-job.ts';

export interface TableOptions {
  table?: string;
  relative?: boolean;
}

export function motionCommand(command: Command): Command {
  return jobCommand(command)
    .option('--table <file>', "a CSV of timed poses, in place of the task's motion")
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
  const bytes = await readBytes(file);
  const csv = await blameFile(file, () => {
    const text = decodeText(bytes);
    tableCurves(text, unitsOf(project), false, []);
    return text;
  });
  const design = findDesign(project, name);
  return withTask(project, design, (task) => ({
    ...task,
    motion: { shape: 'table', csv, relative },
  }));
}
