import type { Command } from 'commander';
import { readProject } from '../../host/files/project-file.ts';
import { exampleFile, exampleIds } from '../example-files.ts';
import type { CommonOptions } from '../options.ts';
import { left, table } from '../terminal/table.ts';
import { print, printJson } from '../terminal/text.ts';

async function describe(id: string) {
  const { name = id, description = '', designs } = await readProject(exampleFile(id));
  return { id, name, family: designs[0].family, description };
}

async function run({ json }: CommonOptions): Promise<void> {
  const examples = await Promise.all((await exampleIds()).map(describe));
  if (json) return printJson({ examples });
  const rows = examples.map(({ id, family, name }) => [id, family, name]);
  print(table([left('Example'), left('Family'), left('Name')], rows), [
    'Start from one with: isotrope new EXAMPLE --out FILE',
  ]);
}

export function define(command: Command): void {
  command.description('list the bundled example projects').action(run);
}
