import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { InputError } from '../../core/project/input-error.ts';
import { checkWritable, readBytes, writeAtomically } from '../../host/files/disk.ts';
import { readProject, writeProject } from '../../host/files/project-file.ts';
import { CLI } from '../support/build.ts';
import { launch } from '../support/cli.ts';
import { projectFile, strutStage } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';

const onWindows = process.platform === 'win32';
const ignoresPermissions = onWindows || process.getuid?.() === 0;

it('reads back the project that it wrote, and leaves nothing else behind', async () => {
  const file = projectFile('old');
  await writeProject(file, strutStage());
  expect(await readProject(file)).toEqual(strutStage());
  expect(readdirSync(dirname(file))).toEqual(['stage.isotrope']);
});

it('does not write a project that could not be read again', async () => {
  const file = projectFile('old');
  await expect(writeProject(file, strutStage({ designs: [] }))).rejects.toThrow(InputError);
  expect(readFileSync(file, 'utf8')).toBe('old');
});

it.skipIf(onWindows)('writes through a link, and keeps the permissions', async () => {
  const file = projectFile('old');
  const link = join(scratchFolder(), 'link.isotrope');
  symlinkSync(file, link);
  chmodSync(file, 0o660);
  await writeAtomically(link, 'new');
  expect(readFileSync(file, 'utf8')).toBe('new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(file).mode & 0o777).toBe(0o660);
});

it.skipIf(onWindows)('leaves the old file whole when a write runs out of room', async () => {
  const out = projectFile('old', 'stage.csv');
  const args = [process.execPath, CLI, 'export', projectFile(strutStage()), '--out', out];
  // The limit on a file's size cuts a write short, just as a full disk does.
  const { outcome } = launch('sh', ['-c', 'ulimit -f 1 && exec "$@"', 'sh', ...args]);
  expect(await outcome).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Nothing was changed'),
  });
  expect(readFileSync(out, 'utf8')).toBe('old');
  expect(readdirSync(dirname(out))).toEqual(['stage.csv']);
});

it.skipIf(ignoresPermissions).each(['file', 'folder'])('respects a read-only %s', async (kind) => {
  const file = projectFile('old');
  const locked = kind === 'file' ? file : dirname(file);
  chmodSync(locked, 0o500);
  const saving = writeAtomically(file, 'new').finally(() => chmodSync(locked, 0o700));
  await expect(saving).rejects.toThrow('permission was denied');
  expect(readFileSync(file, 'utf8')).toBe('old');
});

it('names the file and the cause when a path will not do', async () => {
  const folder = scratchFolder();
  const missing = join(folder, 'no', 'stage.isotrope');
  await expect(readBytes(missing)).rejects.toThrow(
    `${missing}: It cannot be read: there is no such`,
  );
  await expect(checkWritable(missing)).rejects.toThrow(`${missing}: It cannot be written`);
  await expect(readBytes(folder)).rejects.toThrow('This is a folder.');
  await expect(writeAtomically(folder, '')).rejects.toThrow('This is a folder.');
  await expect(checkWritable(`${folder}/new/`)).rejects.toThrow('no file name');
});

it('changes nothing when it only checks a path', async () => {
  const file = projectFile('old');
  await checkWritable(file);
  await checkWritable(`${file}.new`);
  expect(readFileSync(file, 'utf8')).toBe('old');
  expect(readdirSync(dirname(file))).toEqual(['stage.isotrope']);
});
