import type { Command } from 'commander';
import { quote, refuse, suggest } from '../../core/project/input-error.ts';
import { readBytes, writeAtomically } from '../../host/files/disk.ts';
import { exampleFile, exampleIds } from '../example-files.ts';
import type { CommonOptions } from '../options.ts';
import { checkIsNew } from '../out-file.ts';
import { print, printJson } from '../terminal/text.ts';

async function run(example: string, { out, json }: CommonOptions & { out: string }): Promise<void> {
  const ids = await exampleIds();
  if (!ids.includes(example)) {
    refuse([], `There is no example ${quote(example)}.`, suggest(example, ids));
  }
  checkIsNew(out);
  await writeAtomically(out, await readBytes(exampleFile(example)));
  if (json) printJson({ files: [out] });
  else print([`Wrote ${out}`]);
}

export function define(command: Command): void {
  command
    .description('start a project from a bundled example')
    .argument('<example>', 'one of those that "isotrope examples" lists')
    .requiredOption('--out <file>', 'the project to write; it must not exist yet')
    .action(run);
}
