/** Reading and writing whole files, with failures in plain words. */
import { constants, createReadStream, type Stats } from 'node:fs';
import { access, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { checkSize, LIMITS } from '../../core/limits.ts';
import { blameFile, errorCode, explainFileError, refuseFile } from './file-errors.ts';

function refuseSpecial(file: string, stats: Stats): never {
  const kind = stats.isDirectory() ? 'a folder' : 'a device or a pipe';
  refuseFile(file, `This is ${kind}.`, 'Name an ordinary file.');
}

async function readStart(file: string, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of createReadStream(file, { end: length - 1 })) {
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}

export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    const stats = await stat(file);
    if (!stats.isFile() && !stats.isFIFO()) refuseSpecial(file, stats);
    await blameFile(file, () => checkSize('It', stats.size, LIMITS.fileBytes));
    // A pipe has no size to ask for, so it is read only as far as shows it to be too long.
    const bytes = await (stats.isFile() ? readFile(file) : readStart(file, LIMITS.fileBytes + 1));
    await blameFile(file, () => checkSize('It', bytes.length, LIMITS.fileBytes));
    return bytes;
  } catch (error) {
    throw explainFileError(file, 'read', error);
  }
}

export async function statIfPresent(file: string): Promise<Stats | null> {
  try {
    return await stat(file);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

/** Whether two paths lead to one file, through links or a difference of case. */
export async function isSameFile(first: string, second: string): Promise<boolean> {
  const identify = (file: string) => stat(file, { bigint: true }).catch(() => null);
  const [a, b] = await Promise.all([identify(first), identify(second)]);
  return a !== null && b !== null && a.dev === b.dev && a.ino === b.ino;
}

/** Writes a temporary file beside the target, and passes both to `finish`. */
async function stage(
  file: string,
  content: string | Uint8Array,
  finish: (temporary: string, target: string) => Promise<void>,
): Promise<void> {
  let temporary: string | undefined;
  try {
    if (file === '' || /[/\\]$/.test(file)) {
      refuseFile(file, 'This path has no file name.', 'Add one.');
    }
    const old = await statIfPresent(file);
    if (old && !old.isFile()) refuseSpecial(file, old);
    // A rename would replace a read-only file, and a link in place of what it leads to.
    if (old) await access(file, constants.W_OK);
    const target = old ? await realpath(file) : file;

    temporary = join(dirname(target), `.isotrope-${crypto.randomUUID()}.tmp`);
    const handle = await open(temporary, 'wx', old?.mode);
    try {
      // Unlike a single write(), which stops short on a full disk, this writes all or throws.
      await handle.writeFile(content);
      if (old) {
        // Not every user or file system may set these.
        await handle.chown(old.uid, old.gid).catch(() => {});
        await handle.chmod(old.mode).catch(() => {});
      }
      await handle.sync();
    } finally {
      await handle.close();
    }
    await finish(temporary, target);
  } catch (error) {
    throw explainFileError(file, 'written', error);
  } finally {
    if (temporary) await rm(temporary, { force: true }).catch(() => {});
  }
}

/** Afterwards the file holds all of `content`, or else all that it held before. */
export function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  return stage(file, content, rename);
}

/** Fails as `writeAtomically` would, but changes nothing: for use before long work. */
export function checkWritable(file: string): Promise<void> {
  return stage(file, '', async () => {});
}
