import { describe, expect, it } from 'vitest';
import { loads } from '../../core/index.ts';
import { loadText } from '../../core/loads/wording.ts';
import { skipBrowserTests } from '../support/browser.ts';
import { projectFile, readExample } from '../support/projects.ts';
import { useWindows } from './window.ts';

describe.skipIf(skipBrowserTests)('loads in the window', () => {
  const openWindow = useWindows();

  it('turns a typed load and rating into efforts, a warning and the worst pose', async () => {
    const project = readExample('motion-base');
    const { task } = await loads({ ...project, task: { ...project.task, load: { mass: 300 } } });
    const effort = loadText(task.figures.effort.value);
    const { page, button, tab, type, metric, settled, show, seriousFindings } = await openWindow({
      file: projectFile(project),
    });
    await settled();
    expect(await page.locator('[data-metric="task.effort"]').count()).toBe(0);

    await tab('Task');
    await button('Add a load').click();
    await type('Load mass', 300);
    await tab('Actuators');
    await type('Rated effort', 500);
    expect(await metric('task.effort')).toBe(effort);
    await page.getByText('The motors will not do').waitFor();
    expect(await seriousFindings()).toEqual([]);

    await show('Analyze');
    await page.getByText('Loads', { exact: true }).first().click();
    const row = page.getByRole('row', { name: /^Actuator effort/ });
    await row.getByRole('button', { name: effort }).click();
    await expect.poll(() => row.getByRole('cell').first().innerText()).toContain(effort);
    expect(await page.locator('.machine-scene text.effort').count()).toBe(6);
    expect(await seriousFindings()).toEqual([]);
  });
});
