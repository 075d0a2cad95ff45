import { resolve } from 'node:path';
import { app, dialog } from 'electron';
import { Host } from '../host/host.ts';
import { messageOf } from '../host/reply.ts';
import { AppWindow } from './app-window.ts';
import { launchFile } from './launch-file.ts';
import { restrictPages, serveWindowFiles } from './security.ts';

function fileOfSecondInstance(data: unknown): string | null {
  const file = (data as { file?: unknown } | null)?.file;
  return typeof file === 'string' ? file : null;
}

async function start(firstFile: string | null): Promise<void> {
  const host = new Host();
  let window: AppWindow | null = null;
  let fileToOpen = firstFile;

  const show = (file: string | null) => {
    window?.bringForward();
    if (window === null) fileToOpen = file ?? fileToOpen;
    else if (file !== null) void window.open(file);
  };
  // macOS passes a double-clicked file this way, and may do so before the application is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => show(fileOfSecondInstance(data)));
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    // A save or a draft may still be on its way to the disk.
    event.preventDefault();
    void host.close().finally(() => setImmediate(() => app.quit()));
  });

  restrictPages();
  await app.whenReady();
  serveWindowFiles();
  window = new AppWindow(host, fileToOpen);
}

// Electron's own state moves with ours, which also gives such a run an instance of its own.
const stateFolder = process.env.ISOTROPE_STATE_DIR;
if (stateFolder) app.setPath('userData', resolve(stateFolder, 'electron'));

const file = launchFile();
// The path goes as data, because the arguments of a second instance arrive reordered.
if (app.requestSingleInstanceLock({ file })) {
  start(file).catch((error: unknown) => {
    dialog.showErrorBox('Isotrope could not start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
