import { runStudy } from '../optimize/run-study.ts';
import { runOn } from './runner.ts';
import type { Job, JobName } from './types.ts';

/** Every metric of one design. */
export const evaluate: Job<'evaluate'> = (project, options = {}, context = {}) =>
  runOn(context.runner, 'evaluate', { ...options, project: { ...project, runs: undefined } });

/** Runs the project's study. One seed gives one result, on any number of threads. */
export const optimize: Job<'optimize'> = runStudy;

export const JOBS: { [Name in JobName]: Job<Name> } = { evaluate, optimize };
