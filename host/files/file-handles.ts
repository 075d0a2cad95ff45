import { createHash, randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { decodeText } from '../../core/import/tables/text.ts';
import { refuse } from '../../core/project/input-error.ts';
import type { FileReference, OpenedFile, SaveResult } from '../api.ts';
import { readBytes, statIfPresent, writeAtomically } from './disk.ts';
import { blameFile } from './file-errors.ts';
import { takeTurns } from '../in-turn.ts';

/** A file that the user chose, and a digest of what the window last saw in it, if anything. */
export interface FileVersion {
  path: string;
  digest: string | null;
}

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** A file that has gone has not changed in this sense: writing it again loses nothing. */
async function hasChanged({ path, digest }: FileVersion): Promise<boolean> {
  const stats = await statIfPresent(path).catch(() => null);
  return stats !== null && digestOf(await readBytes(path)) !== digest;
}

/**
 * The only files that a window can reach. Each reading gets a handle of its own, so that one
 * window's save counts as a change on disk for another.
 */
export class FileHandles {
  readonly #versions = new Map<string, FileVersion>();
  readonly #inTurn = takeTurns();

  grant(version: FileVersion): FileReference {
    const handle = randomUUID();
    this.#versions.set(handle, version);
    return { handle, name: basename(version.path) };
  }

  find(handle: string): FileVersion | undefined {
    return this.#versions.get(handle);
  }

  pathOf(handle: string): string {
    return this.#require(handle).path;
  }

  async open(path: string): Promise<OpenedFile> {
    const bytes = await readBytes(path);
    const { text, notes } = await blameFile(path, () => decodeText(bytes));
    return {
      ...this.grant({ path, digest: digestOf(bytes) }),
      text,
      ...(notes.length > 0 && { notes }),
    };
  }

  save(handle: string, content: string | Uint8Array, overwrite: boolean): Promise<SaveResult> {
    return this.#inTurn(async () => {
      const version = this.#require(handle);
      if (!overwrite && (await hasChanged(version))) return { status: 'changed-on-disk' };
      const { path } = version;
      await writeAtomically(path, content);
      this.#versions.set(handle, { path, digest: digestOf(content) });
      return { status: 'saved', file: { handle, name: basename(path) } };
    });
  }

  /** Settles when every save asked for so far has ended. */
  settled(): Promise<void> {
    return this.#inTurn(async () => {});
  }

  #require(handle: string): FileVersion {
    const mend = 'Open it again, or save under a new name.';
    return this.find(handle) ?? refuse([], 'This file is no longer open.', mend);
  }
}
