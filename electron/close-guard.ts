import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserWindow } from 'electron';
import { askToCloseAnyway } from './dialogs.ts';

const HUNG_AFTER_MS = 2000;
const INSISTING_WITHIN_MS = 5000;

function answersInTime({ webContents }: BrowserWindow): Promise<boolean> {
  const answer = webContents.executeJavaScript('true').then(Boolean, () => false);
  return Promise.race([answer, sleep(HUNG_AFTER_MS, false, { ref: false })]);
}

/**
 * Leaves the closing of a modified window to its page, which asks the user. A page that has hung,
 * or a user who insists, gets a native question instead, so that no one is ever trapped.
 */
export function guardClosing(
  window: BrowserWindow,
  isModified: () => boolean,
  askPage: () => void,
) {
  let lastAttempt = -Infinity;
  let isAsking = false;

  async function attempt(): Promise<void> {
    const insists = performance.now() - lastAttempt < INSISTING_WITHIN_MS;
    lastAttempt = performance.now();
    if (!insists) {
      askPage();
      if (await answersInTime(window)) return;
    }
    if (isAsking || window.isDestroyed()) return;
    isAsking = true;
    if (await askToCloseAnyway(window)) window.destroy();
    isAsking = false;
  }

  window.on('close', (event) => {
    if (!isModified()) return;
    event.preventDefault();
    void attempt();
  });
}
