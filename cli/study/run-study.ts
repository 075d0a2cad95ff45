import { runStudy as optimize } from '../../core/optimize/run-study.ts';
import type { OptimizeOptions, StudyProgress, TaskRunner } from '../../core/jobs/types.ts';
import { addRun, keepCandidate } from '../../core/optimize/runs.ts';
import type { Project, Run } from '../../core/project/types.ts';
import { candidateProject, influence } from '../../core/survey/influence.ts';
import { checkWritable, isSameFile } from '../../host/files/disk.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject, writeProject } from '../../host/files/project-file.ts';
import { numberText } from '../figures.ts';
import type { CommonOptions } from '../options.ts';
import { interruption } from '../run-job.ts';
import { ProgressBar } from '../terminal/progress-bar.ts';
import { print, printJson, wrap } from '../terminal/text.ts';
import { influenceReport } from './influence-report.ts';
import { runReport } from './run-report.ts';

export interface StudyOptions extends CommonOptions, OptimizeOptions {
  out?: string;
  influence?: boolean;
}

function describeProgress({ phase, evaluations, best }: StudyProgress): string {
  const figures = best.every((value) => value === null)
    ? 'none feasible yet'
    : `best ${best.map((value) => numberText(value)).join(', ')}`;
  return `${phase}, ${evaluations} designs, ${figures}`;
}

async function search(project: Project, options: OptimizeOptions, runner: TaskRunner) {
  const bar = new ProgressBar();
  const message = 'Stopping, and checking the best so far. Press Ctrl-C again to quit without it.';
  const signal = interruption(bar, message);
  const onProgress = (progress: StudyProgress) =>
    bar.update(progress.fraction, () => describeProgress(progress));

  try {
    return await optimize(project, options, { runner, signal, onProgress });
  } finally {
    bar.clear();
  }
}

/** Returns the name of the design that was added. */
async function saveRun(out: string, project: Project, run: Run): Promise<string> {
  const saved = keepCandidate(addRun(project, run), run, 0);
  await writeProject(out, saved);
  return saved.designs[saved.designs.length - 1].name;
}

export async function runStudy(file: string, options: StudyOptions, runner: TaskRunner) {
  const { out, json, design, seed, evaluations, certify } = options;
  const project = await readProject(file);
  if (out !== undefined) await checkWritable(out);

  const run = await blameFile(file, () =>
    search(project, { design, seed, evaluations, certify }, runner),
  );
  const steps = options.influence
    ? await influence(candidateProject(run, run.candidates[0]), {}, { runner })
    : undefined;
  // The result is shown first, so that it is not lost if the save fails after all.
  if (json) printJson({ ...run, influence: steps });
  else print(...runReport(run), steps ? influenceReport(steps) : []);

  if (out === undefined) {
    if (!json) print(['', 'Nothing was saved. Add --out FILE to keep the result.']);
    return;
  }
  // Edits made to the file during a long search are kept.
  const current = (await isSameFile(file, out)) ? await readProject(file) : project;
  const name = await saveRun(out, current, run);
  if (!json) print(['', ...wrap(`Saved ${out}, with the run and the new design "${name}".`)]);
}
