import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import type { Design, Project } from '../../core/project/types.ts';
import { skipBrowserTests } from '../support/browser.ts';
import { projectFile, readExample, strutStage } from '../support/projects.ts';
import { useWindows } from './window.ts';

const frameOf = (page: Page) => page.getByRole('region', { name: 'Analysis', exact: true });

function rowsOf(csv: string): string[][] {
  const lines = csv.trim().split(/\r?\n/);
  return lines.map((line) => line.split(','));
}

/** At shares of the chart's width and height. */
async function clickChart(chart: Locator, across: number, down: number): Promise<void> {
  const canvas = chart.locator('canvas').first();
  await canvas.waitFor();
  const { width, height } = (await canvas.boundingBox())!;
  await canvas.click({ position: { x: across * width, y: down * height } });
}

function designOf(example: string): Design {
  const { designs, analysis, workspace = {}, task } = readExample(example);
  return { ...designs[0], name: example, analysis, workspace, task };
}

describe.skipIf(skipBrowserTests)('analyses in the window', { timeout: 240_000 }, () => {
  const openWindow = useWindows(['--disable-3d-apis']);

  async function openAnalyses(project: Project) {
    const window = await openWindow({ file: projectFile(project) });
    const { page, button } = window;
    await window.show('Analyze');
    return {
      ...window,
      valueOf: async (name: string) => Number(await window.field(name).inputValue()),
      take: (label: string) => page.getByLabel('Design to analyse').selectOption({ label }),
      async analyse(name: string) {
        await button(name).click();
        await frameOf(page).getByRole('heading', { name }).waitFor();
        await page.locator('[aria-label="Analysis"][data-state="current"]').waitFor();
      },
      async save(format: string, chart: string | RegExp = /^Save chart/) {
        await button(chart).click();
        const item = page.getByRole('menuitem', { name: `Save as ${format}` });
        return (await window.downloadBy(item)).text;
      },
    };
  }

  it('map poses, move the machine to a clicked cell, and share a scale in Compare', async () => {
    const project = readExample('positioner');
    const [first] = project.designs;
    project.designs.push({ ...first, name: 'Small', parameters: { ...first.parameters, rp: 150 } });
    const { page, analyse, button, save, show, type, valueOf, seriousFindings } =
      await openAnalyses(project);

    await analyse('Heat maps');
    expect(await button('Parasitic motion').count()).toBe(0);
    await clickChart(frameOf(page), 0.55, 0.35);
    const [x, y] = [await valueOf('Pose x'), await valueOf('Pose y')];
    expect(Math.min(x, y)).toBeGreaterThan(10);
    const cell = rowsOf(await save('CSV')).find((row) => +row[0] === x && +row[1] === y);
    const verdict = await page.getByRole('region', { name: 'This pose' }).innerText();
    expect(verdict).toContain(`dexterity ${Number(cell![2]).toFixed(3)}`);
    expect((await save('PNG')).slice(1, 4)).toBe('PNG');
    expect(await seriousFindings()).toEqual([]);

    await type('Pose z', 5000);
    await page.getByText('Nothing in this plane is within reach').waitFor();
    await button('Map the plane through home').click();
    await frameOf(page)
      .getByRole('img', { name: /^Dexterity at z/ })
      .waitFor();

    await show('Compare');
    await page.getByRole('radio', { name: 'Heat maps' }).check();
    const scaleOf = async (name: string) =>
      (await save('SVG', `Save chart: ${name}`)).match(/>0\.\d+</g);
    const scale = await scaleOf(first.name);
    expect(scale).toHaveLength(2);
    expect(await scaleOf('Small')).toEqual(scale);
  });

  it('try a swept design, stop a sweep, tilt a tripod, and adopt and vary a mode', async () => {
    const project = strutStage();
    project.designs.push(designOf('ball-balancer'), designOf('planar-3rrr'));
    const { page, analyse, button, metric, save, show, take, type, valueOf, seriousFindings } =
      await openAnalyses(project);

    await analyse('Sweep');
    expect(rowsOf(await save('CSV'))[0]).toContain('Error');
    await clickChart(frameOf(page), 0.3, 0.5);
    const trial = await page.getByRole('region', { name: 'On trial' }).innerText();
    const tried = Number(/([\d.]+) mm\s+now 300 mm/.exec(trial)![1]);
    expect(tried).toBeLessThan(200);
    expect(await seriousFindings()).toEqual([]);
    await button('Apply').click();
    expect(await frameOf(page).getAttribute('data-state')).toBe('current');
    await show('Design');
    expect(await valueOf('rp')).toBe(tried);
    await button('Undo').click();
    expect(await valueOf('rp')).toBe(300);

    await show('Analyze');
    await type('Formula', 'workspace.gci / typo');
    await page.getByRole('alert').getByText('"typo"').waitFor();
    await type('Formula', 'workspace.gci * task.gci');
    await page.getByRole('radio', { name: 'Fine' }).check();
    await page.getByRole('combobox', { name: 'And over' }).selectOption('rb');
    await page.getByText('Stale', { exact: true }).waitFor();
    await expect
      .poll(() => page.locator('progress').evaluate((bar: HTMLProgressElement) => bar.value))
      .toBeGreaterThan(0);
    await button('Stop').click();
    await page.getByText('Stopped early').waitFor();

    await take('ball-balancer');
    await analyse('Parasitic motion');
    await clickChart(frameOf(page).locator('figure').nth(1), 0.75, 0.3);
    expect(await valueOf('Pose azimuth')).toBeGreaterThan(30);
    expect(await valueOf('Pose tilt')).toBeGreaterThan(0);

    await take('planar-3rrr');
    await analyse('Working modes');
    expect(await page.locator('[data-mode]').count()).toBe(8);
    const card = page.locator('[data-mode="+--"]');
    const shown = await card.locator('dd').nth(1).innerText();
    await button('Adopt mode +−−').click();
    await card.getByText('In use').waitFor();
    expect(await seriousFindings()).toEqual([]);
    await show('Design');
    expect(await metric('home.dexterity')).toBe(shown.trim());
    await show('Analyze');
    await button('Let the study choose').click();
    const branch = page.getByRole('checkbox', { name: /(leg|branch|elbow) ?3|b3/i });
    expect(await branch.isChecked()).toBe(true);
  });
});
