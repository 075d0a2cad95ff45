import { basename, extname } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { ANGLE_UNITS, FRAMES, HALF_ANGLES } from '../../core/import/finding.ts';
import type { Finding, Imported, ImportOptions } from '../../core/import/finding.ts';
import { jointTable } from '../../core/import/joint-table.ts';
import { importPoses, importTable } from '../../core/import/library.ts';
import { DECIMAL_MARKS } from '../../core/import/tables/numbers.ts';
import { LIMITS } from '../../core/limits.ts';
import { InputError, refuse } from '../../core/project/input-error.ts';
import { serializeProject } from '../../core/project/file/read.ts';
import { UNITS, type Project } from '../../core/project/types.ts';
import { readBytes } from '../../host/files/disk.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject, writeProject } from '../../host/files/project-file.ts';
import { readNumber } from '../options.ts';
import { checkIsNoInput } from '../out-file.ts';
import { right, table } from '../terminal/table.ts';
import { print, warn, wrap, type Line } from '../terminal/text.ts';

interface Options extends ImportOptions {
  json?: boolean;
  out?: string;
  into?: string;
  design?: string;
  relative?: boolean;
}

/** The flag that stands for one of the library's options, if there is one. */
function flagFor(command: Command, option: unknown): string | undefined {
  return command.options.find((each) => each.attributeName() === option)?.long;
}

function numbers(example: string, count?: number) {
  return (text: string): number[] => {
    const values = text.split(/[,:]/).map(readNumber);
    if (values.every(Number.isFinite) && values.length === (count ?? values.length)) return values;
    throw new InvalidArgumentError(`Write it like ${example}.`);
  };
}

async function read(file: string, given: Options, command: Command): Promise<Imported> {
  const { json: _json, out: _out, into, design, relative, ...options } = given;
  const bytes = await readBytes(file);
  if (into === undefined) {
    if (design ?? relative) {
      refuse([], '--design and --relative are for poses.', 'Add --into PROJECT.');
    }
    const name = basename(file, extname(file)).slice(0, LIMITS.nameLength);
    return importTable(bytes, { name, ...options });
  }
  const { sheet, ...others } = options;
  const [idle] = Object.keys(others);
  if (idle) {
    refuse(
      [],
      `${flagFor(command, idle)} is for joints, not poses.`,
      'Name units in the headings, as in "x (m)".',
    );
  }
  return importPoses(await readProject(into), bytes, { design, relative, sheet });
}

function withFlags(error: unknown, command: Command): unknown {
  if (!(error instanceof InputError) || error.constructor !== InputError) return error;
  const problems = error.problems.map((problem) => {
    const flag = flagFor(command, problem.path[0]);
    return flag ? { ...problem, path: [flag] } : problem;
  });
  return new InputError(problems);
}

function jointLines(project: Project): Line[] {
  const { titles, rows } = jointTable(project);
  return table(titles.map(right), rows);
}

async function run(file: string, options: Options, command: Command): Promise<void> {
  const { out, json, into } = options;
  if (out !== undefined) {
    await checkIsNoInput(out, [file], 'The project would replace the table.');
  }
  const { project, findings } = await blameFile(file, () =>
    read(file, options, command).catch((error: unknown) => {
      throw withFlags(error, command);
    }),
  );
  if (out !== undefined) await writeProject(out, project);

  const describe = ({ topic, text, assumed }: Finding) => {
    const flag = assumed && flagFor(command, topic);
    return flag ? `${text} (${flag})` : text;
  };
  const doubts = findings.filter(({ assumed }) => assumed);
  if (json) {
    for (const doubt of doubts) warn(`note: ${describe(doubt)}`);
    print(serializeProject(project).trimEnd().split('\n'));
    return;
  }
  const section = (heading: string, list: Finding[]): Line[] =>
    list.length === 0 ? [] : [{ heading }, ...list.flatMap((each) => wrap(describe(each), '- '))];
  print(
    section(
      'Understood',
      findings.filter(({ assumed }) => !assumed),
    ),
    section('Please check', doubts),
    into === undefined ? jointLines(project) : [],
    [out === undefined ? 'Nothing was written. Add --out FILE to keep it.' : `Wrote ${out}`],
  );
}

const EXAMPLES = `
Examples:
  isotrope import joints.csv --units mm --out stage.isotrope
  isotrope import hexapod.m --height 420 --stroke 330,520 --out stage.isotrope
  isotrope import moves.xlsx --into stage.isotrope --relative --out stage.isotrope`;

export function define(command: Command): void {
  const choice = (flags: string, help: string, choices: readonly string[]) =>
    new Option(flags, help).choices(choices);
  command
    .summary('make a project from a table of joints, or add a table of poses to one')
    .description(
      'Make a project from joint coordinates: a CSV or XLSX table, MATLAB or NumPy matrices, ' +
        "names and values, LinuxCNC's lines, JSON or YAML. It lists what it understood and " +
        'what it had to assume. With --json it prints the project itself.',
    )
    .argument('<table>', 'the file to read')
    .option('--out <file>', 'the project to write')
    .addOption(
      choice(
        '--units <units>',
        "the project's unit; a table that names another is converted",
        UNITS,
      ),
    )
    .addOption(choice('--table-units <units>', "the table's unit, whatever it says", UNITS))
    .addOption(choice('--angles <unit>', 'of angles that name no unit', ANGLE_UNITS))
    .addOption(choice('--decimal <mark>', 'where 1,234 could be either', DECIMAL_MARKS))
    .addOption(
      choice(
        '--frame <frame>',
        "platform joints are in their own frame, or share the base's",
        FRAMES,
      ),
    )
    .option(
      '--height <length>',
      'of the platform frame at home',
      (text) => numbers('420.5', 1)(text)[0],
    )
    .option('--stroke <min,max>', 'of every actuator', numbers('330,520', 2))
    .option('--swap', 'exchange the base and the platform')
    .option('--pairing <list>', 'the platform joint for each base joint', numbers('6,1,2,3,4,5'))
    .addOption(
      choice('--half-angle <of>', 'a pair of joints, or the gap between pairs', HALF_ANGLES),
    )
    .option('--sheet <name>', 'of a workbook (default: the first that can be read)')
    .option('--into <project>', "read poses, as this project's task or, with times, its motion")
    .option('--design <name>', 'with --into: whose task it is (default: the first)')
    .option('--relative', 'with --into: the poses are measured from home')
    .addHelpText('after', EXAMPLES)
    .action(run);
}
