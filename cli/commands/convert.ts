import { type Command, Option } from 'commander';
import { convertUnits } from '../../core/convert/convert-units.ts';
import { unitsOf } from '../../core/project/designs.ts';
import { UNITS, type Units } from '../../core/project/types.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject, writeProject } from '../../host/files/project-file.ts';
import type { CommonOptions } from '../options.ts';
import { print, printJson } from '../terminal/text.ts';

interface Options extends CommonOptions {
  units: Units;
  out: string;
}

async function run(file: string, { units, out, json }: Options): Promise<void> {
  const project = await readProject(file);
  await writeProject(out, await blameFile(file, () => convertUnits(project, units)));
  if (json) printJson({ files: [out] });
  else print([`Wrote ${out}, converted from ${unitsOf(project)} to ${units}.`]);
}

export function define(command: Command): void {
  const units = new Option('--units <units>', 'the new unit of length ("none" counts as metres)');
  command
    .summary('write a project in another unit of length')
    .description(
      'Write the same machines, task, study and runs in another unit of length. ' +
        'Lengths inside formulas are converted too.',
    )
    .argument('<file>', 'project')
    .addOption(units.choices(UNITS).makeOptionMandatory())
    .requiredOption('--out <file>', 'the project to write; it may be the same file')
    .addHelpText(
      'after',
      '\nExample:\n  isotrope convert stage.isotrope --units in --out inches.isotrope',
    )
    .action(run);
}
