/** Opens the built window in a real browser, against a real server and its workers. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { AxeResults } from 'axe-core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { readExample } from '../support/projects.ts';
import { startServer, type ServerOptions } from '../support/server.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export interface WindowOptions extends ServerOptions {
  context?: BrowserContextOptions;
  /** Runs before the window loads. */
  prepare?: (page: Page, token: string) => Promise<unknown>;
  /** Console errors that the test brings about on purpose. */
  expectedErrors?: RegExp;
}

/** Call inside `describe`. Every test then fails on a console error or an uncaught exception. */
export function useWindows(browserArguments: string[] = []) {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser(browserArguments)));
  afterAll(() => browser.close());

  return async function openWindow(options: WindowOptions = {}) {
    const server = await startServer(options);
    const viewport = { width: 1280, height: 720 };
    const context = await browser.newContext({ viewport, ...options.context });
    const page = await context.newPage();
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      const unexpected = errors.filter((error) => !options.expectedErrors?.test(error));
      await context.close();
      await server.stop();
      expect(unexpected).toEqual([]);
    });
    await options.prepare?.(page, server.token);
    await page.goto(server.url);
    return { page, server, ...actionsOn(page) };
  };
}

function actionsOn(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const settled = () => page.locator('[aria-label="Metrics"][data-state="full"]').waitFor();

  async function type(name: string, text: string | number): Promise<void> {
    await field(name).click();
    await field(name).fill(String(text));
    await field(name).press('Enter');
  }

  async function pickExample(id: string): Promise<void> {
    const examples = page.getByRole('region', { name: 'Examples' });
    await examples.getByText(readExample(id).name!, { exact: true }).click();
    await settled();
  }

  async function metric(id: string): Promise<string> {
    await settled();
    return (await page.locator(`[data-metric="${id}"] .value`).innerText()).trim();
  }

  /** On a small budget: how well the search does is not what these tests are about. */
  async function runStudy(): Promise<void> {
    await type('Most designs to try', 1500);
    await button('Run the study').click();
    await page.getByRole('region', { name: 'Results' }).waitFor({ timeout: 100_000 });
  }

  async function downloadBy(trigger: Locator): Promise<{ name: string; text: string }> {
    const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
    return {
      name: download.suggestedFilename(),
      text: readFileSync(await download.path(), 'utf8'),
    };
  }

  async function upload(name: string, text: string): Promise<void> {
    await button('File').click();
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('menuitem', { name: 'Open…' }).click(),
    ]);
    await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  }

  async function seriousFindings(): Promise<string[]> {
    await page.evaluate(AXE);
    const { violations } = await page.evaluate<AxeResults>('axe.run()');
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  return {
    button,
    field,
    type,
    settled,
    metric,
    pickExample,
    runStudy,
    downloadBy,
    upload,
    seriousFindings,
    show: (view: string) =>
      page.getByRole('navigation').getByRole('button', { name: view }).click(),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
  };
}
