import type { TaskSpec } from '../../../../core/project/types.ts';
import { setIn } from '../../../editing/immutable.ts';

/** The task with other poses to cover. Its load stays, and its motion stays where it was. */
export function withShape(task: TaskSpec, { region, round, relative }: TaskSpec): TaskSpec {
  const { motion } = task;
  const changesOrigin = Boolean(task.relative) !== Boolean(relative);
  const kept = motion && changesOrigin ? { relative: Boolean(task.relative), ...motion } : motion;
  return setIn({ ...task, region, round, relative, motion: kept }, ['poses'], undefined);
}
