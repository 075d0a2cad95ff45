import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { DebugLogger } from 'builder-util';
import { expect, it } from 'vitest';
import { main } from '../../package.json';
import { BUILD, ROOT } from '../support/build.ts';

const readConfig = () => getConfig(ROOT, 'electron-builder.yml', null);
const built = (path: string) => join(BUILD, path.replace(/^dist\//, ''));

function requiredBy(bundle: string): string[] {
  const calls = readFileSync(built(bundle), 'utf8').matchAll(/\brequire\("([^"]+)"\)/g);
  return [...new Set([...calls].map(([, name]) => name))];
}

it("has a configuration that the builder's own schema accepts", async () => {
  const config = await readConfig();
  const validate = (changes: object) =>
    validateConfiguration({ ...config, ...changes }, new DebugLogger(false));
  await expect(validate({})).resolves.toBeUndefined();
  await expect(validate({ nsis: { perMashine: true } })).rejects.toThrow('Invalid configuration');
  expect(config.fileAssociations).toMatchObject([{ ext: 'isotrope' }]);
});

it('has an icon large enough for every system', async () => {
  const { directories } = await readConfig();
  const png = readFileSync(join(ROOT, directories!.buildResources!, 'icon.png'));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1024, 1024]);
});

it('builds bundles that need no installed package, and a preload that needs no Node', () => {
  const packagesOf = (bundle: string) => requiredBy(bundle).filter((id) => !isBuiltin(id));
  expect(packagesOf(main)).toEqual(['electron']);
  expect(packagesOf('dist/node/worker.cjs')).toEqual([]);
  expect(requiredBy('dist/node/preload.cjs')).toEqual(['electron']);
  expect(existsSync(built('dist/icon.png'))).toBe(true);
});
