import { extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { csvText } from '../../core/exchange/csv-table.ts';
import type { JobContext } from '../../core/jobs/types.ts';
import {
  boundary,
  BOUNDARY_POINTS,
  boundaryTable,
  type Boundary,
} from '../../core/map/boundary.ts';
import { map, MAP_TOLERANCE, type MapOptions, type WorkspaceMap } from '../../core/map/map.ts';
import { stlOf } from '../../core/map/stl.ts';
import { caveatsOf, describeBarrier, describeBounds } from '../../core/map/wording.ts';
import { quote } from '../../core/project/input-error.ts';
import type { BoxSpec, Pose, Project } from '../../core/project/types.ts';
import { writeAtomically } from '../../host/files/disk.ts';
import { NO_VALUE, poseText } from '../figures.ts';
import { finiteNumber, namedList, readRange, wholeNumber, type CommonOptions } from '../options.ts';
import { checkOut } from '../out-file.ts';
import { jobCommand, runJob } from '../run-job.ts';
import { left, table } from '../terminal/table.ts';
import type { Line } from '../terminal/text.ts';

interface Options extends CommonOptions {
  slice?: BoxSpec;
  tolerance?: number;
  out?: string;
  points?: number;
}

type Result = WorkspaceMap & { files: string[] };

const WRITERS: Partial<Record<string, (drawn: Boundary) => string | Uint8Array>> = {
  '.stl': ({ mesh }) => stlOf(mesh),
  '.csv': (drawn) => csvText(boundaryTable(drawn)),
};
const writerOf = (file: string) => WRITERS[extname(file).toLowerCase()];

function readOut(text: string): string {
  if (writerOf(text)) return text;
  throw new InvalidArgumentError(
    `${quote(text)} does not show the format. End it in .stl or .csv.`,
  );
}

function readSlice(text: string): BoxSpec {
  const readEntry = (entry: string) =>
    entry.includes(':') ? readRange(entry) : finiteNumber(entry);
  const entries = namedList(readEntry)(text.toLowerCase());
  return Object.fromEntries(entries.map(([name, entry]) => [name, entry ?? 'free']));
}

function report(result: Result): Line[][] {
  const { design, coordinates, volume, pieces, voids, barriers, files } = result;
  const where = (pose: Pose | null) => {
    const ranged = coordinates.map((name) => [name, Number(pose?.[name]?.toPrecision(4))]);
    return pose ? poseText(Object.fromEntries(ranged) as Pose) : NO_VALUE;
  };
  const rows = [
    ...pieces.map((piece, i) => [
      `Piece ${i + 1}${piece.holdsHome ? ' (home)' : ''}`,
      describeBounds(piece.volume),
      where(piece.pose),
    ]),
    ...voids.map((each, i) => [`Void ${i + 1}`, describeBounds(each.volume), where(each.pose)]),
    ...barriers.map((each) => [`Barrier: ${describeBarrier(each)}`, '0', where(each.poses[0])]),
  ];
  const measure = coordinates.length === 2 ? 'Area' : 'Volume';
  const verdict =
    volume.upper === 0
      ? 'No pose of this slice is within reach.'
      : `${measure} ${describeBounds(volume, volume.unit)}, guaranteed.`;
  return [
    [{ heading: `${design} over ${coordinates.join(', ')}` }, verdict, ...caveatsOf(result)],
    rows.length > 0 ? table([left('Part'), left(measure), left('A pose in it')], rows) : [],
    files.map((file) => `Wrote ${file}`),
  ];
}

async function run(file: string, { slice, out, points, ...options }: Options): Promise<void> {
  if (out !== undefined) {
    await checkOut(out, [file], 'The boundary would overwrite the project.');
  }
  async function job(project: Project, asked: MapOptions, context?: JobContext): Promise<Result> {
    const result = await map(project, asked, context);
    const write = writerOf(out ?? '');
    if (!out || !write || result.status === 'stopped') return { ...result, files: [] };
    await writeAtomically(out, write(await boundary(project, { ...asked, points }, context)));
    return { ...result, files: [out] };
  }
  await runJob(job, file, { ...options, workspace: slice }, report);
}

export function define(command: Command): void {
  const { usual, most } = BOUNDARY_POINTS;
  jobCommand(command)
    .summary("guaranteed bounds on a workspace's volume, and its pieces")
    .description(
      'Map a workspace with two or three ranged coordinates: bounds on its volume, its pieces, ' +
        'its voids, and barriers that have no area.',
    )
    .option('--slice <box>', "in place of the project's workspace; a bare name is free", readSlice)
    .option(
      '--tolerance <share>',
      `between the bounds (default: ${MAP_TOLERANCE.usual})`,
      finiteNumber,
    )
    .option('--out <file>', 'also write the boundary, as .stl or .csv', readOut)
    .option('--points <n>', `samples a side for --out (default: ${usual})`, wholeNumber(2, most))
    .addHelpText(
      'after',
      '\nExample:\n  isotrope map stage.isotrope --slice azimuth,tilt=0:60,torsion,z=400 --out turns.stl',
    )
    .action(run);
}
