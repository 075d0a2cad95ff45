import { type Command, InvalidArgumentError } from 'commander';
import {
  assemble,
  type AssembleOptions,
  type Assembly,
  type AssemblyMode,
} from '../../core/assembly/assemble.ts';
import type { ClosurePolynomial } from '../../core/assembly/hexapod/polynomials.ts';
import {
  coordinateText,
  countText,
  describeCompleteness,
  describeLimits,
  describeNearest,
  describeTopology,
  headingOf,
} from '../../core/assembly/wording.ts';
import { formatNumber } from '../../core/format.ts';
import type { Coordinate } from '../../core/project/types.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject } from '../../host/files/project-file.ts';
import { designOption, readNumber, readPose, type CommonOptions } from '../options.ts';
import { left, right, table } from '../terminal/table.ts';
import { type Line, print, printJson, wrap } from '../terminal/text.ts';

function readValues(text: string): number[] {
  return text.split(',').map((item, i) => {
    const value = readNumber(item);
    if (Number.isFinite(value)) return value;
    throw new InvalidArgumentError(
      `Value ${i + 1} is not a number. Write them like 410,-12.5,398, with no units.`,
    );
  });
}

function readLegPair(text: string): number[] {
  const legs = readValues(text);
  if (legs.length === 2) return legs;
  throw new InvalidArgumentError('Give two legs, like 1,4.');
}

function verdictOn(mode: AssemblyMode, { units }: Assembly): string {
  const kind = mode.isolated ? (mode.singular ? 'Singular. ' : '') : 'Self-motion. ';
  return kind + (describeLimits(mode, units) ?? 'Within limits');
}

function modeTable(result: Assembly): Line[] {
  const coordinates = Object.keys(result.modes[0]?.pose ?? {}) as Coordinate[];
  const lengths = result.modes.flatMap((mode) => [...mode.position, mode.fromWorking.distance]);
  const scale = Math.max(0, ...lengths.map(Math.abs));
  const rows = result.modes.map((mode, i) => [
    String(i + 1),
    ...coordinates.map((name) => coordinateText(mode.pose, name, scale)),
    i === 0 ? 'working' : formatNumber(mode.fromWorking.distance, 4),
    verdictOn(mode, result),
  ]);
  return table(
    [
      right('Mode'),
      ...coordinates.map((name) => right(headingOf(name, result.units))),
      right('Distance'),
      left(''),
    ],
    rows,
  );
}

function polynomialLines({ virtualLeg, coefficients, realRoots }: ClosurePolynomial): Line[] {
  const unknown = virtualLeg
    ? `the squared distance from base joint ${virtualLeg[0]} to platform joint ${virtualLeg[1]}`
    : 'tan² of half the fold at leg 1';
  const list = (values: number[]) => values.map((value) => formatNumber(value, 10)).join(', ');
  return [
    { heading: `Degree ${coefficients.length - 1} in ${unknown}` },
    ...wrap(`Coefficients, highest power first: ${list(coefficients)}`),
    ...wrap(`Roots of real poses: ${list(realRoots) || 'none'}`),
  ];
}

function report(result: Assembly): Line[][] {
  const { design, actuators, topology, polynomials } = result;
  const values = actuators.map((value) => formatNumber(value, 7)).join(', ');
  const unformed =
    polynomials?.length === 0
      ? ['No polynomial is given: its roots are in doubt, or it overflows.']
      : [];
  return [
    [
      { heading: `${design} has ${countText(result)} at ${values}` },
      ...wrap(`${describeCompleteness(result)} ${describeNearest(result)}`),
    ],
    modeTable(result),
    topology ? wrap(describeTopology(topology)) : [],
    ...(polynomials ?? []).map(polynomialLines),
    unformed,
  ];
}

async function run(file: string, { json, ...options }: CommonOptions & AssembleOptions) {
  const project = await readProject(file);
  // It takes less time than a worker thread does to start.
  const result = await blameFile(file, () => assemble(project, options));
  if (json) printJson(result);
  else print(...report(result));
}

export function define(command: Command): void {
  command
    .summary('every pose for given actuator values')
    .description(
      'Solve the direct kinematics: every real pose, whatever the limits and branches, and how far the nearest is from the working one.',
    )
    .argument('<file>', 'project')
    .option('--actuators <values>', 'one for each leg (default: those of --at)', readValues)
    .option('--at <pose>', 'a pose in the working mode (default: home)', readPose)
    .option('--polynomials', "also give a hexapod's polynomials in one unknown")
    .option(
      '--virtual-leg <legs>',
      "their unknown distance: from one leg's base joint to another's platform joint",
      readLegPair,
    )
    .addOption(designOption())
    .addHelpText(
      'after',
      '\nExample:\n  isotrope assemble stage.isotrope --actuators 410,402,398,405,411,400',
    )
    .action(run);
}
