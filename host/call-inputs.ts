/** What each call accepts. Nothing from a window reaches a handler without passing through here. */
import * as z from 'zod';
import { JOB_OPTIONS } from '../core/jobs/options.ts';
import type { JobName } from '../core/jobs/types.ts';
import { InputError, quote, refuse, suggest } from '../core/project/input-error.ts';
import { checkProject } from '../core/project/file/read.ts';
import type { CallName, Calls, JobRequest } from './api.ts';

const id = z.string().min(1).max(200);
const handle = id.nullable();

function parse<Value>(schema: z.ZodType<Value>, input: unknown, within: string[] = []): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map((issue) => ({
      path: [...within, ...issue.path.map(String)],
      message: /[.?]$/.test(issue.message) ? issue.message : `${issue.message}.`,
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
