/** Runs the built command line as a user would. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serializeProject, type Project } from '../core/index.ts';
import { scratchFolder } from './scratch.ts';

export const CLI = fileURLToPath(new URL('cli.cjs', import.meta.url));

export function fileOf(project: Project): string {
  const file = join(scratchFolder(), 'project.isotrope');
  writeFileSync(file, serializeProject(project));
  return file;
}

/** With this set, Node spends 80 ms on reading certificates before it runs any script. */
export const PLAIN_ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function timedNode(...args: string[]): { seconds: number; output: string } {
  const began = performance.now();
  const output = execFileSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: PLAIN_ENVIRONMENT,
  });
  return { seconds: (performance.now() - began) / 1000, output };
}
