import type { Evaluation } from '../core/analysis/results.ts';
import { evaluate } from '../core/jobs/evaluate.ts';
import { findDesign } from '../core/project/designs.ts';
import type { Design, Project } from '../core/project/types.ts';
import { blameFile } from '../host/files/file-errors.ts';
import { commandPool } from './pool.ts';
import { ProgressBar } from './terminal/progress-bar.ts';

export interface Subject {
  file: string;
  project: Project;
  design: Design;
}

/** The named design, or else the first. */
export function chooseDesign(file: string, project: Project, name?: string): Promise<Subject> {
  return blameFile(file, () => ({ file, project, design: findDesign(project, name) }));
}

export function everyDesign(file: string, project: Project): Subject[] {
  return project.designs.map((design) => ({ file, project, design }));
}

export async function evaluateAll(
  subjects: Subject[],
  threads?: number,
  certify?: boolean,
): Promise<Evaluation[]> {
  const runner = commandPool(threads);
  const bar = new ProgressBar();
  let done = 0;
  const evaluateOne = async ({ file, project, design }: Subject) => {
    const work = () => evaluate(project, { design: design.name, certify }, { runner });
    const evaluation = await blameFile(file, work);
    bar.update(++done / subjects.length, () => `${done} of ${subjects.length} designs`);
    return evaluation;
  };
  try {
    return await Promise.all(subjects.map(evaluateOne));
  } finally {
    bar.clear();
    await runner.close();
  }
}
