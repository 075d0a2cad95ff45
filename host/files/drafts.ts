/**
 * Unsaved work, kept on disk against a crash. While its window lives, a draft's file is touched
 * now and then; a process number alone would not do, because numbers are used again.
 */
import { readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { errorCode } from './file-errors.ts';
import { digestOf } from './file-handles.ts';
import { takeTurns } from '../in-turn.ts';
import { readState, writeState } from './state-file.ts';

const HEARTBEAT_MS = 20_000;
const SILENCE_MS = 3 * HEARTBEAT_MS;

const storedDraft = z.object({
  id: z.string(),
  name: z.string(),
  text: z.string(),
  savedAt: z.number(),
  source: z.object({ path: z.string(), digest: z.string().nullable() }).nullable(),
  pid: z.int().positive(),
});
export type StoredDraft = z.infer<typeof storedDraft>;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function touch(file: string, time: Date): Promise<void> {
  return utimes(file, time, time).catch(() => {});
}

export class Drafts {
  readonly #folder: string;
  /** The window that holds each draft of this process, by the draft's file. */
  readonly #owners = new Map<string, object>();
  readonly #inTurn = takeTurns();
  readonly #heartbeat: NodeJS.Timeout;

  constructor(stateFolder: string) {
    this.#folder = join(stateFolder, 'drafts');
    const beat = () => Promise.all([...this.#owners.keys()].map((file) => touch(file, new Date())));
    this.#heartbeat = setInterval(() => void this.#inTurn(beat), HEARTBEAT_MS).unref();
  }

  keep(owner: object, draft: Omit<StoredDraft, 'savedAt' | 'pid'>): Promise<void> {
    return this.#inTurn(async () => {
      const file = this.#fileOf(draft.id);
      await writeState(file, { ...draft, savedAt: Date.now(), pid: process.pid });
      this.#owners.set(file, owner);
    });
  }

  /** Leaves alone a draft that another window has taken up since it was offered. */
  drop(owner: object, id: string): Promise<void> {
    return this.#inTurn(async () => {
      const file = this.#fileOf(id);
      if (this.#owners.get(file) !== owner && !(await this.#readIfAbandoned(file))) return;
      this.#owners.delete(file);
      await rm(file, { force: true });
    });
  }

  /** The drafts that no living window holds, newest first. */
  abandoned(): Promise<StoredDraft[]> {
    return this.#inTurn(async () => {
      const names = await readdir(this.#folder).catch(() => []);
      const files = names.filter((name) => name.endsWith('.json'));
      const drafts = await Promise.all(
        files.map((name) => this.#readIfAbandoned(join(this.#folder, name))),
      );
      return drafts.filter((draft) => draft !== null).sort((a, b) => b.savedAt - a.savedAt);
    });
  }

  /** The window has gone: its drafts may be offered to the next. */
  release(owner: object): Promise<void> {
    return this.#inTurn(async () => {
      for (const [file, holder] of this.#owners) {
        if (holder !== owner) continue;
        this.#owners.delete(file);
        await touch(file, new Date(Date.now() - 2 * SILENCE_MS));
      }
    });
  }

  /** Settles when all that was asked for is on disk. */
  close(): Promise<void> {
    clearInterval(this.#heartbeat);
    return this.#inTurn(async () => {});
  }

  /** The window chooses the id, so it must not become a path. */
  #fileOf(id: string): string {
    return join(this.#folder, `${digestOf(id).slice(0, 32)}.json`);
  }

  async #readIfAbandoned(file: string): Promise<StoredDraft | null> {
    if (this.#owners.has(file)) return null;
    const draft = await readState(file, storedDraft);
    const stats = await stat(file).catch(() => null);
    if (draft === null || stats === null) return null;
    const isFresh = Date.now() - stats.mtimeMs < SILENCE_MS;
    return isFresh && draft.pid !== process.pid && isRunning(draft.pid) ? null : draft;
  }
}
