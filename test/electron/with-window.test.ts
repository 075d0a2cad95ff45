/** The real window in Chromium, joined to the real main process and preload by the stand-in. */
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { launchBrowser, skipBrowserTests } from '../support/browser.ts';
import { projectFile, readExample } from '../support/projects.ts';
import { startApplication } from './harness.ts';
import { isPrevented } from './stand-in.ts';

/** Chromium has no app: scheme, so every request to this origin is answered by the handler. */
const ORIGIN = 'http://localhost/';

const PAGE_BRIDGE = `window.isotrope = {
  call: (name, input) => callBridge(name, structuredClone(input)),
  subscribe: (listener) => void (window.deliver = listener),
};`;

async function showWindow(application: Awaited<ReturnType<typeof startApplication>>) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [, serve] = application.protocol.handle.mock.lastCall!;
  const [address] = application.window.loadURL.mock.lastCall!;
  await page.route('**', async (route) => {
    const response = await serve(new Request(route.request().url().replace(ORIGIN, address)));
    const body = Buffer.from(await response.arrayBuffer());
    const { status, headers } = response;
    await route.fulfill({ status, headers: Object.fromEntries(headers), body });
  });
  await page.exposeFunction('callBridge', application.bridge.call);
  await page.addInitScript(PAGE_BRIDGE);
  await page.goto(ORIGIN);
  application.bridge.subscribe((event) => {
    // The page may close while progress is still on its way.
    page.evaluate(`deliver(${JSON.stringify(event)})`).catch(() => {});
  });
  return page;
}

it.skipIf(skipBrowserTests)('runs a study from the menu, and saves it on closing', async () => {
  const project = readExample('planar-3rpr');
  const file = projectFile({ ...project, study: { ...project.study!, evaluations: 200 } });
  const application = await startApplication(file);
  const { window, choose, state } = application;
  const page = await showWindow(application);
  await page.locator('[aria-label="Metrics"][data-state="full"]').waitFor();

  choose('&Run');
  await page.getByRole('region', { name: 'Results' }).waitFor({ timeout: 100_000 });
  await expect.poll(() => isPrevented(window, 'close')).toBe(true);
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();

  await expect.poll(() => state.hasQuit).toBe(true);
  expect(JSON.parse(readFileSync(file, 'utf8')).runs).toHaveLength(1);
  expect(await page.pageErrors()).toEqual([]);
});
