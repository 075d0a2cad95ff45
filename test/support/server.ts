import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { CLI } from './build.ts';
import { makeFolder, removeFolder } from './scratch.ts';

export interface ServerOptions {
  /** The project to open. */
  file?: string;
  /** Where drafts and recent files are kept; a fresh folder if left out. */
  stateFolder?: string;
}

export interface RunningServer {
  /** The address to open, token included. */
  url: string;
  origin: string;
  token: string;
  /** Pass SIGKILL for a crash. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts the built `isotrope serve` on a free port. */
export async function startServer({
  file,
  stateFolder,
}: ServerOptions = {}): Promise<RunningServer> {
  const state = stateFolder ?? makeFolder();
  const child = spawn(process.execPath, [CLI, 'serve', ...(file ? [file] : []), '--json'], {
    env: { ...process.env, ISOTROPE_STATE_DIR: state },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    await exited;
    if (stateFolder === undefined) removeFolder(state);
  };

  for await (const line of createInterface({ input: child.stdout })) {
    const { url } = JSON.parse(line) as { url: string };
    const { origin, hash } = new URL(url);
    return { url, origin, token: hash.replace('#token=', ''), stop };
  }
  await stop();
  throw new Error('isotrope serve ended without printing an address.');
}
