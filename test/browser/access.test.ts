import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { skipBrowserTests } from '../support/browser.ts';
import { useWindows } from './window.ts';

const MOST_TABS = 150;

async function tabTo(page: Page, target: Locator): Promise<void> {
  const element = (await target.elementHandle())!;
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await element.evaluate((node) => node === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`The Tab key never reached ${String(target)}.`);
}

describe.skipIf(skipBrowserTests)('access to the window', () => {
  const openWindow = useWindows();

  it('does the main job from the keyboard alone', async () => {
    const { page, button, field, metric } = await openWindow();
    async function press(target: Locator) {
      await tabTo(page, target);
      await page.keyboard.press('Enter');
    }

    await press(button(/^Planar 3-RRR stage/));
    const before = await metric('workspace.gci');
    await tabTo(page, page.getByRole('slider', { name: 'Base radius' }));
    await page.keyboard.press('ArrowRight');
    expect(await field('Base radius').inputValue()).toBe('301');
    await tabTo(page, field('Platform radius'));
    await page.keyboard.type('90\n');
    expect(await metric('workspace.gci')).not.toBe(before);
    expect(await field('Platform radius').inputValue()).toBe('90');

    await page.keyboard.press('ControlOrMeta+Enter');
    await button('Keep as a design').waitFor({ timeout: 100_000 });
    await press(button('Keep as a design'));
    await page.keyboard.press('Enter');
    await page.getByRole('table', { name: 'Metrics' }).waitFor();

    await page.keyboard.press('ControlOrMeta+e');
    await expect.poll(() => button('Save the file').isEnabled()).toBe(true);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(button('Save the file')),
    ]);
    expect(download.suggestedFilename()).toMatch(/\.csv$/);
  });

  it.each(['light', 'dark'] as const)('has no serious axe finding in %s', async (colorScheme) => {
    const app = await openWindow({ context: { colorScheme } });
    const { page, button, show, tab } = app;
    const stops: Record<string, () => Promise<unknown>> = {
      gallery: () => page.getByRole('region', { name: 'Examples' }).waitFor(),
      design: () => app.pickExample('planar-3rrr'),
      refusal: () => app.type('Base radius', 'wide'),
      legs: () => tab('Legs').then(() => button('Turn into free legs').click()),
      task: () => tab('Task'),
      home: () => tab('Home'),
      analysis: () => tab('Analysis'),
      project: () => tab('Project'),
      analyze: () =>
        show('Analyze').then(() => page.locator('main figure canvas').first().waitFor()),
      study: () => show('Optimize'),
      results: () => app.runStudy().then(() => button('Keep as a design').click()),
      influence: () =>
        tab('What matters').then(() => page.getByRole('img', { name: /^Which/ }).waitFor()),
      compare: () => show('Compare').then(() => page.getByRole('table').first().waitFor()),
      export: () => show('Export').then(() => button('Save the file').click({ trial: true })),
      help: () => button('Help').click(),
    };
    const findings: string[] = [];
    for (const [stop, reach] of Object.entries(stops)) {
      await reach();
      findings.push(...(await app.seriousFindings()).map((finding) => `${stop}: ${finding}`));
    }
    expect(findings).toEqual([]);
  });
});

describe.skipIf(skipBrowserTests)('the window without WebGL', () => {
  const openWindow = useWindows(['--disable-3d-apis']);

  it('still draws the machine and follows its edits', async () => {
    const { page, pickExample, type, metric } = await openWindow();
    await pickExample('positioner');
    expect(await page.evaluate('document.createElement("canvas").getContext("webgl2")')).toBeNull();
    const model = page.getByRole('img', { name: 'Model of Baseline' });
    await expect.poll(() => model.locator('path').count()).toBeGreaterThan(20);

    const before = [await model.innerHTML(), await metric('home.dexterity')];
    await type('Platform radius', 150);
    expect(await metric('home.dexterity')).not.toBe(before[1]);
    expect(await model.innerHTML()).not.toBe(before[0]);
  });
});
