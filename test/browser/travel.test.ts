import { describe, expect, it } from 'vitest';
import { skipBrowserTests } from '../support/browser.ts';
import { projectFile, readExample } from '../support/projects.ts';
import { useWindows } from './window.ts';

describe.skipIf(skipBrowserTests)(
  'travel and tolerances in the window',
  { timeout: 120_000 },
  () => {
    const openWindow = useWindows(['--disable-3d-apis']);

    it('makes the largest cylinder the task, and ranks the tolerances typed in', async () => {
      const window = await openWindow({ file: projectFile(readExample('positioner')) });
      const { page, button, field, type, show, seriousFindings } = window;
      const upToDate = () =>
        page.locator('[aria-label="Analysis"][data-state="current"]').waitFor();
      await show('Analyze');
      await button('Travel').click();

      const end = page
        .getByRole('table', { name: 'Travel of each axis' })
        .getByRole('button')
        .nth(1);
      await end.click();
      expect(Number(await field('Pose x').inputValue())).toBeCloseTo(
        parseFloat(await end.innerText()),
        0,
      );
      await button('Make it the task: Cylinder').click();
      await page.getByText('The task', { exact: true }).waitFor();
      await upToDate();
      expect(await seriousFindings()).toEqual([]);
      await page.getByText('What the task needs', { exact: true }).click();
      await page.getByText('Every joint has enough').waitFor();

      await button('Tolerances').click();
      await type('Base tolerance', 0.1);
      await type('Platform tolerance', -1);
      expect(await page.getByRole('alert').innerText()).toContain('0 or more');
      await type('Platform tolerance', 0.3);
      const causes = page.getByRole('table', { name: 'Causes of position error' });
      await upToDate();
      expect(await causes.innerText()).toMatch(/Platform.*90\.0%.*Base.*10\.0%/s);
      expect(await seriousFindings()).toEqual([]);

      await show('Design');
      expect(await window.metric('task.coverage')).toBe('100.00%');
      expect(parseFloat(await window.metric('task.positionError'))).toBeGreaterThan(0.4);
    });
  },
);
