/** Lets a script open the built window as the browser tests do. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleModules } from './bundle.js';
import { ROOT } from './project.js';

// Node cannot load TypeScript. The copies lie two folders deep, as their sources expect.
const folder = join(ROOT, 'node_modules/.cache');
const entries = { browser: 'test/support/browser.ts', server: 'test/support/server.ts' };
await bundleModules(entries, folder, { packages: 'external', outExtension: { '.js': '.mjs' } });
const load = (name) => import(pathToFileURL(join(folder, `${name}.mjs`)).href);

export const { launchBrowser } = await load('browser');
export const { startServer } = await load('server');

export const settled = (page) =>
  page.locator('[aria-label="Metrics"][data-state="full"]').waitFor();
