import { describe, expect, it } from 'vitest';
import { skipBrowserTests } from '../support/browser.ts';
import { useWindows } from './window.ts';

describe.skipIf(skipBrowserTests)('the gallery', () => {
  const openWindow = useWindows();

  it('gives a working machine and a study from every example', { timeout: 600_000 }, async () => {
    const { page, button, settled, show, tab } = await openWindow();
    const cards = page.getByRole('region', { name: 'Examples' }).getByRole('button');
    await cards.first().waitFor();
    const titles = await cards.locator('.title').allInnerTexts();

    for (const [index, title] of titles.entries()) {
      await cards.nth(index).click();
      await settled();
      for (const name of await page.getByRole('tab').allInnerTexts()) await tab(name);
      expect(await page.getByRole('main').innerText(), title).not.toMatch(/NaN|undefined/);
      await show('Optimize');
      expect(await button('Run the study').isEnabled(), title).toBe(true);
      await show('Export');
      await button('Save the file').click({ trial: true });
      expect(await page.getByRole('alert').allInnerTexts(), title).toEqual([]);
      await button('Gallery').click();
    }
  });

  it('loads neither three.js nor ECharts until one is needed', async () => {
    const { page, pickExample } = await openWindow();
    const scripts = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .map(({ name }) => name)
          .join(),
      );
    await page.getByRole('region', { name: 'Examples' }).waitFor();
    expect(await scripts()).not.toMatch(/MachineScene|Chart/);
    await pickExample('positioner');
    await expect.poll(scripts).toMatch(/MachineScene/);
    expect(await scripts()).not.toMatch(/Chart/);
  });
});
