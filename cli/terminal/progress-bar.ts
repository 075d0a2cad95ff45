import { printable } from './text.ts';

const BAR_WIDTH = 24;
const REDRAW_MS = 80;
const ERASE_TO_END = '\x1b[K';

/** One line on standard error, redrawn in place. Off a terminal it prints nothing. */
export class ProgressBar {
  readonly #shown = process.stderr.isTTY && process.env.TERM !== 'dumb';
  #drawnAt = -Infinity;

  update(fraction: number, describe: () => string): void {
    if (!this.#shown || performance.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = performance.now();
    const share = Math.min(1, Math.max(0, fraction));
    const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const percent = `${Math.floor(100 * share)}%`.padStart(4);
    // A line that wrapped could not be erased.
    const line = printable(`${bar} ${percent}  ${describe()}`);
    const room = (process.stderr.columns || 80) - 1;
    process.stderr.write(`\r${line.slice(0, room)}${ERASE_TO_END}`);
  }

  clear(): void {
    if (this.#shown) process.stderr.write(`\r${ERASE_TO_END}`);
  }
}
