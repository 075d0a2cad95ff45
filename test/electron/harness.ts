/** Runs the real main process and preload script against the stand-in, joined by its IPC. */
import { join } from 'node:path';
import type { MenuItemConstructorOptions } from 'electron';
import { expect, onTestFinished, vi } from 'vitest';
import type { DesktopBridge, HostEvent } from '../../host/api.ts';
import { BUILD, WORKER } from '../support/build.ts';
import { scratchFolder } from '../support/scratch.ts';
import { makeElectron } from './stand-in.ts';

export type StandIn = ReturnType<typeof makeElectron>;

export async function loadMain(args: string[] = [], prepare?: (standIn: StandIn) => void) {
  const standIn = makeElectron();
  prepare?.(standIn);
  vi.resetModules();
  vi.doMock('electron', () => standIn.electron);
  vi.doMock('../../host/installation.ts', async (original) => ({
    ...(await original<object>()),
    WORKER_FILE: WORKER,
    WINDOW_FOLDER: join(BUILD, 'renderer'),
  }));
  vi.stubEnv('ISOTROPE_STATE_DIR', scratchFolder());
  const { argv } = process;
  process.argv = ['isotrope-desktop', ...args];
  await import('../../electron/main.ts').finally(() => (process.argv = argv));
  onTestFinished(async () => {
    standIn.electron.app.quit();
    await vi.waitUntil(() => standIn.state.hasQuit, { timeout: 30_000 });
    vi.unstubAllEnvs();
  });
  return standIn;
}

function flatten(items: MenuItemConstructorOptions[]): MenuItemConstructorOptions[] {
  return items.flatMap((item) => (Array.isArray(item.submenu) ? flatten(item.submenu) : [item]));
}

export async function loadPage(standIn: StandIn) {
  standIn.becomeReady();
  await expect.poll(() => standIn.windows).toHaveLength(1);
  await import('../../electron/preload.ts');
  const exposed = standIn.electron.contextBridge.exposeInMainWorld.mock.calls;
  const bridge = exposed[0][1] as DesktopBridge;
  const menuItems = () => flatten(standIn.state.menu);
  return {
    ...standIn,
    ...standIn.electron,
    window: standIn.windows[0],
    bridge,
    menuItems,
    /** Chooses the menu item with this label or shortcut. */
    choose(text: string) {
      const item = menuItems().find(({ label, accelerator }) =>
        [label, accelerator].includes(text),
      );
      (item!.click as () => void)();
    },
    listen(): HostEvent[] {
      const events: HostEvent[] = [];
      bridge.subscribe((...args) => events.push(...args));
      return events;
    },
  };
}

export async function startApplication(...args: string[]) {
  return loadPage(await loadMain(args));
}
