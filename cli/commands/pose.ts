import type { Command } from 'commander';
import { analysePose, describeActuators, describeBlockage } from '../../core/analysis/pose.ts';
import type { PoseReport } from '../../core/analysis/results.ts';
import { isChain } from '../../core/chain/model.ts';
import { formatQuantity, unitLabel } from '../../core/format.ts';
import { findDesign } from '../../core/project/designs.ts';
import { InputError } from '../../core/project/input-error.ts';
import type { AnyModel } from '../../core/project/model.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Pose } from '../../core/project/types.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject } from '../../host/files/project-file.ts';
import { NO_VALUE, numberText, poseText } from '../figures.ts';
import { designOption, readPose, type CommonOptions } from '../options.ts';
import { left, right, table } from '../terminal/table.ts';
import { type Line, print, printJson } from '../terminal/text.ts';

interface Options extends CommonOptions {
  at?: Pose;
}

function analyseOption(model: AnyModel, at?: Pose): PoseReport {
  try {
    return analysePose(model, at);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, path: ['--at'] })));
  }
}

function actuatorTable(model: AnyModel, { actuators }: PoseReport): Line[] {
  if (actuators === null) return [];
  const limit = (value: number | null) => (value === null ? '' : numberText(value, 7));
  const rows = describeActuators(model).map(({ quantity, min, max }, leg) => [
    String(leg + 1),
    numberText(actuators[leg], 7),
    limit(min),
    limit(max),
    unitLabel(quantity, model.units),
  ]);
  const title = isChain(model) ? 'Input' : 'Leg';
  return table([right(title), right('Actuator'), right('Min'), right('Max'), left('Unit')], rows);
}

function figureLines(model: AnyModel, report: PoseReport): Line[] {
  const { dexterity, transmission, readings = [] } = report;
  const rows = [
    ...(dexterity === null ? [] : [['Dexterity', dexterity.toFixed(4)]]),
    ...(isChain(model) ? [] : [['Transmission', transmission?.toFixed(4) ?? NO_VALUE]]),
    ...readings.map(({ label, value, quantity }) => [
      label,
      value === null ? NO_VALUE : formatQuantity(value, quantity, model.units),
    ]),
  ];
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => `${label.padEnd(width)}  ${text}`);
}

function printReport(model: AnyModel, report: PoseReport): void {
  const { reachable, blockedBy } = report;
  print(
    [
      { heading: `${model.name} at ${poseText(report.pose)}` },
      reachable ? 'Reachable.' : 'Not reachable:',
      ...blockedBy.map((blockage) => `  ${describeBlockage(blockage, model.units)}`),
    ],
    actuatorTable(model, report),
    report.actuators ? figureLines(model, report) : [],
  );
}

async function run(file: string, { design, at, json }: Options): Promise<void> {
  const project = await readProject(file);
  await blameFile(file, () => {
    const model = resolveDesign(project, findDesign(project, design));
    const report = analyseOption(model, at);
    if (json) printJson({ design: model.name, units: model.units, ...report });
    else printReport(model, report);
  });
}

export function define(command: Command): void {
  command
    .summary('actuator values, limits and dexterity at one pose')
    .description(
      'Solve one pose: the actuator values, dexterity and transmission, or else which leg ' +
        'is stopped by which limit, and by how much.',
    )
    .argument('<file>', 'project')
    .option(
      '--at <pose>',
      'x, y, z, and roll, pitch, yaw or azimuth, tilt, torsion; input for a four-bar; ' +
        'q1, q2, … (d1, … for slides) for a chain; what is left out is as at home',
      readPose,
    )
    .addOption(designOption())
    .addHelpText('after', '\nExample:\n  isotrope pose stage.isotrope --at x=-10,z=400,roll=5')
    .action(run);
}
