/** Runs in the sandbox, so it can import Electron and nothing of Node. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge, HostEvent } from '../host/api.ts';
import { CHANNELS } from './channels.ts';

const listeners = new Set<(event: HostEvent) => void>();
/** A file may be double-clicked before the page is ready to hear of it. */
let early: HostEvent[] | null = [];

// Electron's own event object would hand the page all of IPC, so it is not passed on.
ipcRenderer.on(CHANNELS.event, (_ipcEvent, event: HostEvent) => {
  early?.push(event);
  for (const listener of listeners) listener(event);
});

const bridge: DesktopBridge = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),

  subscribe(listener) {
    const missed = early ?? [];
    early = null;
    listeners.add(listener);
    queueMicrotask(() => missed.forEach((event) => listener(event)));
    return () => void listeners.delete(listener);
  },

  async openDropped(file) {
    // Only a File that the user dropped or chose has a path: the page cannot make one up.
    const path = webUtils.getPathForFile(file);
    if (path === '') return { ok: true, output: null };
    return ipcRenderer.invoke(CHANNELS.openDropped, path) as ReturnType<typeof bridge.openDropped>;
  },
};

contextBridge.exposeInMainWorld('isotrope', bridge);
