import { describe, expect, test } from 'vitest';
import { useWindows } from '../browser/window.ts';
import { skipBrowserTests } from '../support/browser.ts';

describe.skipIf(skipBrowserTests)('a four-bar in the window', () => {
  const openWindow = useWindows();

  test('is played, classed, and replaced by the best for a motion that is typed in', async () => {
    const { page, button, field, type, show, metric, pickExample, seriousFindings } =
      await openWindow();
    await pickExample('quick-return');
    await page.getByText('Crank-rocker', { exact: true }).waitFor();
    await type('Branch', -1);
    await page.getByText(/^output -\d/).waitFor();
    await button('Play').click();
    await expect.poll(() => field('Pose input').inputValue()).not.toBe('60');
    await button('Pause').click();

    await show('Analyze');
    await page.getByRole('img', { name: /^Transmission angle/ }).waitFor();
    await button('Mobility class').click();
    await page.getByText('The input turns fully and the output rocks.').waitFor();
    expect(await seriousFindings()).toEqual([]);

    await button('Synthesis').click();
    await type('Swing', 40);
    await type('Advance', -100);
    await page.getByRole('alert').getByText('No linkage was found').waitFor();
    await type('Advance', -20);
    await page.getByRole('cell', { name: '134.25' }).waitFor();
    expect(await seriousFindings()).toEqual([]);
    await button('Keep as a design').click();
    await expect.poll(() => metric('linkage.defect')).toBe('0.2430');
  });
});
