import type { Advice } from '../analysis/results.ts';
import { runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { refuse } from '../project/input-error.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Pose, Project, Units } from '../project/types.ts';
import { isolate } from '../survey/survey.ts';
import { adviseOnUtilization } from './advice.ts';
import { loadsAt, type PoseLoads } from './at-pose.ts';
import { hasLoadsToShow, ratedActuators, type RatedActuator } from './metrics.ts';
import type { TaskLoads } from './over-task.ts';
import type { LoadFigure } from './sheet.ts';

export interface LoadsOptions {
  design?: string;
  /** Home, if left out. */
  at?: Pose;
}

export interface Loads {
  design: string;
  units: Units;
  actuators: RatedActuator[];
  at: PoseLoads;
  /** The worst of each figure. Null without a task. */
  task: TaskLoads | null;
  advice: Advice[];
}

/** Efforts, what is available on each axis, stiffness and vibration: at a pose, and at worst. */
export async function loads(
  project: Project,
  options: LoadsOptions = {},
  context: JobContext = {},
): Promise<Loads> {
  const alone = isolate(project, options.design);
  const model = resolveMachine(alone, alone.designs[0]);
  if (!hasLoadsToShow(model)) {
    const mend =
      'Give the task a "load", such as { "mass": 20 }, or the design "actuators", such as ' +
      '{ "maxEffort": 500, "maxSpeed": 50, "stiffness": 2000 }.';
    refuse(['task', 'load'], 'There is no load, and the actuators have no ratings.', mend);
  }
  const at = loadsAt(model, options.at);
  const task = await runOn(context.runner, 'loadsOverTask', { project: alone });
  context.onProgress?.({ fraction: 1 });
  const used = (task ?? at).figures.utilization as LoadFigure | undefined;
  const advice = adviseOnUtilization(model, used?.value ?? NaN, used?.witness ?? at.pose);
  const { name: design, units } = model;
  return {
    design,
    units,
    actuators: ratedActuators(model),
    at,
    task,
    advice: advice ? [advice] : [],
  };
}
