import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseProject } from '../../core/project/file/read.ts';
import { skipBrowserTests } from '../support/browser.ts';
import { examplePath } from '../support/build.ts';
import { scratchFolder } from '../support/scratch.ts';
import { useWindows } from './window.ts';

function scratchProject(): string {
  const file = join(scratchFolder(), 'stage.isotrope');
  copyFileSync(examplePath('positioner'), file);
  return file;
}

const baseRadiusIn = (file: string) => parseProject(readFileSync(file)).designs[0].parameters?.rb;

describe.skipIf(skipBrowserTests)('files in the window', () => {
  const openWindow = useWindows();

  it('saves to the file that it was served with, even what is still being typed', async () => {
    const file = scratchProject();
    const { page, field } = await openWindow({ file });
    await field('Base radius').fill('310');
    await page.keyboard.press('ControlOrMeta+s');
    await page.getByText('Saved stage.isotrope').waitFor();
    expect(baseRadiusIn(file)).toBe(310);
    expect(await page.getByText('Modified').count()).toBe(0);
    expect(page.url()).not.toContain('token');
  });

  it('asks before overwriting a file that changed on disk', async () => {
    const file = scratchProject();
    const { page, type, button } = await openWindow({ file });
    await type('Base radius', 310);
    writeFileSync(file, readFileSync(file, 'utf8').replace('"rb": 300', '"rb": 280'));

    await button('Save').click();
    await button('Cancel').click();
    expect(baseRadiusIn(file)).toBe(280);
    await button('Save').click();
    await button('Overwrite it').click();
    await page.getByText('Saved stage.isotrope').waitFor();
    expect(baseRadiusIn(file)).toBe(310);
  });

  it('says that a save failed, and stays modified', async () => {
    const file = scratchProject();
    const { page, type, button } = await openWindow({ file });
    await type('Base radius', 310);
    rmSync(dirname(file), { recursive: true });
    await button('Save').click();
    expect(await page.getByRole('alert').innerText()).toMatch(/not saved.*stage\.isotrope/s);
    expect(await page.getByText('Modified').count()).toBe(1);
  });

  it('offers unsaved work back after the server is killed', async () => {
    const place = { file: scratchProject(), stateFolder: scratchFolder() };
    const first = await openWindow({ ...place, expectedErrors: /net::ERR_/ });
    await first.type('Base radius', 333);
    await first.page.getByText('Draft autosaved').waitFor();
    await first.server.stop('SIGKILL');
    await first.button('Save').click();
    await first.page.getByText('does not answer').first().waitFor();

    const { page, field, button } = await openWindow(place);
    expect(await field('Base radius').inputValue()).toBe('300');
    await button('Recover').click();
    await expect.poll(() => field('Base radius').inputValue()).toBe('333');
    await button('Save').click();
    await page.getByText('Saved stage.isotrope').waitFor();
    expect(baseRadiusIn(place.file)).toBe(333);
  });

  it('asks before a dropped file replaces unsaved changes', async () => {
    const { page, type, field, button, pickExample } = await openWindow();
    await pickExample('positioner');
    await type('Base radius', 310);
    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'servo.isotrope'));
        return transfer;
      },
      readFileSync(examplePath('servo-platform'), 'utf8'),
    );

    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await button('Cancel').click();
    expect(await field('Base radius').inputValue()).toBe('310');
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await button('Discard changes').click();
    await page.getByRole('heading', { level: 1, name: 'Servo platform' }).waitFor();
  });

  it('names the file and the field of a bad project, and keeps the open one', async () => {
    const { page, field, upload, pickExample } = await openWindow();
    await pickExample('positioner');
    const text = readFileSync(examplePath('servo-platform'), 'utf8');
    await upload('typo.isotrope', text.replace('"units"', '"unit"'));
    expect(await page.getByRole('alert').innerText()).toMatch(/typo\.isotrope.*"units"/s);
    expect(await field('Base radius').inputValue()).toBe('300');
  });
});
