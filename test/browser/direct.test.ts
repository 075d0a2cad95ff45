import { describe, expect, it } from 'vitest';
import { parseProject } from '../../core/project/file/read.ts';
import { skipBrowserTests } from '../support/browser.ts';
import { useWindows } from './window.ts';

describe.skipIf(skipBrowserTests)('working on the model and on charts', () => {
  const openWindow = useWindows();

  it('drags joints as single steps, draws a parameter, and changes units', async () => {
    const app = await openWindow();
    const { page, button, field, metric } = app;
    const saved = async () => parseProject((await app.downloadBy(button('Save'))).text);
    async function drag(joint: string) {
      const box = (await page.locator(`[data-joint="${joint}"]`).boundingBox())!;
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 20, y + 12, { steps: 4 });
      await page.mouse.up();
    }

    await app.pickExample('positioner');
    const before = await metric('home.dexterity');
    await drag('1 base');
    expect(Number(await field('Base radius').inputValue())).toBeGreaterThan(310);
    expect(await metric('home.dexterity')).not.toBe(before);
    expect((await saved()).designs[0].layout).toBe('linear-hexapod');
    await button(/^Undo/).click();
    expect(await metric('home.dexterity')).toBe(before);
    expect(await button(/^Undo/).isDisabled()).toBe(true);

    await page.getByRole('radio', { name: 'One alone' }).check();
    await drag('1 base');
    const { legs } = (await saved()).designs[0];
    const isNumbered = legs!.map((leg) => typeof (leg.base as unknown[])[0] === 'number');
    expect(isNumbered).toEqual([true, false, false, false, false, false]);

    const moved = await metric('home.dexterity');
    await app.tab('Project');
    await page.getByRole('combobox', { name: 'Unit of length' }).selectOption('cm');
    expect(await metric('home.dexterity')).toBe(moved);
    await app.tab('Geometry');
    await field('Platform radius').click();
    expect(await page.locator('.dimension text').textContent()).toBe('rp = 20 cm');
  });

  it('brushes a front, sets past runs beside it, and saves what matters', async () => {
    const app = await openWindow();
    const { page, button, tab } = app;
    async function saveChart(title: string, format: string) {
      await button(`Save chart: ${title}`).click();
      return app.downloadBy(page.getByRole('menuitem', { name: `Save as ${format}` }));
    }

    await app.pickExample('planar-3rrr');
    await app.show('Optimize');
    await app.runStudy();
    await app.type('Seed', 2);
    await button('Run the study').click();
    await page.getByText(/seed 2$/).waitFor({ timeout: 100_000 });
    const picture = await saveChart('The best trade-offs', 'SVG');
    expect(picture.text).toMatch(/^(<\?xml.*?>\s*)?<svg.*Run 1/s);

    await tab('Parallel coordinates');
    const plot = page.getByRole('img', { name: /^Parameters and objectives/ });
    await plot.locator('canvas').first().waitFor();
    const rows = page.locator('.candidate');
    const all = await rows.count();
    const { x, y, width, height } = (await plot.boundingBox())!;
    // The fourth of five axes is an objective, which the front spans.
    const axis = x + 0.7 * width;
    await page.mouse.move(axis, y + 42);
    await page.mouse.down();
    await page.mouse.move(axis, y + height / 2, { steps: 4 });
    await page.mouse.up();
    await expect.poll(() => rows.count()).toBeLessThan(all);
    expect(await rows.count()).toBeGreaterThan(0);
    await button(`Show all ${all}`).click();
    await expect.poll(() => rows.count()).toBe(all);

    await tab('What matters');
    const { text } = await saveChart('Which parameters matter', 'CSV');
    expect(text).toMatch(/Platform radius \+[\d.]+ mm,-?\d/);

    await page.getByRole('combobox', { name: 'Run' }).selectOption({ index: 0 });
    await page.getByText(/seed 1$/).waitFor();
  });
});
