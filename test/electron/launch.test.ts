/** The one test of Electron itself. It runs the build in dist/. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import type { DesktopBridge } from '../../host/api.ts';
import { ROOT } from '../support/build.ts';
import { projectFile, strutStage } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';

const PACKAGE = join(ROOT, 'node_modules/electron');
/** Written by Electron's installer. Importing the package to ask would start a download. */
const PATH_FILE = join(PACKAGE, 'path.txt');

function findObstacle(): string | null {
  const { env, platform } = process;
  if (!existsSync(PATH_FILE)) return 'its binary is not installed ("npx install-electron" does so)';
  return platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY
    ? 'there is no display'
    : null;
}

const obstacle = process.env.ISOTROPE_REQUIRE_ELECTRON ? null : findObstacle();
if (obstacle) process.stderr.write(`Skipping the launch of Electron: ${obstacle}.\n`);

it.skipIf(obstacle)('opens a project in the real application and evaluates it', async () => {
  const project = strutStage({ name: 'Launched' });
  const application = await _electron.launch({
    executablePath: join(PACKAGE, 'dist', readFileSync(PATH_FILE, 'utf8')),
    args: [ROOT, projectFile(project)],
    env: { ...process.env, ISOTROPE_STATE_DIR: scratchFolder() },
  });
  onTestFinished(() => application.close());
  const page = await application.firstWindow();
  await expect.poll(() => page.title()).toContain('Launched');

  const reply = await page.evaluate((project) => {
    const { isotrope } = globalThis as unknown as { isotrope: DesktopBridge };
    return isotrope.call('runJob', { id: 'launch', name: 'evaluate', project, options: {} });
  }, project);
  expect(reply).toHaveProperty('output.metrics.task.coverage', 1);
  expect(await page.evaluate('typeof require + typeof process')).toBe('undefinedundefined');
  expect(await page.pageErrors()).toEqual([]);
});
