import type { Command } from 'commander';
import { inverse, type Inverse, type InverseOptions } from '../../core/chain/inverse/inverse.ts';
import { describeInverse } from '../../core/chain/wording.ts';
import { unitLabel, withUnit } from '../../core/format.ts';
import { quantityOf } from '../../core/project/coordinates.ts';
import type { Coordinate } from '../../core/project/types.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject } from '../../host/files/project-file.ts';
import { numberText, poseText } from '../figures.ts';
import { designOption, readPose, type CommonOptions } from '../options.ts';
import { left, right, table } from '../terminal/table.ts';
import { print, printJson, wrap } from '../terminal/text.ts';

function printReport(result: Inverse): void {
  const { design, at, units, solutions } = result;
  const joints = (Object.keys(solutions[0]?.pose ?? {}) as Coordinate[]).map((name) => {
    const unit = unitLabel(quantityOf(name), units);
    return right(withUnit(name, unit));
  });
  const rows = solutions.map(({ pose, dexterity, determinant, withinLimits }) => [
    ...Object.values(pose).map((value) => (Number(value.toFixed(4)) + 0).toFixed(4)),
    dexterity.toFixed(4),
    numberText(determinant),
    withinLimits ? '' : 'beyond a limit',
  ]);
  print(
    [
      { heading: `${design} with its output at ${poseText(at)}` },
      ...wrap(describeInverse(result).join(' ')),
    ],
    table([...joints, right('Dexterity'), right('Determinant'), left('')], rows),
  );
}

async function run(file: string, { json, ...options }: CommonOptions & InverseOptions) {
  const project = await readProject(file);
  const result = await blameFile(file, () => inverse(project, options));
  if (json) printJson(result);
  else printReport(result);
}

export function define(command: Command): void {
  command
    .summary('every posture of a serial arm that reaches a pose')
    .description(
      'Decide whether a serial arm is trilaterable, and find the joint values of every posture ' +
        'that puts its output at a pose.',
    )
    .argument('<file>', 'project')
    .option('--at <pose>', "the output's coordinates; what is left out is as at home", readPose)
    .addOption(designOption())
    .addHelpText(
      'after',
      '\nExample:\n  isotrope inverse puma.isotrope --at x=500,y=100,z=900,pitch=90',
    )
    .action(run);
}
