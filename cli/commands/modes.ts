import { type Command, Option } from 'commander';
import { metricsOf, metricValue } from '../../core/analysis/metrics/metrics.ts';
import { withUnit } from '../../core/format.ts';
import { findDesign } from '../../core/project/designs.ts';
import { refuse } from '../../core/project/input-error.ts';
import type { Project } from '../../core/project/types.ts';
import type { Accuracy } from '../../core/survey/measure-variant.ts';
import { adoptMode, modes, varyMode, type Modes } from '../../core/survey/modes.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject, writeProject } from '../../host/files/project-file.ts';
import { metricCells, statusLines } from '../figures.ts';
import { accuracyOption, type CommonOptions } from '../options.ts';
import { jobCommand, runJob } from '../run-job.ts';
import { left, right, table } from '../terminal/table.ts';
import { type Line, print, printJson } from '../terminal/text.ts';

interface Options extends CommonOptions {
  accuracy?: Accuracy;
  adopt?: string;
  vary?: boolean;
  out?: string;
}

const TABULATED = ['home.dexterity', 'workspace.volume', 'workspace.gci', 'task.dexterity'];

function report(result: Modes, project: Project): Line[][] {
  const { family } = findDesign(project, result.design);
  const shown = metricsOf(family).filter(({ id }) => TABULATED.includes(id));
  const rows = result.modes.map(({ name, reachesHome, metrics, errors }) => [
    name === result.current ? `${name} *` : name,
    reachesHome ? 'yes' : 'no',
    ...shown.flatMap(({ id }) =>
      metricCells(id, metricValue(metrics, id), metricValue(errors, id)),
    ),
  ]);
  const columns = shown.flatMap(({ id }) => [
    right(withUnit(id, result.metricUnits[id])),
    left(''),
  ]);
  return [
    [
      { heading: `Working modes of ${result.design}` },
      `The signs are the branches of legs ${result.legs.join(', ')}; * marks the design's own.`,
      ...statusLines(result.status),
    ],
    table([left('Mode'), left('At home'), ...columns], rows),
    ['Use --json for every metric, --adopt to take a mode, or --vary to let the study choose.'],
  ];
}

function changed(project: Project, { adopt, design }: Options): Project {
  if (adopt !== undefined) return adoptMode(project, adopt, { design });
  const studied = findDesign(project, project.study?.design);
  if (design !== undefined && findDesign(project, design) !== studied) {
    refuse(['--design'], 'The study starts from another design.', 'Change "study.design" first.');
  }
  return varyMode(project);
}

async function run(file: string, options: Options): Promise<void> {
  const { adopt, vary, out, ...asked } = options;
  if (adopt === undefined && !vary) {
    if (out !== undefined) refuse(['--out'], 'There is nothing to save.', 'Add --adopt or --vary.');
    await runJob(modes, file, asked, report);
    return;
  }
  if (out === undefined) {
    refuse(['--out'], 'It is missing.', 'Name the file to save, or FILE itself.');
  }
  const project = await readProject(file);
  await writeProject(out, await blameFile(file, () => changed(project, options)));
  if (options.json) printJson({ files: [out] });
  else print([`Saved ${out}.`]);
}

export function define(command: Command): void {
  jobCommand(command)
    .summary('every working mode with its metrics')
    .description('Measure a design with its elbows and sliders on every combination of branches.')
    .addOption(accuracyOption('full for up to eight modes, coarse for more'))
    .option('--adopt <mode>', 'save the design in this mode, such as ++-')
    .addOption(
      new Option('--vary', 'save the study with the mode as a variable').conflicts('adopt'),
    )
    .option('--out <file>', 'where --adopt and --vary save the project')
    .action(run);
}
