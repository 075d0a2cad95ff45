import { describe, expect, it } from 'vitest';
import { skipBrowserTests } from '../support/browser.ts';
import { useWindows } from '../browser/window.ts';
import { projectFile } from '../support/projects.ts';
import { liProject } from './li.ts';

describe.skipIf(skipBrowserTests)('singularities in the window', { timeout: 240_000 }, () => {
  const openWindow = useWindows(['--disable-3d-apis']);

  it("proves one of Li's zones, and puts the machine on a clicked locus", async () => {
    const { page, button, show, type, downloadBy, seriousFindings } = await openWindow({
      file: projectFile(liProject('planar')),
    });
    const current = () => page.locator('[aria-label="Analysis"][data-state="current"]').waitFor();
    await show('Analyze');
    await button('Free zone').click();
    await page.getByLabel('Role of yaw').selectOption({ label: 'Range' });
    await type('Yaw from', -30);
    await type('Yaw to', 30);
    const zone = page.getByRole('region', { name: 'Zone', exact: true });
    await zone.getByText('6.8302 mm').waitFor();
    expect(await zone.innerText()).toContain('Proved free of parallel singularities to 6.8295 mm');
    await page.getByText('Section through the contact').waitFor();
    expect(await seriousFindings()).toEqual([]);

    // At a yaw of 0 the locus passes x 5.5929, y 25.1555, so it runs right through this window.
    await button('Singularities').click();
    await page.getByRole('heading', { name: 'Regular pose' }).waitFor();
    await type('Across from', 5.5);
    await type('Across to', 5.686);
    await type('Up from', 25.062);
    await type('Up to', 25.249);
    await current();
    const canvas = page.getByRole('region', { name: 'Analysis', exact: true }).locator('canvas');
    const { width, height } = (await canvas.first().boundingBox())!;
    const parallel = page.getByRole('heading', { name: 'Parallel singularity (second kind)' });
    for (let y = 0.3 * height; y < 0.7 * height && !(await parallel.isVisible()); y += 10) {
      await canvas.first().click({ position: { x: width / 2, y } });
    }
    expect(await parallel.isVisible()).toBe(true);
    await button('Uncontrolled motion').click();
    expect(await seriousFindings()).toEqual([]);

    await page.getByRole('radio', { name: 'Polynomial' }).check();
    const { text } = await downloadBy(button('All coordinates'));
    expect(text).toMatch(/^Power of x,Power of y,Power of T\(yaw\),Coefficient\r\n2,/);
  });
});
