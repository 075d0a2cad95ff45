/** Opens the desktop application, or where that cannot be, serves its window to a browser. */
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { ROOT } from './project.js';

const DOWNLOAD_LIMIT_MS = 10 * 60_000;
/** A failure this early is one of starting, such as a missing library or a refused sandbox. */
const STARTING_MS = 15_000;

const { env, platform } = process;
// npm runs scripts in the project's root, but the user named the file from where they stood.
const files = process.argv.slice(2).map((file) => resolve(env.INIT_CWD ?? '.', file));

/** Runs the application to its end, or returns why it cannot run. */
function runDesktop() {
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return 'There is no display';

  const installer = join(ROOT, 'node_modules/electron/install.js');
  const download = spawnSync(process.execPath, [installer], {
    // On a terminal it draws its progress, which a long download needs.
    stdio: ['ignore', 'inherit', 'ignore'],
    timeout: DOWNLOAD_LIMIT_MS,
  });
  if (download.status !== 0) return 'Electron could not be downloaded';

  const electron = createRequire(import.meta.url)('electron');
  // Chromium's sandbox refuses to run as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const startedAt = performance.now();
  const { status, signal } = spawnSync(electron, [...flags, ROOT, ...files], {
    stdio: 'inherit',
    // Editors built on Electron set this for their terminals, and it would leave us no window.
    env: { ...env, ELECTRON_RUN_AS_NODE: undefined },
  });
  const failed = status !== 0 && signal !== 'SIGINT' && signal !== 'SIGTERM';
  if (failed && performance.now() - startedAt < STARTING_MS) return 'Electron could not start';
  process.exitCode = failed ? 1 : 0;
  return null;
}

const obstacle = runDesktop();
if (obstacle !== null) {
  console.log(`${obstacle}, so the window is served to a browser instead.`);
  process.argv.splice(2, Infinity, 'serve', ...files);
  await import('../bin/isotrope.js');
}
