/** A job is a function of a checked project, its options and a context. Its types follow from it. */
import type { Evaluation } from '../analysis/results.ts';
import { loads } from '../loads/loads.ts';
import { motionTable } from '../motion/motion-table.ts';
import { motion } from '../motion/motion.ts';
import { redundancy } from '../motion/redundancy.ts';
import { boundary } from '../map/boundary.ts';
import { map } from '../map/map.ts';
import { runStudy } from '../optimize/run-study.ts';
import type { Project } from '../project/types.ts';
import { certify } from '../proof/certify.ts';
import { singularities } from '../singularity/singularities.ts';
import { zone } from '../singularity/zone.ts';
import { heatmap } from '../survey/heatmap.ts';
import { influence } from '../survey/influence.ts';
import { modes } from '../survey/modes.ts';
import { parasitic } from '../survey/parasitic.ts';
import { sweep } from '../survey/sweep.ts';
import { tolerances } from '../tolerance/tolerances.ts';
import { travel } from '../travel/travel.ts';
import { runOn } from './runner.ts';
import type { EvaluateOptions, JobContext } from './types.ts';

/** Every metric of one design. */
export async function evaluate(
  project: Project,
  options: EvaluateOptions = {},
  context: JobContext = {},
): Promise<Evaluation> {
  const input = { ...options, project: { ...project, runs: undefined } };
  const evaluation = await runOn(context.runner, 'evaluate', input);
  if (!options.certify || evaluation.basis.task === null) return evaluation;
  const { design } = options;
  const { reachable, singularityFree } = await certify(project, { design }, context);
  return { ...evaluation, proof: { reachable, singularityFree } };
}

/**
 * Runs the project's study. One seed gives one result, on any number of threads. Cancelling it
 * returns what was found, as a run whose status is `stopped`.
 */
export const optimize = runStudy;

export const JOBS = {
  evaluate,
  optimize,
  certify,
  singularities,
  zone,
  heatmap,
  map,
  boundary,
  sweep,
  influence,
  modes,
  parasitic,
  motion,
  motionTable,
  redundancy,
  travel,
  loads,
  tolerances,
};
