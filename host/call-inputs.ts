/** What each call accepts. Nothing from a window reaches a handler without passing through here. */
import * as z from 'zod';
import type { JobName, Jobs } from '../core/jobs/types.ts';
import { METHODS } from '../core/motion/plan.ts';
import { InputError, quote, refuse, suggest } from '../core/project/input-error.ts';
import { checkProject } from '../core/project/file/read.ts';
import { box } from '../core/project/file/schema-parts.ts';
import { evaluations, seed } from '../core/project/file/schema.ts';
import { COORDINATES } from '../core/project/types.ts';
import type { CallName, Calls, JobRequest } from './api.ts';

const id = z.string().min(1).max(200);
const handle = id.nullable();
const design = z.string().optional();
const accuracy = z.enum(['coarse', 'full']).optional();
const coordinate = z.enum(COORDINATES);
const pose = z.partialRecord(coordinate, z.number()).optional();
const range = z.tuple([z.number(), z.number()]);
const variation = z.union([range, z.strictObject({ choices: z.array(z.number()) })]);
/** The job itself checks that it is within bounds. */
const number = z.number().optional();

/** A new job needs a line here, beside its line in `JOBS`. */
const JOB_OPTIONS: { [Name in JobName]: z.ZodType<Jobs[Name]['options']> } = {
  evaluate: z.strictObject({ design, accuracy, certify: z.boolean().optional() }),
  optimize: z.strictObject({
    design,
    seed: seed.optional(),
    evaluations: evaluations.optional(),
    certify: z.boolean().optional(),
  }),
  heatmap: z.strictObject({
    design,
    plane: z.tuple([coordinate, coordinate]).optional(),
    ranges: z.partialRecord(coordinate, range).optional(),
    at: pose,
    points: number,
  }),
  map: z.strictObject({ design, workspace: box.optional(), tolerance: number }),
  boundary: z.strictObject({ design, workspace: box.optional(), points: number }),
  boundaries: z.strictObject({
    design,
    plane: z.array(coordinate).optional(),
    at: pose,
    free: z.array(coordinate).optional(),
    resolution: number,
    budget: number,
  }),
  singularities: z.strictObject({
    design,
    at: pose,
    slice: z.array(coordinate).optional(),
    ranges: z.partialRecord(coordinate, range).optional(),
    modes: z.union([z.array(z.string()), z.literal('all')]).optional(),
    points: number,
    polynomial: z.enum(['slice', 'full']).optional(),
  }),
  zone: z.strictObject({
    design,
    at: pose,
    ball: z.array(coordinate).optional(),
    over: z.partialRecord(coordinate, range).optional(),
    weights: pose,
    halfTangents: z.boolean().optional(),
  }),
  sweep: z.strictObject({
    design,
    vary: z.record(z.string(), variation.nullable()),
    formulas: z.array(z.string()).optional(),
    points: number,
    accuracy,
  }),
  influence: z.strictObject({ design }),
  certify: z.strictObject({ design, budget: number }),
  modes: z.strictObject({ design, accuracy }),
  travel: z.strictObject({ design, at: pose, tilt: number, twist: number }),
  tolerances: z.strictObject({ design, at: pose }),
  loads: z.strictObject({ design, at: pose }),
  motion: z.strictObject({ design, span: range.optional(), points: number }),
  motionTable: z.strictObject({ design, rate: number }),
  redundancy: z.strictObject({
    design,
    free: coordinate.optional(),
    steps: number,
    window: number,
    method: z.enum(METHODS).optional(),
  }),
  assemble: z.strictObject({
    design,
    at: pose,
    actuators: z.array(z.number()).optional(),
    polynomials: z.boolean().optional(),
    virtualLeg: range.optional(),
  }),
  track: z.strictObject({
    design,
    at: pose,
    actuators: z.array(z.array(z.number())).optional(),
    table: z.string().optional(),
  }),
  parasitic: z.strictObject({ design, z: number, tilt: number }),
};

function parse<Value>(schema: z.ZodType<Value>, input: unknown, within: string[] = []): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map((issue) => ({
      path: [...within, ...issue.path.map(String)],
      message: `${issue.message}.`,
      mend: 'Correct it and try again.',
    })),
  );
}

const jobEnvelope = z.strictObject({
  id,
  name: z.enum(Object.keys(JOB_OPTIONS) as JobName[]),
  project: z.unknown(),
  options: z.unknown(),
});

function parseJob(input: unknown): JobRequest {
  const job = parse(jobEnvelope, input);
  const options = parse<unknown>(JOB_OPTIONS[job.name], job.options, ['options']);
  return { ...job, options, project: checkProject(job.project) } as JobRequest;
}

function by<Value>(schema: z.ZodType<Value>): (input: unknown) => Value {
  return (input) => parse(schema, input);
}

export const CALL_INPUTS: { [Name in CallName]: (input: unknown) => Calls[Name]['input'] } = {
  welcome: by(z.null()),
  open: by(z.strictObject({ handle })),
  save: by(z.strictObject({ handle, name: z.string(), text: z.string(), overwrite: z.boolean() })),
  saveExport: by(
    z.strictObject({ name: z.string(), content: z.string(), encoding: z.enum(['utf8', 'base64']) }),
  ),
  savePdf: by(z.strictObject({ name: z.string(), html: z.string() })),
  keepDraft: by(z.strictObject({ id, name: z.string(), text: z.string(), handle })),
  dropDraft: by(z.strictObject({ id })),
  showState: by(z.strictObject({ title: z.string(), modified: z.boolean() })),
  closeWindow: by(z.null()),
  runJob: parseJob,
  cancelJob: by(z.strictObject({ id })),
};

export function parseCallName(name: unknown): CallName {
  if (typeof name === 'string' && Object.hasOwn(CALL_INPUTS, name)) return name as CallName;
  const text = typeof name === 'string' ? name : typeof name;
  refuse([], `There is no call ${quote(text)}.`, suggest(text, Object.keys(CALL_INPUTS)));
}
