import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import type { HostEvent, Welcome } from '../../host/api.ts';
import { skipBrowserTests } from '../support/browser.ts';
import { examplePath } from '../support/build.ts';
import { useWindows } from './window.ts';

const FILE = { handle: 'a', name: 'stage.isotrope' };
const TEXT = readFileSync(examplePath('positioner'), 'utf8');
const WELCOME: Welcome = {
  shell: 'desktop',
  version: '1.0.0',
  threads: 1,
  file: null,
  recent: [{ ...FILE, folder: '/projects' }],
  drafts: [],
};
const OUTPUTS: Record<string, unknown> = {
  welcome: WELCOME,
  open: { ...FILE, text: TEXT },
  save: { status: 'saved', file: FILE },
};

/** Stands in for the preload script. Jobs are never answered: they are tested elsewhere. */
const BRIDGE = `window.isotrope = {
  call: (name, input) =>
    name === 'runJob' ? new Promise(() => {}) : window.answer(name, structuredClone(input)),
  subscribe: (listener) => void (window.emit = listener),
};`;

describe.skipIf(skipBrowserTests)('the window behind a desktop bridge', () => {
  const openWindow = useWindows();

  async function openDesktop() {
    const calls: { name: string; input: unknown }[] = [];
    async function prepare(page: Page) {
      await page.exposeFunction('answer', (name: string, input: unknown) => {
        calls.push({ name, input });
        return { ok: true, output: OUTPUTS[name] ?? null };
      });
      await page.addInitScript(BRIDGE);
    }
    const app = await openWindow({ prepare });
    await app.button(/^stage\.isotrope/).click();
    const emit = (event: HostEvent) => app.page.evaluate(`emit(${JSON.stringify(event)})`);
    const last = (name: string) => calls.findLast((call) => call.name === name);
    return { ...app, emit, last };
  }

  it('follows the commands of the menu, and shows a recent file with its picture', async () => {
    const { page, emit, type, field, last, button } = await openDesktop();
    await type('Base radius', 310);
    await expect.poll(() => last('showState')?.input).toMatchObject({ modified: true });
    await emit({ type: 'command', command: 'undo' });
    expect(await field('Base radius').inputValue()).toBe('300');
    await emit({ type: 'command', command: 'show-optimize' });
    await page.getByRole('region', { name: 'Study' }).waitFor();
    await emit({ type: 'command', command: 'new' });
    await button(/^stage\.isotrope/)
      .locator('.machine-picture')
      .waitFor();
  });

  it('closes only once the user has answered for unsaved work', async () => {
    const { page, emit, type, last, button } = await openDesktop();
    await type('Base radius', 310);
    await emit({ type: 'command', command: 'close' });
    await button('Cancel').click();
    expect(last('closeWindow')).toBeUndefined();

    await emit({ type: 'command', command: 'close' });
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => last('closeWindow')).toBeDefined();
    expect(last('save')?.input).toMatchObject({
      handle: FILE.handle,
      text: expect.stringContaining('"rb": 310'),
    });
  });
});
