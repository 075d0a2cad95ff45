/** The options of each job, as schemas. The library and the window's host both check against them. */
import * as z from 'zod';
import { METHODS } from '../motion/plan.ts';
import { box, flag, number, object, oneOf, table, text } from '../project/file/schema-parts.ts';
import { evaluations, seed } from '../project/file/schema.ts';
import { COORDINATES } from '../project/types.ts';
import type { JobName, Jobs } from './types.ts';

const design = text.optional();
const accuracy = oneOf(['coarse', 'full']).optional();
const coordinate = oneOf(COORDINATES);
const pose = z.partialRecord(coordinate, number).optional();
const range = z.tuple([number, number], { error: 'Write a range, as [min, max].' });
const variation = z.union([range, object({ choices: z.array(number) })]);
/** The job itself checks that it is within bounds. */
const amount = number.optional();

/** A new job needs a line here, beside its line in `JOBS`. */
export const JOB_OPTIONS: { [Name in JobName]: z.ZodType<Jobs[Name]['options']> } = {
  evaluate: object({ design, accuracy, certify: flag.optional() }),
  optimize: object({
    design,
    seed: seed.optional(),
    evaluations: evaluations.optional(),
    certify: flag.optional(),
  }),
  heatmap: object({
    design,
    plane: z.tuple([coordinate, coordinate]).optional(),
    ranges: z.partialRecord(coordinate, range).optional(),
    at: pose,
    points: amount,
  }),
  map: object({ design, workspace: box.optional(), tolerance: amount }),
  boundary: object({ design, workspace: box.optional(), points: amount }),
  boundaries: object({
    design,
    plane: z.array(coordinate).optional(),
    at: pose,
    free: z.array(coordinate).optional(),
    resolution: amount,
    budget: amount,
  }),
  singularities: object({
    design,
    at: pose,
    slice: z.array(coordinate).optional(),
    ranges: z.partialRecord(coordinate, range).optional(),
    modes: z.union([z.array(text), z.literal('all')]).optional(),
    points: amount,
    polynomial: oneOf(['slice', 'full']).optional(),
  }),
  zone: object({
    design,
    at: pose,
    ball: z.array(coordinate).optional(),
    over: z.partialRecord(coordinate, range).optional(),
    weights: pose,
    halfTangents: flag.optional(),
  }),
  sweep: object({
    design,
    vary: table(variation.nullable()),
    formulas: z.array(text).optional(),
    points: amount,
    accuracy,
  }),
  influence: object({ design }),
  certify: object({ design, budget: amount }),
  modes: object({ design, accuracy }),
  travel: object({ design, at: pose, tilt: amount, twist: amount }),
  tolerances: object({ design, at: pose }),
  loads: object({ design, at: pose }),
  motion: object({ design, span: range.optional(), points: amount }),
  motionTable: object({ design, rate: amount }),
  redundancy: object({
    design,
    free: coordinate.optional(),
    steps: amount,
    window: amount,
    method: oneOf(METHODS).optional(),
  }),
  assemble: object({
    design,
    at: pose,
    actuators: z.array(number).optional(),
    polynomials: flag.optional(),
    virtualLeg: range.optional(),
  }),
  track: object({
    design,
    at: pose,
    actuators: z.array(z.array(number)).optional(),
    table: text.optional(),
  }),
  parasitic: object({ design, z: amount, tilt: amount }),
};

export const POSE_OPTIONS = object({ design });

export const EXPORT_OPTIONS = object({
  format: text,
  designs: z.array(text, { error: 'Write a list of names, in square brackets.' }).optional(),
  certify: flag.optional(),
  hole: amount,
  margin: amount,
});

const atPose = object({ design, at: table(number).optional() });
const joints = { base: z.array(number).optional(), platform: z.array(number).optional() };
const symmetric = flag.optional();

/** Of the functions that are no jobs. */
export const CALL_OPTIONS = {
  inverse: atPose,
  linkage: object({ design, steps: amount }),
  mobility: atPose,
  moveLeg: object({ design, leg: number, ...joints }),
  rearrange: object({ design, leg: amount, ...joints }),
  slideLeg: object({ design, leg: number, by: number, way: amount, symmetric }),
  splitJoints: object({ design, base: amount, platform: amount }),
  tracker: atPose,
  varySlides: object({ design, symmetric }),
};
