/** A table of poses as a design's task: a motion if it has times, and a list if it has none. */
import { checkSize, LIMITS } from '../limits.ts';
import { toDegrees } from '../math/angles.ts';
import { tableCurves } from '../motion/table-curves.ts';
import { checkProject } from '../project/file/check.ts';
import { isTranslation } from '../project/coordinates.ts';
import { findDesign, unitsOf, withTask } from '../project/designs.ts';
import { quote, refuse, unlessRefused } from '../project/input-error.ts';
import type { Pose, Project, TaskSpec, Units } from '../project/types.ts';
import { counted } from '../words.ts';
import { listSome, Reading, type Imported } from './finding.ts';
import { coordinateNamed, poseColumns } from './pose-columns.ts';
import { readColumns, type Columns } from './tables/columns.ts';
import { readGrid } from './tables/grid.ts';
import { findHeader } from './tables/headings.ts';
import { noteSheet, readOneSheet, readSheets, type Source } from './tables/source.ts';
import { tidyNumber } from './tables/unit-names.ts';

export interface ImportPosesOptions {
  /** Whose task it is. By default, the first design's. */
  design?: string;
  sheet?: string;
  /** The poses are measured from home. */
  relative?: boolean;
}

/** Whether a table's headings name a time or a rotation beside x, y or z, as no joint table's do. */
export function holdsPoses(text: string): boolean {
  const start = text.slice(0, 20_000).replaceAll('"', '');
  const rows = unlessRefused(() => readGrid(start).rows) ?? [];
  const fit = (names: string[]) => {
    const keys = names.flatMap((name) => coordinateNamed(name) ?? []);
    return keys.length > 1 && keys.some((key) => !isTranslation(key) && key !== 'azimuth');
  };
  return findHeader(rows, fit) !== undefined;
}

function describeColumns({ units: named, ignored }: Columns, units: Units, reading: Reading): void {
  const usual = (key: string) => (key === 'time' ? 's' : isTranslation(key) ? units : 'deg');
  const bare = [...named.keys()].filter((key) => named.get(key) === '' && usual(key) !== 'none');
  if (bare.length > 0) {
    const taken = bare.map((key) => `${key} (${usual(key)})`).join(', ');
    reading.assume('text', `Headings that name no unit are taken as ${taken}.`);
  }
  if (ignored.length > 0) reading.assume('unused', `Not used: ${listSome(ignored.map(quote))}.`);
}

function posesOf({ values, rows }: Columns): Pose[] {
  if (rows.length === 0 || rows.length > LIMITS.poses) {
    const mend = `List from 1 to ${LIMITS.poses}, or add a time column to make a motion of them.`;
    refuse([], `The number of poses is ${rows.length}.`, mend);
  }
  const written = (name: string, value: number) => (isTranslation(name) ? value : toDegrees(value));
  return rows.map((_, i) =>
    Object.fromEntries([...values].map(([name, all]) => [name, tidyNumber(written(name, all[i]))])),
  );
}

/** The change that the table makes to a task. */
function readTask(reading: Reading, units: Units, relative: boolean, mustBeTimed: boolean) {
  const { text: csv } = reading;
  const columns = readColumns(csv, poseColumns(units, mustBeTimed));
  const names = [...columns.values.keys()].filter((name) => name !== 'time').join(', ');
  const times = columns.values.get('time');
  const count = `${counted(columns.rows.length, 'pose')} in ${names}`;
  const span = times && tidyNumber(times[times.length - 1] - times[0]);
  reading.state('shape', times ? `A motion of ${count}, over ${span} s.` : `A list of ${count}.`);
  describeColumns(columns, units, reading);
  if (times) {
    tableCurves(csv, units, false, []);
    return (task: TaskSpec): TaskSpec => ({ ...task, motion: { shape: 'table', csv, relative } });
  }
  const poses = posesOf(columns);
  return ({ region, round: _, ...task }: TaskSpec): TaskSpec => {
    if (region ?? task.poses) reading.state('check', 'They take the place of the present task.');
    // A motion that follows the task's setting must not move when that changes.
    const motion = task.motion && { relative: task.relative ?? false, ...task.motion };
    return { ...task, ...(motion && { motion }), poses, relative };
  };
}

/** For one run, so that the table need not fit in a project's file. */
export async function withPoses(
  project: Project,
  source: Source,
  { design, sheet: wanted, relative }: ImportPosesOptions,
  mustBeTimed: boolean,
): Promise<Imported> {
  const owner = findDesign(project, design);
  const sheets = await readSheets(source);
  const { sheet, result } = await readOneSheet(sheets, wanted, (text) => {
    const reading = new Reading(text, { sheet: wanted });
    return { reading, change: readTask(reading, unitsOf(project), !!relative, mustBeTimed) };
  });
  const { reading, change } = result;
  noteSheet(reading, sheet, sheets);
  const frame = relative ? 'measured from home' : 'in the base frame, not measured from home';
  reading[relative === undefined ? 'assume' : 'state']('relative', `The poses are ${frame}.`);
  return {
    project: withTask(project, owner, change),
    findings: reading.findings,
    sheet: sheet.name,
  };
}

export async function importPoses(
  project: Project,
  source: Source,
  options: ImportPosesOptions = {},
): Promise<Imported> {
  const imported = await withPoses(project, source, options, false);
  const { task = imported.project.task } = findDesign(imported.project, options.design);
  const kept = task?.motion?.shape === 'table' ? task.motion.csv : '';
  checkSize('The table', kept.length, LIMITS.keptTableBytes);
  checkProject(imported.project);
  return imported;
}
