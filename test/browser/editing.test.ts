import { describe, expect, it } from 'vitest';
import { skipBrowserTests } from '../support/browser.ts';
import { useWindows } from './window.ts';

describe.skipIf(skipBrowserTests)('editing in the window', () => {
  const openWindow = useWindows();

  async function openExample(id: string) {
    const app = await openWindow();
    await app.pickExample(id);
    return app;
  }

  it('undoes a whole drag in one step, and redoes it', async () => {
    const { page, field, button, metric } = await openExample('positioner');
    const before = await metric('home.dexterity');
    const track = (await page.getByRole('slider', { name: 'Base radius' }).boundingBox())!;
    await page.mouse.move(track.x + track.width / 2, track.y + track.height / 2);
    await page.mouse.down();
    await page.mouse.move(track.x + track.width * 0.7, track.y + track.height / 2, { steps: 8 });
    await page.mouse.up();
    const dragged = await field('Base radius').inputValue();
    expect(Number(dragged)).toBeGreaterThan(340);
    expect(await metric('home.dexterity')).not.toBe(before);
    await page.locator('[data-metric="home.dexterity"] .change').waitFor();

    await page.keyboard.press('ControlOrMeta+z');
    expect(await field('Base radius').inputValue()).toBe('300');
    expect(await metric('home.dexterity')).toBe(before);
    expect(await button('Undo').isDisabled()).toBe(true);
    expect(await page.getByText('Modified').count()).toBe(0);

    await page.keyboard.press('ControlOrMeta+Shift+z');
    expect(await field('Base radius').inputValue()).toBe(dragged);
  });

  it('explains a bad entry beside its field while the last good model stays', async () => {
    const { page, field, type, metric } = await openExample('positioner');
    const before = await metric('home.dexterity');
    await type('Platform radius', 'rbb / 2');
    const explanation = await field('Platform radius').getAttribute('aria-describedby');
    expect(await page.locator(`#${explanation}`).innerText()).toContain('Did you mean "rb"?');
    expect(await field('Platform radius').inputValue()).toBe('rbb / 2');
    expect(await metric('home.dexterity')).toBe(before);

    await type('Platform radius', 'rb * 0,5');
    await field('Platform radius').blur();
    expect(await field('Platform radius').inputValue()).toBe('150');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  it('moves a range one end at a time, and runs no study on an entry that it refused', async () => {
    const { page, field, type, button, show } = await openExample('positioner');
    await show('Optimize');
    await type('Base radius from', 500);
    expect(await button('Run the study').isDisabled()).toBe(true);
    await type('Base radius to', 700);
    await page.getByRole('alert').waitFor({ state: 'detached' });
    expect(await button('Run the study').isDisabled()).toBe(false);

    const varies = page.getByRole('checkbox', { name: 'Base radius' });
    await varies.uncheck();
    await varies.check();
    expect(await field('Base radius from').inputValue()).toBe('500');
    expect(await field('Base radius to').inputValue()).toBe('700');

    await type('Most designs to try', '10,000');
    expect(await page.getByRole('alert').innerText()).toContain('Write 10000 or 10.000.');
  });

  it('drops a refused entry on undo, and finishes a range before a shortcut acts', async () => {
    const { page, field, type, button, show } = await openExample('positioner');
    await type('Strut extended', 400);
    await type('Strut retracted', 450);
    await button('Undo').click();
    expect(await field('Strut retracted').inputValue()).toBe('330');
    expect(await button('Redo').isDisabled()).toBe(false);

    await type('Strut retracted', 600);
    await field('Strut extended').click();
    await field('Strut extended').fill('800');
    await page.keyboard.press('ControlOrMeta+3');
    await button('Run the study').waitFor();
    await show('Design');
    expect(await field('Strut retracted').inputValue()).toBe('600');
  });

  it('leaves the project alone behind a dialog, and exports nothing on a refused size', async () => {
    const { page, field, type, button, show } = await openExample('positioner');
    await type('Base radius', 333);
    await page.keyboard.press('ControlOrMeta+i');
    await field('Table to import').pressSequentially('99');
    await page.keyboard.press('ControlOrMeta+z');
    await button('Cancel').click();
    expect(await field('Base radius').inputValue()).toBe('333');

    await show('Export');
    await page.getByRole('radio', { name: /DXF/ }).check();
    await type('Hole diameter', '6,350');
    expect(await button('Save the file').isDisabled()).toBe(true);
    await page.keyboard.press('ControlOrMeta+i');
    await field('Table to import').fill('x,y,z\n0,0,430\n10,0,440');
    await page.getByRole('radio', { name: 'Poses' }).check();
    await button('Use in the task').click();
    await show('Export');
    await type('Hole diameter', 6.35);
    await show('Design');
    await show('Export');
    expect(await field('Hole diameter').inputValue()).toBe('6.35');
  });

  it('names the leg and the limit that keep a pose out of reach', async () => {
    const { page, type, button } = await openExample('positioner');
    const verdict = page.getByRole('region', { name: 'This pose' });
    await type('Pose z', 700);
    expect(await verdict.innerText()).toMatch(/Out of reach.*Leg 1.* mm/s);
    await button('Go home').click();
    expect(await verdict.innerText()).toContain('Reachable');
  });

  it('keeps the pose when the set of angles changes', async () => {
    const { page, type, field } = await openExample('positioner');
    await type('Pose pitch', 5);
    await page.getByRole('radio', { name: 'Tilt and torsion' }).check();
    expect(await field('Pose tilt').inputValue()).toBe('5');
    expect(await field('Pose azimuth').inputValue()).toBe('0');
  });

  it('gives advice unasked, and moves the machine to the pose that shows it', async () => {
    const { page, button } = await openExample('positioner');
    await page.getByRole('list', { name: 'Advice' }).waitFor();
    await button('Show the pose').first().click();
    await page.getByText('Out of reach', { exact: true }).waitFor();
  });

  it('frees the legs of a layout and drives one from a new parameter', async () => {
    const { tab, button, type, field, metric } = await openExample('positioner');
    const before = await metric('home.dexterity');
    await tab('Legs');
    await button('Turn into free legs').click();
    expect(await metric('home.dexterity')).toBe(before);

    await button('Parameter').click();
    await type('New parameter', 'lift = 40');
    await type('Leg 1 base z', 'lift');
    expect(await metric('home.dexterity')).not.toBe(before);
    await type('lift', 0);
    expect(await field('Leg 1 base z').inputValue()).toBe('0');
    expect(await metric('home.dexterity')).toBe(before);
  });

  it('edits the links of a four-bar, which has no legs and no task', async () => {
    const { page, upload, type, metric } = await openWindow();
    const links = { ground: 40, input: 100, coupler: 110, output: 90 };
    const designs = [{ name: 'Linkage', family: 'four-bar', links }];
    await upload('bar.isotrope', JSON.stringify({ format: 'isotrope', version: 1, designs }));
    const before = await metric('linkage.quality');
    await type('Coupler link', 100);
    expect(await metric('linkage.quality')).not.toBe(before);
    expect(await page.getByRole('tab', { name: /Legs|Task/ }).count()).toBe(0);
  });

  it('copies, renames and deletes designs, and undoes each', async () => {
    const { page, button, type } = await openExample('planar-3rpr');
    const names = () =>
      page.getByRole('list', { name: 'Designs' }).locator('.grow').allInnerTexts();
    await button('Copy the design').click();
    await button('Rename the design').click();
    await type('Design name', 'Wide');
    await button(/^Baseline/).click();
    await button('Delete the design').click();
    expect(await names()).toEqual(['Wide']);
    for (const expected of [['Baseline', 'Wide'], ['Baseline', 'Baseline copy'], ['Baseline']]) {
      await button('Undo').click();
      expect(await names()).toEqual(expected);
    }
  });

  it('keeps a name full of markup as text in every view', async () => {
    const name = '<img src=x onerror="document.title=1"><b>&amp;</b>';
    const app = await openExample('planar-3rpr');
    const { page } = app;
    await app.button('Copy the design').click();
    await app.button('Rename the design').click();
    await app.type('Design name', name);
    await app.tab('Project');
    await app.type('Project name', name);

    for (const view of ['Design', 'Optimize', 'Export', 'Compare']) {
      await app.show(view);
      await expect.poll(() => page.getByRole('main').textContent()).toContain(name);
      expect(await page.locator('img[src="x"]').count()).toBe(0);
    }
    await page.getByRole('img', { name: /^As shares of the best/ }).hover();
    expect(await page.locator('img[src="x"]').count()).toBe(0);
    expect(await page.title()).toContain(name);
    expect((await app.downloadBy(app.button('Save'))).name).not.toMatch(/[<>/"]/);
  });
});
