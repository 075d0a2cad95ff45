import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { CLI } from './build.ts';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function launch(program: string, args: string[]) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const outcome = Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]).then(
    ([stdout, stderr]): Outcome => ({ status: child.exitCode, stdout, stderr }),
  );
  return { child, outcome };
}

/** Runs the built command line. */
export function isotrope(...args: string[]): Promise<Outcome> {
  return launch(process.execPath, [CLI, ...args]).outcome;
}

/** Runs it with --json, expects success, and returns the document. */
export async function isotropeJson(...args: string[]) {
  const { status, stdout, stderr } = await isotrope(...args, '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}
