/**
 * Usage: node scripts/build.js [--node] [--window] [--types] [--bench] [--out FOLDER]
 * With no part named it builds all that is shipped. Missing packages are installed first.
 */
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { keepReachable } from './declarations.js';
import { writeNotices } from './notices.js';
import { ensureInstalled, ROOT, runNode, runQuietly } from './project.js';

const PARTS = {
  async node(out) {
    const { bundleModules, bundleScripts } = await import('./bundle.js');
    const folder = join(out, 'node');
    const examples = join(out, 'examples');
    for (const old of [folder, examples]) rmSync(old, { recursive: true, force: true });
    const bundles = await Promise.all([
      bundleModules({ library: 'core/index.ts', 'library-node': 'host/index.ts' }, folder),
      bundleScripts(
        {
          cli: 'cli/start.ts',
          'cli-program': 'cli/main.ts',
          worker: 'host/threads/worker.ts',
          'code-cache': 'host/code-cache.ts',
          'start-worker': 'host/threads/start-worker.ts',
          main: 'electron/main.ts',
          preload: 'electron/preload.ts',
        },
        folder,
      ),
    ]);
    writeNotices(
      bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
      folder,
    );
    // In a folder given by --out, nothing else would tell Node that these are modules.
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
    cpSync(join(ROOT, 'resources/icons/icon.png'), join(out, 'icon.png'));
    cpSync(join(ROOT, 'resources/examples'), examples, { recursive: true });
    runQuietly('scripts/save-bytecode.js', folder);
  },

  async window(out) {
    const { build } = await import('vite');
    const folder = join(out, 'renderer');
    const { output } = await build({
      configFile: join(ROOT, 'vite.config.ts'),
      logLevel: 'warn',
      build: { outDir: folder },
    });
    writeNotices(
      output.flatMap((file) => file.moduleIds ?? file.originalFileNames),
      folder,
    );
  },

  types(out) {
    const folder = join(out, 'types');
    rmSync(folder, { recursive: true, force: true });
    runNode('node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json', '--outDir', folder);
    keepReachable(folder, ['core/index.d.ts', 'host/index.d.ts']);
  },

  async bench(out) {
    const { bundlePrograms } = await import('./bundle.js');
    // They must stand beside the worker, and by this name package.json keeps them out of the pack.
    const chunkNames = 'bench-[name]-[hash]';
    await bundlePrograms({ bench: 'bench/main.ts' }, join(out, 'node'), { chunkNames });
  },
};
const SHIPPED = ['node', 'window', 'types'];

const flags = Object.keys(PARTS).map((part) => [part, { type: 'boolean' }]);
const { values } = parseArgs({
  options: { ...Object.fromEntries(flags), out: { type: 'string', default: join(ROOT, 'dist') } },
});
const named = Object.keys(PARTS).filter((part) => values[part]);

ensureInstalled();
for (const part of named.length > 0 ? named : SHIPPED) await PARTS[part](resolve(values.out));
