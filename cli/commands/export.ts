import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import { type ExportFormat, FORMATS } from '../../core/exchange/formats.ts';
import { quote, refuse, suggest } from '../../core/project/input-error.ts';
import { resolveDesign } from '../../core/project/resolve.ts';
import { checkWritable, isSameFile, writeAtomically } from '../../host/disk.ts';
import { refuseFile } from '../../host/file-errors.ts';
import { readProject } from '../../host/project-file.ts';
import { chooseDesign, evaluateAll, everyDesign } from '../evaluations.ts';
import { type CommonOptions, threadsOption } from '../options.ts';
import { print, printJson, wrap } from '../terminal/text.ts';

interface Options extends CommonOptions {
  format?: string;
  out: string;
  all?: boolean;
  certify?: boolean;
}

function chooseFormat({ format, out }: Options): ExportFormat {
  const ids = Object.keys(FORMATS);
  if (format === undefined) {
    const extension = extname(out).slice(1).toLowerCase();
    const found = Object.values(FORMATS).find((each) => each.extension === extension);
    const mend = `Add --format with one of: ${ids.join(', ')}.`;
    return found ?? refuse(['--out'], `${quote(out)} does not show the format.`, mend);
  }
  if (ids.includes(format.toLowerCase())) return FORMATS[format.toLowerCase()];
  refuse(['--format'], `There is no format ${quote(format)}.`, suggest(format, ids));
}

async function run(file: string, options: Options): Promise<void> {
  const { out, design, all, threads, json } = options;
  const format = chooseFormat(options);
  const project = await readProject(file);
  const subjects = all ? everyDesign(file, project) : [await chooseDesign(file, project, design)];
  const models = subjects.map((subject) => resolveDesign(project, subject.design));
  const unsuited = models.find((model) => !format.suits(model));
  if (unsuited) {
    const suitable = Object.keys(FORMATS).filter((id) => FORMATS[id].suits(unsuited));
    const message = `${format.label} does not suit the design ${quote(unsuited.name)}.`;
    refuseFile(file, message, `Use one of: ${suitable.join(', ')}.`);
  }
  if (await isSameFile(file, out)) {
    refuseFile(out, 'The export would overwrite the project.', 'Give --out another name.');
  }
  await checkWritable(out);

  const evaluations = await evaluateAll(subjects, threads, options.certify);
  const entries = subjects.map((subject, index) => ({
    model: models[index],
    design: subject.design,
    evaluation: evaluations[index],
  }));
  await writeAtomically(out, format.write(entries));
  if (json) printJson({ files: [out] });
  else print([`Wrote ${out}`]);
}

export function define(command: Command): void {
  const formats = Object.values(FORMATS).flatMap(({ id, description }) =>
    wrap(description, `  ${id.padEnd(6)}`),
  );
  command
    .description('write a design for other programs')
    .argument('<file>', 'project')
    .requiredOption('--out <file>', 'the file to write')
    .option('--format <id>', 'one of those below (default: by the extension of --out)')
    .option('--design <name>', 'the design to export (default: the first)')
    .addOption(new Option('--all', 'every design, in one file').conflicts('design'))
    .option('--certify', 'prove or refute the task, and include the verdict')
    .addOption(threadsOption())
    .addHelpText('after', `\nFormats:\n${formats.join('\n')}`)
    .action(run);
}
