/** What the commands that follow a motion share. */
import { Option } from 'commander';
import { tableCurves } from '../core/motion/table-curves.ts';
import { findDesign, unitsOf, withTask } from '../core/project/designs.ts';
import { decodeText } from '../core/project/read.ts';
import type { Project } from '../core/project/types.ts';
import { readBytes } from '../host/disk.ts';
import { blameFile } from '../host/file-errors.ts';

export function tableOption(): Option {
  return new Option('--table <file>', "a CSV of timed poses, in place of the task's motion");
}

/** The project with a file's poses as the motion of a design. */
export async function withTable(project: Project, name?: string, file?: string): Promise<Project> {
  if (file === undefined) return project;
  const bytes = await readBytes(file);
  const csv = await blameFile(file, () => {
    const text = decodeText(bytes);
    tableCurves(text, unitsOf(project), false, []);
    return text;
  });
  const design = findDesign(project, name);
  return withTask(project, design, (task) => ({ ...task, motion: { shape: 'table', csv } }));
}
