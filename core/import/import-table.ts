/** A machine from the file that someone brings, with an account of all that was understood. */
import { analysePose, describeBlockage } from '../analysis/pose.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { checkProject } from '../project/file/check.ts';
import { unitsOf } from '../project/designs.ts';
import { quote, refuse, unlessRefused } from '../project/input-error.ts';
import { parseJson } from '../project/file/json-text.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import { entriesOfCode, isCode } from './entries/code-entries.ts';
import { entriesOfData, type Entry } from './entries/entry.ts';
import { entriesOfMotors } from './entries/motor-frames.ts';
import { entriesOfTable } from './entries/table-entries.ts';
import { parseYaml } from './entries/yaml.ts';
import { dataOfExportedTable, isExportedTable } from './exported-table.ts';
import { projectOfExport } from './exported.ts';
import { listSome, Reading, type Imported, type ImportOptions } from './finding.ts';
import { buildFromJoints } from './machine/joints.ts';
import { buildSymmetric } from './machine/symmetric.ts';
import { checkOptions } from './options.ts';
import { holdsPoses } from './poses.ts';
import { readGrid } from './tables/grid.ts';
import { isQuantity } from './tables/numbers.ts';
import { noteSheet, readOneSheet, readSheets, type Source } from './tables/source.ts';
import { plainText } from './tables/text.ts';

/** Below this, joints are more likely paired wrongly than built so. */
const SUSPECT_DEXTERITY = 0.02;

function projectOfEntries(entries: Entry[], reading: Reading, hasOwnFrame = false): Project {
  const { project, used } =
    buildSymmetric(entries, reading) ?? buildFromJoints(entries, reading, hasOwnFrame);
  const taken = new Set(used);
  const left = entries.filter((entry) => !taken.has(entry) && isQuantity(entry.rows[0][0].text));
  if (left.length > 0) {
    reading.assume('unused', `Not used: ${listSome(left.map(({ written }) => quote(written)))}.`);
  }
  return project;
}

function projectOfData(data: unknown, reading: Reading): Project {
  const { format } = data as { format?: unknown };
  if (format === 'isotrope-export') return projectOfExport(data, reading);
  if (format === 'isotrope') refuse([], 'This is a project already.', 'Open it instead.');
  checkSize('A description of joints', reading.text.length, LIMITS.jointBytes);
  if (!reading.text.includes('T_motor_world')) {
    return projectOfEntries(entriesOfData(data), reading);
  }
  return projectOfEntries(entriesOfMotors(data, reading), reading, true);
}

async function readMachine(reading: Reading): Promise<Project> {
  const { text } = reading;
  const start = text.slice(0, 5000).replace(/^\s*\/\/.*/gm, '');
  if (/^\s*(\[\s*)?\{\s*"/.test(start)) return projectOfData(parseJson(text), reading);
  if (isExportedTable(text)) return projectOfExport(dataOfExportedTable(readGrid(text)), reading);
  checkSize('A description of joints', text.length, LIMITS.jointBytes);
  const data = await parseYaml(text);
  if (data) return projectOfData(data, reading);
  if (isCode(text)) {
    return projectOfEntries(entriesOfCode(text), reading, text.includes('genhexkins'));
  }
  if (holdsPoses(text)) {
    refuse(
      ['into'],
      'This is a table of poses, not of joints.',
      'Add it to the project of a machine.',
    );
  }
  const grid = readGrid(text);
  reading.delimiter = grid.delimiter;
  return projectOfEntries(entriesOfTable(grid, reading), reading);
}

/** A wrong pairing, frame or unit mostly shows at home. */
function checkHome(project: Project, reading: Reading): void {
  const report = unlessRefused(() => analysePose(resolveDesign(project, project.designs[0])));
  const [blockage] = report?.blockedBy ?? [];
  if (blockage) {
    reading.assume(
      'check',
      `At home: ${describeBlockage(blockage, unitsOf(project))}. Check the height and the units.`,
    );
  } else if ((report?.dexterity ?? 1) < SUSPECT_DEXTERITY) {
    reading.assume(
      'check',
      'At home the machine is singular, or nearly. Check the pairing and the height.',
    );
  }
}

const GEOMETRY_OPTIONS = [
  'tableUnits',
  'angles',
  'swap',
  'pairing',
  'frame',
  'height',
  'stroke',
  'halfAngle',
] as const;

/** Throws an InputError that names the row; where an option would settle it, that is its path. */
export async function importTable(source: Source, options: ImportOptions = {}): Promise<Imported> {
  checkOptions(options);
  const all = await readSheets(source);
  // A workbook that Isotrope wrote has sheets for people too, which hold less.
  const exported = all.filter(({ text }) => options.sheet === undefined && isExportedTable(text));
  const sheets = exported.length > 0 ? exported : all;
  const { sheet, result } = await readOneSheet(sheets, options.sheet, async (text) => {
    const reading = new Reading(plainText(text), options);
    return { reading, project: checkProject(await readMachine(reading)) };
  });
  const { reading, project } = result;
  const { findings } = reading;
  noteSheet(reading, sheet, sheets);
  checkHome(project, reading);
  for (const option of GEOMETRY_OPTIONS) {
    const isIdle =
      (options[option] ?? false) !== false && !findings.some(({ topic }) => topic === option);
    if (isIdle) reading.assume(option, 'This setting has no bearing on this file.');
  }
  return {
    project: { ...project, name: options.name ?? project.name },
    findings,
    sheet: sheet.name,
  };
}
