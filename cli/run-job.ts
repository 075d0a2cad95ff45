/** What every command that runs one job does: read the project, show progress, and stop on Ctrl-C. */
import type { Command } from 'commander';
import type { JobFunction } from '../core/jobs/types.ts';
import type { Project } from '../core/project/types.ts';
import { blameFile } from '../host/files/file-errors.ts';
import { readProject } from '../host/files/project-file.ts';
import { designOption, threadsOption, type CommonOptions } from './options.ts';
import { commandPool } from './pool.ts';
import { ProgressBar } from './terminal/progress-bar.ts';
import { type Line, print, printJson, warn } from './terminal/text.ts';

/** Adds the project file, `--design` and `--threads`. */
export function jobCommand(command: Command): Command {
  return command.argument('<file>', 'project').addOption(designOption()).addOption(threadsOption());
}

/** Under npm one Ctrl-C arrives twice: from the terminal, and passed on. */
const ECHO_MS = 200;

/** Aborts at the first Ctrl-C, and quits at the second. It stays, so that no save is cut short. */
export function interruption(bar: ProgressBar, message: string): AbortSignal {
  const stop = new AbortController();
  let stoppedAt = Infinity;
  process.on('SIGINT', () => {
    bar.clear();
    if (performance.now() - stoppedAt > ECHO_MS) process.exit(1);
    if (stop.signal.aborted) return;
    stoppedAt = performance.now();
    stop.abort();
    warn(message);
  });
  return stop.signal;
}

/** Runs a job on the design asked for, and prints its result as JSON or as `report` words it. */
export async function runJob<Options extends { design?: string } | undefined, Result>(
  job: JobFunction<Options, Result>,
  file: string,
  { json, threads, ...options }: CommonOptions & NoInfer<Options>,
  report: (result: Result, project: Project) => Line[][],
): Promise<Result> {
  const project = await readProject(file);
  const runner = commandPool(threads);
  const bar = new ProgressBar();
  const signal = interruption(bar, 'Stopping. Press Ctrl-C again to quit without a result.');
  const onProgress = ({ fraction }: { fraction: number }) => bar.update(fraction, () => '');
  try {
    const work = () => job(project, options as unknown as Options, { runner, signal, onProgress });
    const result = await blameFile(file, work).finally(() => bar.clear());
    if (json) printJson(result);
    else print(...report(result, project));
    return result;
  } finally {
    await runner.close();
  }
}
