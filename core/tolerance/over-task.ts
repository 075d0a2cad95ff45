import { Probe } from '../analysis/probe.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Pose, Project } from '../project/types.ts';
import { budgetAt, gaugesOf, SIZES, type Ranking } from './budget.ts';
import { greatestErrors, type Wanted } from './metrics.ts';
import type { GaugeName } from './pose-error.ts';

export interface TaskBudget {
  /** Each at its greatest. `witness` is the pose of `worst`. Null for the `reason` given. */
  errors: Partial<Record<GaugeName, { worst: number; rms: number; witness?: Pose }>> | null;
  reason?: string;
  /** A pose that shows the reason. */
  witness?: Pose;
  /** Each at the pose where its own worst case is greatest. */
  ranking: Ranking;
}

/** For a project of one design. Null if it has no task. */
export function errorsOverTask({ project }: { project: Project }): TaskBudget | null {
  const model = resolveMachine(project, project.designs[0]);
  if (!model.task) return null;
  const gauges = gaugesOf(model.machine);
  const wanted = gauges.flatMap((name): Wanted[] => [
    [name, 'worst'],
    [name, 'rms'],
  ]);
  const figures = greatestErrors(new Probe(model, 'double'), model.task, null, wanted);
  const [{ reason, witness }] = figures;
  if (reason !== undefined) return { errors: null, reason, witness, ranking: {} };

  const errors: NonNullable<TaskBudget['errors']> = {};
  gauges.forEach((name, i) => {
    const [worst, rms] = figures.slice(2 * i);
    errors[name] = { worst: worst.value, rms: rms.value, witness: worst.witness };
  });
  const ranking: Ranking = {};
  for (const size of SIZES) {
    if (errors[size]) ranking[size] = budgetAt(model, errors[size].witness).ranking[size];
  }
  return { errors, ranking };
}
