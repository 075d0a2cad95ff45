/** What a command makes sure of before it starts the work that `--out` will hold. */
import { existsSync } from 'node:fs';
import { checkWritable, isSameFile } from '../host/files/disk.ts';
import { refuseFile } from '../host/files/file-errors.ts';

const MEND = 'Give --out another name.';

/** Refuses with `message` if `out` is one of the files that are read. */
export async function checkIsNoInput(out: string, inputs: string[], message: string) {
  for (const input of inputs) {
    if (await isSameFile(input, out)) refuseFile(out, message, MEND);
  }
}

/** The same, and that it can be written. */
export async function checkOut(out: string, inputs: string[], message: string): Promise<void> {
  await checkIsNoInput(out, inputs, message);
  await checkWritable(out);
}

export function checkIsNew(out: string): void {
  if (existsSync(out)) refuseFile(out, 'It already exists.', MEND);
}
