import { runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { refuse } from '../project/input-error.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Pose, Project, Units } from '../project/types.ts';
import { isolate } from '../survey/survey.ts';
import { budgetAt, hasErrorSources, type PoseBudget } from './budget.ts';
import { dimensionsOf } from './dimensions.ts';
import type { TaskBudget } from './over-task.ts';

export interface TolerancesOptions {
  design?: string;
  /** Home, if left out. */
  at?: Pose;
}

export interface Tolerances {
  design: string;
  units: Units;
  at: PoseBudget;
  /** Null without a task. */
  task: TaskBudget | null;
}

/** The error of the pose that the tolerances and the actuators' resolution allow. */
export async function tolerances(
  project: Project,
  options: TolerancesOptions = {},
  context: JobContext = {},
): Promise<Tolerances> {
  const alone = isolate(project, options.design);
  const model = resolveMachine(alone, alone.designs[0]);
  if (!hasErrorSources(model.machine)) {
    const names = [...dimensionsOf(model.machine.legs).keys()].join(', ');
    const mend =
      `Give the design "tolerances", such as { "base": 0.1 }, on any of ${names}; ` +
      'or "actuators": { "resolution": 0.01 }.';
    refuse(['tolerances'], 'Nothing has a tolerance.', mend);
  }
  const at = budgetAt(model, options.at);
  const task = await runOn(context.runner, 'errorsOverTask', { project: alone });
  context.onProgress?.({ fraction: 1 });
  return { design: model.name, units: model.units, at, task };
}
