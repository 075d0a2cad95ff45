/** Reads timed poses from CSV, as spreadsheets and loggers write it. */
import Papa from 'papaparse';
import { toRadians, wrapAngle } from '../math/angles.ts';
import { isTranslation } from '../project/coordinates.ts';
import { quote, refuse, suggest, type Path } from '../project/input-error.ts';
import { COORDINATES, UNITS, type Coordinate, type Units } from '../project/types.ts';
import { MILLIMETRES_PER_UNIT } from '../project/units.ts';

/** In seconds, the project's units and radians. */
export interface PoseTable {
  times: Float64Array;
  columns: Map<Coordinate, Float64Array>;
}

const MOST_ROWS = 500_000;
const MOST_TITLE_LINES = 20;
const DELIMITERS = [',', ';', '\t', '|'];
const NAMES = ['time', ...COORDINATES.filter((name) => name !== 'input')];
/** The other columns of an exported motion, so that one can be read back. */
const RESULT_COLUMN = /^((position|velocity|acceleration|effort) \d|dexterity|reachable)\b/;
/** `x`, `x (mm)`, `x [mm]`, `x/mm`, `x_mm` or `x mm`. */
const HEADING = /^#? ?([a-z]+)(?: ?[([/_ ] ?([^)\]]*)[)\]]?)?$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const withPlainLines = (csv: string) => csv.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

const tidy = (cell: string) => cell.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();

/** Not a spreadsheet's #VALUE!, which stands for a pose that is missing. */
const isComment = ([first]: string[]) => /^#(\s|$)/.test(first);

function splitHeading(cell: string): { name: string; unit: string } {
  const [, name = tidy(cell), unit = ''] = HEADING.exec(tidy(cell)) ?? [];
  return { name: name === 't' ? 'time' : name, unit: unit.trim().replace('μ', 'u') };
}

/** What to multiply by, for each unit that a column's heading may name. */
function factorsFor(name: string, units: Units): Record<string, number> {
  if (name === 'time') return { '': 1, s: 1, sec: 1, ms: 1e-3 };
  const degree = toRadians(1);
  if (!isTranslation(name)) return { '': degree, '°': degree, deg: degree, rad: 1 };
  const known = units === 'none' ? [] : UNITS.filter((unit) => unit !== 'none');
  const per = (unit: Units) => MILLIMETRES_PER_UNIT[unit] / MILLIMETRES_PER_UNIT[units];
  return { '': 1, ...Object.fromEntries(known.map((unit) => [unit, per(unit)])) };
}

/** Titles may stand above the headings, and say nothing of the delimiter. */
function findHeadings(text: string, path: Path) {
  const lines = text.split('\n', MOST_TITLE_LINES);
  let start = 0;
  for (const [line, content] of lines.entries()) {
    const delimiter = DELIMITERS.find((each) => {
      const [cells = []] = Papa.parse<string[]>(content, { delimiter: each }).data;
      const names = cells.map((cell) => splitHeading(cell).name).filter(Boolean);
      return names.length > 1 && names.includes('time');
    });
    if (delimiter) return { delimiter, line, start };
    start += content.length + 1;
  }
  const mend = 'Begin with headings such as time,x,y,yaw, parted by commas, semicolons or tabs.';
  refuse(path, 'No row of headings names the time and a coordinate.', mend);
}

interface Column {
  name: string;
  index: number;
  factor: number;
}

function readHeadings(
  [cells, ...rows]: string[][],
  row: number,
  units: Units,
  path: Path,
): Column[] {
  const columns: Column[] = [];
  cells.forEach((cell, index) => {
    if (tidy(cell) === '' || RESULT_COLUMN.test(tidy(cell))) return;
    const { name, unit } = splitHeading(cell);
    const isRemarks = () => rows.every((each) => Number.isNaN(readNumber(each[index] ?? '', true)));
    if (!NAMES.includes(name) && isRemarks()) return;
    const fail = (fault: string, mend: string) =>
      refuse(path, `Row ${row}: the column ${quote(cell)} ${fault}.`, mend);
    if (!NAMES.includes(name)) fail('is not a coordinate', suggest(name, NAMES));
    if (columns.some((other) => other.name === name)) fail('is there twice', 'Keep one.');
    const factors = factorsFor(name, units);
    if (!Object.hasOwn(factors, unit)) {
      const choices = ['none', ...Object.keys(factors).filter(Boolean)];
      fail('has an unknown unit', `Give it one of: ${choices.join(', ')}.`);
    }
    columns.push({ name, index, factor: factors[unit] });
  });
  if (columns.length > 1) return columns;
  refuse(path, `Row ${row} names no coordinate.`, 'Add a column such as x or yaw.');
}

/** A comma is the decimal mark only where no cell has a point and some cell cannot be thousands. */
function hasDecimalCommas(rows: string[][]): boolean {
  const someCell = (test: (cell: string) => boolean) => rows.some((row) => row.some(test));
  const isDecimal = (cell: string) =>
    cell.includes(',') && !/^\s*[-−+]?[1-9]\d{0,2}(,\d{3})+\s*$/.test(cell);
  return someCell(isDecimal) && !someCell((cell) => cell.includes('.'));
}

function readNumber(cell: string, commas: boolean): number {
  if (DECIMAL.test(cell)) return Number(cell);
  const bare = cell.trim().replace('−', '-');
  const typed = commas ? bare.replace(',', '.') : bare;
  return DECIMAL.test(typed) ? Number(typed) : NaN;
}

function refuseCell(cell: string, row: number, name: string, path: Path): never {
  const fault = cell.trim() === '' ? 'it is empty' : `${quote(cell)} is not a plain number`;
  const mend = 'Write a number like -1234.5, with no unit and no mark between the thousands.';
  refuse(path, `Row ${row}, column ${name}: ${fault}.`, mend);
}

/** Rows are counted as a spreadsheet counts them, from the top of the text. */
export function readPoseTable(csv: string, units: Units, path: Path): PoseTable {
  const text = withPlainLines(csv);
  const { delimiter, line, start } = findHeadings(text, path);
  const { data, errors } = Papa.parse<string[]>(text.slice(start), { delimiter, newline: '\n' });
  if (errors.length > 0) {
    const row = line + 1 + (errors[0].row ?? 0);
    refuse(path, `Row ${row} has a stray quotation mark.`, 'Remove it, or close the quotation.');
  }
  const [headings, rows] = [data[0], data.slice(1)];
  const columns = readHeadings(data, line + 1, units, path);
  const unnamed = (cell: string, index: number) => !headings[index]?.trim() && cell.trim() !== '';
  const commas = hasDecimalCommas(rows);
  const values = columns.map(() => new Float64Array(rows.length));
  const times = values[columns.findIndex(({ name }) => name === 'time')];

  let count = 0;
  rows.forEach((cells, i) => {
    if (cells.every((cell) => cell.trim() === '') || isComment(cells)) return;
    const row = line + 2 + i;
    if (cells.some(unnamed)) {
      const mend = 'Name its column or remove it. With decimal commas, part cells by semicolons.';
      refuse(path, `Row ${row} has a value under no heading.`, mend);
    }
    columns.forEach(({ name, index, factor }, k) => {
      const cell = cells[index] ?? '';
      values[k][count] = factor * readNumber(cell, commas);
      if (!Number.isFinite(values[k][count])) refuseCell(cell, row, name, path);
    });
    if (count > 0 && times[count] <= times[count - 1]) {
      const mend = 'Sort the rows by time, and give each time once.';
      refuse(path, `Row ${row}: its time is no later than that of the row before.`, mend);
    }
    count++;
  });
  if (count < 2 || count > MOST_ROWS) {
    refuse(path, `The number of poses is ${count}.`, `Give from 2 to ${MOST_ROWS}.`);
  }

  const table: PoseTable = { times: times.slice(0, count), columns: new Map() };
  columns.forEach(({ name }, k) => {
    if (name === 'time') return;
    const column = values[k].slice(0, count);
    table.columns.set(name as Coordinate, isTranslation(name) ? column : unwrap(column));
  });
  return table;
}

/** The table with a unit on each length that names none, so that it outlasts a change of units. */
export function pinUnits(csv: string, units: Units): string {
  if (units === 'none') return csv;
  const text = withPlainLines(csv);
  const { delimiter, start } = findHeadings(text, []);
  const end = text.indexOf('\n', start);
  const [cells] = Papa.parse<string[]>(text.slice(start, end), { delimiter }).data;
  const headings = cells.map((cell) => {
    const { name, unit } = splitHeading(cell);
    return isTranslation(name) && unit === '' ? `${name} (${units})` : cell;
  });
  return text.slice(0, start) + Papa.unparse([headings], { delimiter }) + text.slice(end);
}

/** Takes the short way from each angle to the next, in place. A NaN is passed over. */
export function unwrap(angles: Float64Array, centre = angles[0]): Float64Array {
  let before = centre;
  angles.forEach((angle, i) => {
    if (!Number.isNaN(angle)) before = angles[i] = wrapAngle(angle, before);
  });
  return angles;
}
