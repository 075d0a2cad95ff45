import type { Command } from 'commander';
import { readLog } from '../../core/assembly/tracking/read-log.ts';
import {
  track,
  trackCsv,
  type Track,
  type TrackerOptions,
} from '../../core/assembly/tracking/track.ts';
import { describeTroubles } from '../../core/assembly/wording.ts';
import { unitLabel } from '../../core/format.ts';
import { readOneSheet, readSheets } from '../../core/import/tables/source.ts';
import type { JobContext } from '../../core/jobs/types.ts';
import { quantityOf } from '../../core/project/coordinates.ts';
import { findDesign } from '../../core/project/designs.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import type { Project } from '../../core/project/types.ts';
import { readBytes, writeAtomically } from '../../host/files/disk.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { numberText, statusLines } from '../figures.ts';
import { type CommonOptions, readPose } from '../options.ts';
import { checkOut } from '../out-file.ts';
import { jobCommand, runJob } from '../run-job.ts';
import { left, right, table } from '../terminal/table.ts';
import type { Line } from '../terminal/text.ts';

interface Options extends CommonOptions, TrackerOptions {
  table: string;
  out?: string;
}

function report(result: Track & { files: string[] }): Line[][] {
  const { design, units, coordinates, poses, ignored, files } = result;
  const found = poses.flatMap(({ pose }) => pose ?? []);
  const rows = coordinates.map((name) => {
    const values = Float64Array.from(found, (pose) => pose[name] as number);
    const ends = [values[0], values.at(-1)];
    values.sort();
    const figures = [...ends, values[0], values.at(-1)].map((value) =>
      numberText(Number(value?.toFixed(9)) + 0),
    );
    return [name, ...figures, unitLabel(quantityOf(name), units)];
  });
  const columns = [left('Coordinate'), ...['First', 'Last', 'Least', 'Most'].map(right), left('')];
  return [
    [
      { heading: `${design}: poses for ${found.length} of ${poses.length} rows` },
      ...statusLines(result.status),
    ],
    table(columns, found.length > 0 ? rows : []),
    [
      ...describeTroubles(result),
      ...(ignored.length > 0 ? [`Not used: ${ignored.join(', ')}.`] : []),
    ],
    files.length > 0
      ? files.map((file) => `Wrote ${file}`)
      : ['Add --out FILE or --json for every pose.'],
  ];
}

async function run(file: string, { table: source, out, ...options }: Options): Promise<void> {
  if (out !== undefined) {
    await checkOut(out, [file, source], 'The poses would overwrite a file that is read.');
  }
  async function job(project: Project, asked: TrackerOptions, context?: JobContext) {
    const model = resolveMachine(project, findDesign(project, asked.design));
    const bytes = await readBytes(source);
    const { sheet } = await blameFile(source, async () =>
      readOneSheet(await readSheets(bytes), undefined, (text) => readLog(model, text)),
    );
    const result = await track(project, { ...asked, table: sheet.text }, context);
    if (out === undefined || result.status === 'stopped') return { ...result, files: [] };
    await writeAtomically(out, trackCsv(result));
    return { ...result, files: [out] };
  }
  await runJob(job, file, options, report);
}

export function define(command: Command): void {
  jobCommand(command)
    .summary('turn a log of actuator values into poses')
    .description('Find the pose for each row of actuator values, going on from the row before.')
    .requiredOption('--table <file>', 'a CSV or XLSX headed like time, leg 1, leg 2, …')
    .option('--at <pose>', 'where the machine starts (default: home)', readPose)
    .option('--out <file>', 'write the poses here, as CSV')
    .addHelpText(
      'after',
      '\nExample:\n  isotrope track stage.isotrope --table log.csv --out poses.csv',
    )
    .action(run);
}
