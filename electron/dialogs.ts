import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { type BrowserWindow, dialog, type FileFilter } from 'electron';

const PROJECTS: FileFilter = { name: 'Isotrope projects', extensions: ['isotrope'] };
const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

export async function askOpenPath(window: BrowserWindow, folder: string): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder,
    filters: [PROJECTS, ALL_FILES],
    properties: ['openFile'],
  });
  return canceled ? null : filePaths[0];
}

export async function askSavePath(
  window: BrowserWindow,
  folder: string,
  name: string,
): Promise<string | null> {
  const extension = extname(name).slice(1);
  const kind = { name: `${extension.toUpperCase()} files`, extensions: [extension] };
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder, name),
    filters: [PROJECTS.extensions.includes(extension) ? PROJECTS : kind, ALL_FILES],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  // Linux adds no extension, and it has not asked about replacing the file that has one.
  const completed = `${filePath}.${extension}`;
  return extname(filePath) === '' && !existsSync(completed) ? completed : filePath;
}

const RECOVERY = 'Unsaved work is offered back as it was last autosaved.';

async function choosesFirst(
  window: BrowserWindow,
  message: string,
  buttons: [string, string],
  safeChoice: 0 | 1,
): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message,
    detail: RECOVERY,
    buttons,
    defaultId: safeChoice,
    cancelId: safeChoice,
    noLink: true,
  });
  return response === 0;
}

export function askToCloseAnyway(window: BrowserWindow): Promise<boolean> {
  return choosesFirst(window, 'Close without saving?', ['Close Anyway', 'Keep Open'], 1);
}

export function askToReopen(window: BrowserWindow): Promise<boolean> {
  return choosesFirst(window, 'The window stopped unexpectedly.', ['Reopen', 'Quit'], 0);
}
