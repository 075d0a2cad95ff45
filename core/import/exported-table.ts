/** The long table of a CSV or XLSX export, with one fact in each row. */
import { refuse } from '../project/input-error.ts';
import { parseJson } from '../project/file/json-text.ts';
import { isBlank, type Grid } from './tables/grid.ts';
import { findHeader } from './tables/headings.ts';
import {
  decimalMarkOf,
  isNumber,
  readNumber,
  refuseNumber,
  type DecimalMark,
} from './tables/numbers.ts';

type Facts = Map<string, unknown>;

const COLUMNS = ['design', 'section', 'item', 'name', 'value', 'x', 'y', 'z'];

export const isExportedTable = (text: string) =>
  /design\W{1,4}section\W{1,4}item\W/i.test(text.slice(0, 5000));

/** The export put an apostrophe before text that a spreadsheet would run. */
const asText = (cell: string) => cell.replace(/^'(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/, '');

function valueIn([key, value, ...point]: string[], row: number, mark?: DecimalMark): unknown {
  const read = (cell: string) => {
    const figure = readNumber(cell, mark);
    return Number.isFinite(figure) ? figure : refuseNumber(cell, `Row ${row}`);
  };
  if (!point.every(isBlank)) return point.map(read);
  if (key === 'limits' || key === 'chain') return parseJson(value);
  return key !== 'track' && isNumber(value) ? read(value) : asText(value) || null;
}

/** Which of a design's groups of facts a row belongs to, if it is needed. */
function groupOf(section: string, item: string, key: string): string | undefined {
  if (section === 'leg') return `leg ${parseInt(item)}`;
  if (section === 'design' || section === 'parameter') return section;
  const isHome = section === 'pose' && item === 'home';
  return isHome && !/^(reachable|actuator)/.test(key) ? 'home' : undefined;
}

function designOf(name: string, groups: Map<string, Facts>) {
  const facts = (group: string) => Object.fromEntries(groups.get(group) ?? []);
  const count = [...groups.keys()].filter((group) => group.startsWith('leg')).length;
  return {
    ...facts('design'),
    name: asText(name),
    basis: facts('design'),
    parameters: facts('parameter'),
    legs: Array.from({ length: count }, (_, i) => facts(`leg ${i + 1}`)),
    poses: [{ pose: facts('home') }],
  };
}

/** In the shape of the JSON export. */
export function dataOfExportedTable({ rows }: Grid): unknown {
  const header = findHeader(rows, (names) => COLUMNS.every((column) => names.includes(column)));
  if (!header) refuse([], 'This export lacks some of its columns.', `Keep ${COLUMNS.join(', ')}.`);
  const indices = COLUMNS.map((name) => header.headings.findIndex((each) => each.name === name));
  const lines = rows.map((cells) => indices.map((index) => cells[index] ?? ''));
  const mark = decimalMarkOf(lines.flatMap((line) => line.slice(COLUMNS.indexOf('value'))));
  const designs = new Map<string, Map<string, Facts>>();
  lines.forEach(([design, section, item, ...fact], i) => {
    const group = groupOf(section, item, fact[0]);
    if (group === undefined) return;
    const groups = designs.get(design) ?? new Map<string, Facts>();
    const facts: Facts = groups.get(group) ?? new Map<string, unknown>();
    designs.set(design, groups.set(group, facts.set(fact[0], valueIn(fact, i + 1, mark))));
  });
  return { designs: [...designs].map(([name, groups]) => designOf(name, groups)) };
}
