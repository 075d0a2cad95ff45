/** A script has no type checker, and an option that was silently ignored could cost a plate. */
import type * as z from 'zod';
import { checkShape } from '../project/file/shape.ts';
import { refuse } from '../project/input-error.ts';
import type { Project } from '../project/types.ts';

export function checkCall(project: Project, options: unknown, schema: z.ZodType): void {
  if (!Array.isArray(project?.designs)) {
    refuse([], 'This needs a project.', 'Get one from readProject, parseProject or checkProject.');
  }
  checkShape(schema, options === undefined ? {} : options, []);
}

type Call<Result> = (project: Project, options: never, context?: never) => Result;

/** The same function, refusing what does not fit `schema`. */
export function checkedAtOnce<Run extends Call<unknown>>(run: Run, schema: z.ZodType): Run {
  const guarded: Call<unknown> = (project, options, context) => {
    checkCall(project, options, schema);
    return run(project, options, context);
  };
  return guarded as Run;
}

/** Likewise for a job, which refuses through its promise. */
export function checked<Run extends Call<Promise<unknown>>>(run: Run, schema: z.ZodType): Run {
  const guarded = checkedAtOnce(run, schema);
  return (async (...call) => guarded(...call)) as Run;
}
