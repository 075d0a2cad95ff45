/** The pieces of work that a worker thread can be given. Each depends on its input alone. */
import { evaluateDesign } from '../analysis/evaluation.ts';
import { loadsOverTask } from '../loads/over-task.ts';
import { mapStations } from '../motion/angle-map.ts';
import { planAngle } from '../motion/plan.ts';
import { traceMotion } from '../motion/trace.ts';
import { findBarriers } from '../map/barriers.ts';
import { drawBoundary } from '../map/draw-boundary.ts';
import { judgeCells } from '../map/judge.ts';
import { labelTree } from '../map/pieces.ts';
import { boundSlice } from '../map/slice.ts';
import { check, score, scout } from '../optimize/assess.ts';
import { findDesign } from '../project/designs.ts';
import type { Project } from '../project/types.ts';
import { advanceProof } from '../proof/advance.ts';
import { traceLocus } from '../singularity/loci.ts';
import { findContact, proveZone } from '../singularity/zone-tasks.ts';
import { measureVariant } from '../survey/measure-variant.ts';
import { traceParasitic } from '../survey/parasitic-lines.ts';
import { framePlane, samplePlane } from '../survey/plane.ts';
import { errorsOverTask } from '../tolerance/over-task.ts';
import { surveyTravel } from '../travel/survey-travel.ts';
import type { EvaluateOptions, Task } from './types.ts';

export const TASKS = {
  evaluate: ({ project, design, accuracy }: EvaluateOptions & { project: Project }) =>
    evaluateDesign(project, findDesign(project, design), accuracy),
  score,
  scout,
  check,
  advanceProof,
  framePlane,
  samplePlane,
  boundSlice,
  judgeCells,
  labelTree,
  findBarriers,
  drawBoundary,
  traceLocus,
  findContact,
  proveZone,
  measureVariant,
  traceParasitic,
  traceMotion,
  mapStations,
  planAngle,
  surveyTravel,
  loadsOverTask,
  errorsOverTask,
};

export type TaskName = keyof typeof TASKS;

export function runTask({ name, input }: Task): unknown {
  if (!Object.hasOwn(TASKS, name)) throw new Error(`There is no task named ${name}.`);
  return TASKS[name as TaskName](input as never);
}
