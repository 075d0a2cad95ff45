import { describe, expect, it } from 'vitest';
import { useWindows } from './window.ts';

describe('a chain in the window', () => {
  const openWindow = useWindows();

  it('is edited as a table, aimed at a target, and asked for its mobility', async () => {
    const { page, button, field, type, tab, show, metric, pickExample, seriousFindings } =
      await openWindow();
    await pickExample('two-link-arm');
    await tab('Joints');
    await type('Joint 2 a', 'upperArm / sqrt(2)');
    await expect.poll(() => metric('workspace.gci')).toMatch(/^0\.650[67]/);
    await type('Joint 2 a', 400);
    await type('Joint 2 limits', '0 to 170');
    expect(await seriousFindings()).toEqual([]);

    await show('Analyze');
    await button('Postures').click();
    await type('Target x', 300);
    await type('Target y', 400);
    await page.getByText("2 postures, 1 within the joints' limits.").waitFor();
    await expect.poll(() => field('Pose q2').inputValue()).toBe('90');
    expect(await seriousFindings()).toEqual([]);

    await button('Mobility').click();
    await page.getByText('It can begin to move in 2 ways.').waitFor();
    expect(await seriousFindings()).toEqual([]);
  });

  it('shows the boundaries of an arm, and the area of the ring between them', async () => {
    const { page, button, type, tab, show, pickExample, seriousFindings } = await openWindow();
    await pickExample('two-link-arm');
    await tab('Joints');
    await type('Joint 1 a', 400);
    await type('Joint 2 a', 100);
    await show('Analyze');
    await button('Boundaries').click();
    const region = page.getByRole('region', { name: 'Regions' }).getByRole('button');
    const figures = (await region.innerText()).replace(/[,\s]/g, '');
    const [area, error] = figures.match(/\d[\d.]*/g).map(Number);
    expect(Math.abs(area - Math.PI * (500 ** 2 - 300 ** 2))).toBeLessThan(error + 100);
    await region.click();
    expect(await region.getAttribute('aria-pressed')).toBe('true');
    expect(await seriousFindings()).toEqual([]);
  });

  it('is offered no goal that no dimensions could give it', async () => {
    const { page, button, show, pickExample } = await openWindow();
    await pickExample('watt');
    await show('Optimize');
    const isotropy = page.getByRole('checkbox', { name: /Isotropy.*too few driven joints/ });
    expect([await isotropy.isChecked(), await isotropy.isDisabled()]).toEqual([false, true]);
    expect(await button('Suggest a study').count()).toBe(0);
  });
});
