import { describe, expect, it } from 'vitest';
import { evaluate } from '../../core/jobs/evaluate.ts';
import { kneeOf } from '../../core/optimize/knee.ts';
import { withParameters } from '../../core/project/designs.ts';
import { parseProject } from '../../core/project/file/read.ts';
import { skipBrowserTests } from '../support/browser.ts';
import { readExample } from '../support/projects.ts';
import { useWindows } from './window.ts';

describe.skipIf(skipBrowserTests)('the main job in the window', () => {
  const openWindow = useWindows();

  it('goes from an example to an optimised, compared, exported and reopened design', async () => {
    const app = await openWindow();
    const { page, button, type, metric, show } = app;
    const model = page.getByRole('img', { name: 'Model of Baseline' });

    await app.pickExample('positioner');
    const expected = await evaluate(readExample('positioner'));
    const startingGci = await metric('task.gci');
    expect(startingGci).toBe(expected.metrics.task.gci!.toFixed(4));

    const pictureBefore = await model.screenshot();
    await type('Platform radius', '150,5');
    await expect.poll(() => metric('task.gci')).not.toBe(startingGci);
    expect((await model.screenshot()).equals(pictureBefore)).toBe(false);

    await show('Optimize');
    await type('Constraint 2', 'task.transmission >= 0,55');
    await type('New constraint', 'rb <= 400');
    const underWay = page.getByRole('region', { name: 'Search under way' }).waitFor();
    await Promise.all([underWay, button('Run the study').click()]);
    await page.getByRole('region', { name: 'Results' }).waitFor({ timeout: 100_000 });
    await page.getByRole('img', { name: /^Best estimate so far/ }).waitFor();
    await button('Keep as a design').click();

    await button(/: compare$/).click();
    const gciRow = page.getByRole('row', { name: /^Task GCI/ });
    await gciRow.getByRole('cell').nth(1).getByRole('img', { name: 'best' }).waitFor();
    expect(await page.getByRole('img', { name: /^Model of/ }).count()).toBe(2);

    await show('Export');
    await page.getByRole('radio', { name: /JSON/ }).check();
    const exported = await app.downloadBy(button('Save the file'));
    const preview = await page.getByRole('region', { name: 'Preview' }).textContent();
    expect(JSON.parse(exported.text)).toEqual(JSON.parse(preview!));
    expect(exported.name).toBe('Hexapod positioner - Optimised.json');

    const saved = await app.downloadBy(button('Save'));
    const project = parseProject(saved.text);
    const [baseline, optimised] = project.designs;
    expect(baseline.parameters?.rp).toBe(150.5);
    expect(optimised.parameters?.rb).toBeLessThanOrEqual(400);
    expect(project.study?.constraints).toContain('task.transmission >= 0.55');
    const bests = project.runs![0].history.flatMap(({ best }) => best[0] ?? []);
    expect(bests.at(-1)).toBeGreaterThan(bests[0]);
    const { metrics } = await evaluate(project, { design: optimised.name });
    expect(metrics.task.margin).toBeGreaterThanOrEqual(0);
    expect(metrics.task.transmission).toBeGreaterThanOrEqual(0.55);

    await page.reload();
    await app.upload(saved.name, saved.text);
    await button(/^Optimised/).click();
    expect(await metric('task.gci')).toBe(metrics.task.gci!.toFixed(4));
    await show('Optimize');
    await page.getByRole('table', { name: 'Candidates' }).waitFor();
    expect(await page.getByText('Stale', { exact: true }).count()).toBe(0);
  });

  it('optimises a layout for the user’s own actuators and travel', async () => {
    const app = await openWindow();
    const { page, button, type } = app;
    await page.getByRole('region', { name: 'Layouts' }).getByRole('button').first().click();
    await type('Strut retracted', '350 mm');
    await type('Strut extended', 550);
    await app.tab('Task');
    for (const axis of ['x', 'y', 'z']) {
      await type(`Task ${axis} from`, -35);
      await type(`Task ${axis} to`, 35);
    }
    await app.show('Optimize');
    await app.runStudy();
    await button('Keep as a design').click();
    await app.show('Compare');
    const coverage = page.getByRole('row', { name: /^Task coverage/ }).getByRole('cell');
    expect(await coverage.nth(1).innerText()).toContain('100.00%');

    await app.show('Export');
    const { text } = await app.downloadBy(button('Save the file'));
    expect(text).toMatch(/lmin,.*350/);
  });

  it('lets a front be sorted, read and kept from, and marks it stale after an edit', async () => {
    const app = await openWindow();
    const { page, button } = app;
    await app.pickExample('planar-3rrr');
    await app.show('Optimize');
    await app.runStudy();
    const table = page.getByRole('table', { name: 'Candidates' });
    const [run] = parseProject((await app.downloadBy(button('Save'))).text).runs!;
    const chosen = await table.getByRole('radio', { checked: true }).getAttribute('aria-label');
    expect(chosen).toBe(`Candidate ${(kneeOf(run) ?? 0) + 1}`);

    await table.getByRole('button', { name: 'l1, mm' }).click();
    const column = await table.locator('.candidate td:nth-last-child(2)').allInnerTexts();
    expect(column.length).toBeGreaterThan(2);
    expect(column.map(Number)).toEqual(column.map(Number).sort((a, b) => a - b));

    for (const name of ['Candidate 1', 'Candidate 2']) {
      await table.getByRole('radio', { name, exact: true }).check();
      await button('Keep as a design').click();
    }
    const { text } = await app.downloadBy(button('Save the candidates as CSV'));
    expect(text.trim().split('\n')).toHaveLength(column.length + 1);

    await app.type('Constraint 3', 'l1 + l2 <= 480');
    await page.getByText('Stale', { exact: true }).waitFor();
    await app.show('Compare');
    await expect.poll(() => page.getByRole('img', { name: /^Model of/ }).count()).toBe(3);
  });

  it('shows a long search converging, and keeps what it found when it is stopped', async () => {
    const app = await openWindow();
    const { page, button } = app;
    await app.pickExample('planar-3rrr');
    await app.show('Optimize');
    await app.type('Most designs to try', 5_000_000);
    await button('Run the study').click();

    const heading = page.getByRole('heading', { name: /designs tried/ });
    const early = await heading.innerText();
    await page.getByRole('img', { name: /^Best estimate so far\./ }).waitFor();
    await expect.poll(() => heading.innerText()).not.toBe(early);
    await button('Stop and keep the best').click();

    await page.getByText('Stopped early').waitFor();
    await button('Keep as a design').click();
    const { runs, designs } = parseProject((await app.downloadBy(button('Save'))).text);
    expect(runs![0].evaluations).toBeLessThan(5_000_000);
    expect(designs).toHaveLength(2);
  });

  it('offers one characteristic length to designs whose dexterity does not compare', async () => {
    const app = await openWindow();
    const project = readExample('positioner');
    const [design] = project.designs;
    const analysis = { characteristicLength: 150 };
    const small = { ...withParameters(design, { rp: 150 }), name: 'Small', analysis };
    const designs = [design, small];
    await app.upload('two.isotrope', JSON.stringify({ ...project, designs }));
    await app.show('Compare');

    const row = app.page.getByRole('row', { name: /^Dexterity at home/ });
    await row.getByRole('img', { name: 'not comparable' }).waitFor();
    await app.button(/^Use .* for all$/).click();
    await row.getByRole('img', { name: 'best' }).waitFor();
  });

  it('compares designs of different families, and says which figures do not compare', async () => {
    const app = await openWindow();
    const { page } = app;
    await app.pickExample('positioner');
    await app.show('Compare');
    await app.button('Add a design').click();
    await page.getByRole('menuitem', { name: /3-RRR/ }).first().click();

    expect(await page.getByRole('list', { name: 'Caveats' }).innerText()).toMatch(/families/);
    const volume = page.getByRole('row', { name: /^Workspace volume/ });
    expect(await volume.innerText()).toMatch(/mm³.*mm²/s);
    expect(await volume.getByRole('img', { name: 'not comparable' }).count()).toBe(1);
    expect(await volume.getByRole('img', { name: 'best' }).count()).toBe(0);

    await app.type('Pose z', 400);
    const blocked = page.getByRole('region', { name: 'Comparison' }).getByText(/^Leg \d is/);
    await expect.poll(() => blocked.count()).toBe(1);
  });
});
