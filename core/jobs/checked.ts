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

type Job = (project: Project, options: never, context?: never) => Promise<unknown>;

/** The same function, refusing what does not fit `schema`. */
export function checked<Run extends Job>(run: Run, schema: z.ZodType): Run {
  const guarded: Job = async (project, options, context) => {
    checkCall(project, options, schema);
    return run(project, options, context);
  };
  return guarded as Run;
}

type Call = (project: Project, options: never) => unknown;

/** Likewise for a function that answers at once. */
export function checkedAtOnce<Run extends Call>(run: Run, schema: z.ZodType): Run {
  const guarded: Call = (project, options) => {
    checkCall(project, options, schema);
    return run(project, options);
  };
  return guarded as Run;
}
