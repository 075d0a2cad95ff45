import type { Command } from 'commander';
import { mobility } from '../../core/chain/design-mobility.ts';
import type { MobilityOptions, MobilityReport } from '../../core/chain/design-mobility.ts';
import { describeMobility, mobilityRows } from '../../core/chain/wording.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject } from '../../host/files/project-file.ts';
import { poseText } from '../figures.ts';
import { designOption, readPose, type CommonOptions } from '../options.ts';
import { left, right, table } from '../terminal/table.ts';
import { print, printJson, wrap } from '../terminal/text.ts';

function printReport(report: MobilityReport): void {
  const { design, pose, loops, graph } = report;
  const figures = mobilityRows(report).map(({ label, value, how }) => [label, value, how]);
  const cycles = loops.map((loop, i) => [
    String(i + 1),
    loop.map((joint) => graph[joint - 1].type).join(''),
    loop.join(', '),
  ]);
  const where = Object.keys(pose).length > 0 ? ` at ${poseText(pose)}` : '';
  print(
    [{ heading: `Mobility of ${design}${where}` }, ...wrap(describeMobility(report).join(' '))],
    table([left('Figure'), right('Value'), left('From')], figures),
    table([right('Loop'), left('Types'), left('Joints')], cycles),
  );
}

async function run(file: string, { json, ...options }: CommonOptions & MobilityOptions) {
  const project = await readProject(file);
  const report = await blameFile(file, () => mobility(project, options));
  if (json) printJson(report);
  else printReport(report);
}

export function define(command: Command): void {
  command
    .summary('loops and degrees of freedom, with the actuators free and locked')
    .description(
      'Find the independent loops of a design of any family, and its freedom at a pose from the ' +
        'rank of their equations, beside what counting gives.',
    )
    .argument('<file>', 'project')
    .option('--at <pose>', 'as for "pose"; what is left out is as at home', readPose)
    .addOption(designOption())
    .addHelpText('after', '\nExample:\n  isotrope mobility watt.isotrope --at q1=120')
    .action(run);
}
