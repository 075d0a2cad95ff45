import { join } from 'node:path';
import * as z from 'zod';
import { statIfPresent } from './disk.ts';
import { takeTurns } from '../in-turn.ts';
import { readState, writeState } from './state-file.ts';

const MOST_RECENT_FILES = 10;

export class RecentFiles {
  readonly #file: string;
  readonly #inTurn = takeTurns();

  constructor(stateFolder: string) {
    this.#file = join(stateFolder, 'recent.json');
  }

  /** Newest first. A missing file is left out but not forgotten: its disk may come back. */
  async list(): Promise<string[]> {
    const paths = await this.#inTurn(() => this.#read());
    const found = await Promise.all(paths.map((path) => statIfPresent(path).catch(() => null)));
    return paths.filter((_, index) => found[index]?.isFile());
  }

  add(path: string): Promise<void> {
    return this.#change((paths) => [path, ...paths.filter((other) => other !== path)]);
  }

  clear(): Promise<void> {
    return this.#change(() => []);
  }

  async #read(): Promise<string[]> {
    return (await readState(this.#file, z.array(z.string()))) ?? [];
  }

  /** The list is a convenience, so failing to keep it must not fail an open or a save. */
  #change(change: (paths: string[]) => string[]): Promise<void> {
    return this.#inTurn(async () => {
      const paths = change(await this.#read()).slice(0, MOST_RECENT_FILES);
      await writeState(this.#file, paths).catch(() => {});
    });
  }
}
