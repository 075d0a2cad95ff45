/** Errors as data, for crossing from one thread or process to another. */
import { InputError } from '../core/project/input-error.ts';
import type { Reply } from './api.ts';

type Failure = Extract<Reply<unknown>, { ok: false }>;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function failureOf(error: unknown): Failure {
  const problems = error instanceof InputError ? error.problems : [];
  return { ok: false, message: messageOf(error), problems };
}

export function errorOf({ message, problems }: Failure): Error {
  return problems.length > 0 ? new InputError(problems) : new Error(message);
}

export async function replyOf<Output>(
  work: () => Output | Promise<Output>,
): Promise<Reply<Output>> {
  try {
    return { ok: true, output: await work() };
  } catch (error) {
    return failureOf(error);
  }
}
