import { basename, dirname, extname, join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { exportDesigns, findFormat } from '../../core/exchange/export-designs.ts';
import type { ExportFormat, PlateSizes } from '../../core/exchange/export-format.ts';
import { distinctFileNames } from '../../core/exchange/file-name.ts';
import { FORMATS } from '../../core/exchange/formats.ts';
import { quote, refuse } from '../../core/project/input-error.ts';
import type { Project } from '../../core/project/types.ts';
import { writeAtomically } from '../../host/files/disk.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject } from '../../host/files/project-file.ts';
import { type CommonOptions, readNumber, threadsOption } from '../options.ts';
import { checkOut } from '../out-file.ts';
import { commandPool } from '../pool.ts';
import { ProgressBar } from '../terminal/progress-bar.ts';
import { print, printJson, wrap } from '../terminal/text.ts';

interface Options extends Omit<CommonOptions, 'design'>, PlateSizes {
  format?: string;
  out: string;
  design?: string[];
  all?: boolean;
  certify?: boolean;
}

const OTHER_SPELLINGS = new Map([
  ['stp', 'step'],
  ['htm', 'html'],
  ['mjcf', 'xml'],
]);

function readLength(text: string): number {
  if (readNumber(text) > 0) return readNumber(text);
  throw new InvalidArgumentError('Give a number above 0, such as 6.5, with no unit.');
}

function chooseFormat({ format, out }: Options): ExportFormat {
  const written = extname(out).slice(1).toLowerCase();
  if (written === 'pdf' || format?.toLowerCase() === 'pdf') {
    const mend = 'Export the report as .html, and print that from a browser.';
    refuse(['--out'], 'Only the desktop application writes PDF.', mend);
  }
  if (format !== undefined) return findFormat(format, ['--format']);
  const extension = OTHER_SPELLINGS.get(written) ?? written;
  const found = Object.values(FORMATS).find((each) => each.extension.toLowerCase() === extension);
  const mend = `Add --format with one of: ${Object.keys(FORMATS).join(', ')}.`;
  return found ?? refuse(['--out'], `${quote(out)} does not show the format.`, mend);
}

/** Beside `out`, with the name of its design, where each design has a file of its own. */
function pathsFor(out: string, format: ExportFormat, designs: string[]): string[] {
  if (format.holds === 'results' || designs.length === 1) return [out];
  const extension = extname(out);
  const names = distinctFileNames(basename(out, extension), designs, extension || format.extension);
  return names.map((name) => join(dirname(out), name));
}

async function write(project: Project, format: string, designs: string[], options: Options) {
  const { threads, certify, hole, margin } = options;
  const runner = commandPool(threads);
  const bar = new ProgressBar();
  const onProgress = ({ fraction }: { fraction: number }) =>
    bar.update(fraction, () => 'Evaluating');
  try {
    const asked = { format, designs, certify, hole, margin };
    return await exportDesigns(project, asked, { runner, onProgress });
  } finally {
    bar.clear();
    await runner.close();
  }
}

async function run(file: string, options: Options): Promise<void> {
  const format = chooseFormat(options);
  const project = await readProject(file);
  const names = project.designs.map(({ name }) => name);
  const designs = options.all ? names : [...new Set(options.design ?? names.slice(0, 1))];
  const paths = pathsFor(options.out, format, designs);
  for (const path of paths) {
    await checkOut(path, [file], 'The export would overwrite the project.');
  }
  const files = await blameFile(file, () => write(project, format.id, designs, options));
  for (const [index, { content }] of files.entries()) await writeAtomically(paths[index], content);
  if (options.json) return printJson({ files: paths });
  print(paths.map((path) => `Wrote ${path}`));
  if (names.length > 1 && !options.design && !options.all) {
    const others = names.slice(1).map(quote).join(', ');
    print(
      wrap(`It holds ${quote(names[0])}, the first design. --design picks another: ${others}.`),
    );
  }
}

export function define(command: Command): void {
  const formats = Object.values(FORMATS).flatMap(({ id, extension, description }) =>
    wrap(description, `  ${id.padEnd(14)}${`.${extension}`.padEnd(10)}`),
  );
  const another = (name: string, earlier: string[] = []) => [...earlier, name];
  command
    .description('write designs for CAD, cutting, a simulator, firmware or a reader')
    .argument('<file>', 'project')
    .requiredOption('--out <file>', 'the file to write')
    .option('--format <id>', 'one of those below (default: the first with the extension of --out)')
    .option(
      '--design <name>',
      'a design to export; repeat it for more (default: the first)',
      another,
    )
    .addOption(new Option('--all', 'every design').conflicts('design'))
    .option('--certify', 'prove or refute the task, and include the verdict (default in a report)')
    .option('--no-certify', 'leave the proofs out of a report')
    .option('--hole <diameter>', "of the holes in plates, in the project's units", readLength)
    .option('--margin <length>', 'from the outermost holes to the edge of a plate', readLength)
    .addOption(threadsOption())
    .addHelpText('after', `\nFormats:\n${formats.join('\n')}`)
    .action(run);
}
