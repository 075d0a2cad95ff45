/** One rectangular table with a fact on each line, which a spreadsheet can filter or pivot. */
import { metricsIn, metricValue } from '../analysis/metrics/metrics.ts';
import type { Evaluation } from '../analysis/results.ts';
import { quantityOf } from '../project/coordinates.ts';
import { describeParameters } from '../project/parameters.ts';
import type { Coordinate, Units } from '../project/types.ts';
import { CLAIMS, describeVerdict } from '../proof/verdict.ts';
import { CONVENTIONS, unitName } from './conventions.ts';
import { type Cell, csvText } from './csv-table.ts';
import { type DataSheet, dataSheet, type LegField } from './data-sheet.ts';
import type { ExportEntry } from './export-format.ts';

const COLUMNS = [
  'design',
  'section',
  'item',
  'name',
  'value',
  'error',
  'x',
  'y',
  'z',
  'unit',
  'note',
] as const;
type Line = Partial<Record<(typeof COLUMNS)[number], Cell>>;

/** Without it Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Fourteen digits, so that a cosine's rounding does not turn 150 into 149.99999999999997. */
function xyz(point: number[]): Line {
  const [x, y, z = 0] = point.map((coordinate) => Number(coordinate.toPrecision(14)));
  return { x, y, z };
}

function designLines({ family, basis }: Evaluation, { units, tool }: DataSheet): Line[] {
  const unit = unitName('length', units);
  return [
    { name: 'family', value: family },
    { name: 'units', value: units },
    { name: 'tool', ...xyz(tool), unit },
    { name: 'norm', value: basis.norm },
    { name: 'measure', value: basis.measure },
    { name: 'characteristicLength', value: basis.characteristicLength, unit },
    { name: 'workspaceCoordinates', value: basis.workspaceCoordinates.join(' ') },
  ];
}

/** Which bodies each joint joins, as a project writes it. Its formulas are over the parameters. */
function chainLines({ design: { chain } }: ExportEntry): Line[] {
  return chain ? [{ name: 'chain', value: JSON.stringify(chain) }] : [];
}

function parameterLines({ design, model }: ExportEntry): Line[] {
  const described = new Map(describeParameters(design).map((info) => [info.name, info]));
  return Object.entries(model.parameters).map(([name, value]) => {
    const info = described.get(name);
    const note = info?.label === name ? null : info?.label;
    return { name, value, unit: unitName(info?.quantity ?? 'number', model.units), note };
  });
}

function fieldCells({ field, value }: LegField): Line {
  if (field.kind === 'point' || field.kind === 'direction') return xyz(value as number[]);
  return { value: Array.isArray(value) ? JSON.stringify(value) : value };
}

function legLines({ legs, units }: DataSheet): Line[] {
  return legs.flatMap(({ type, fields }, index) => [
    { item: index + 1, name: 'type', value: type },
    ...fields.map((field) => ({
      item: index + 1,
      name: field.name,
      ...fieldCells(field),
      unit: unitName(field.quantity, units),
      note: field.field.label,
    })),
  ]);
}

function jointLines({ legs, units }: DataSheet): Line[] {
  return legs.flatMap(({ jointsAtHome }, index) =>
    jointsAtHome.flatMap(({ kind, driven, at, axis }, joint) => {
      const name = `joint${joint + 1}`;
      const note = driven ? `${kind}, driven` : kind;
      const centre = { item: index + 1, name, ...xyz(at), unit: unitName('length', units), note };
      return axis ? [centre, { item: index + 1, name: `${name}.axis`, ...xyz(axis) }] : [centre];
    }),
  );
}

export function metricUnit(id: string, evaluation: Evaluation, units: Units): string {
  const isAngle = metricsIn(evaluation).some((each) => each.id === id && each.kind === 'angle');
  return evaluation.units[id] ?? unitName(isAngle ? 'angle' : 'number', units);
}

function metricLines(evaluation: Evaluation, { units }: DataSheet): Line[] {
  const { metrics, errors, reasons } = evaluation;
  return metricsIn(evaluation).map(({ id, label }) => ({
    name: id,
    value: metricValue(metrics, id),
    error: metricValue(errors, id),
    unit: metricUnit(id, evaluation, units),
    note: reasons[id] ?? label,
  }));
}

function proofLines({ proof }: Evaluation): Line[] {
  if (!proof) return [];
  return CLAIMS.map((name) => ({
    name,
    value: describeVerdict(proof[name]),
    note: proof[name].reason,
  }));
}

function poseLines({ poses, actuators: quantities, units }: DataSheet): Line[] {
  return poses.flatMap(({ name: item, pose, reachable, actuators }) => [
    ...Object.entries(pose).map(([name, value]) => {
      const unit = unitName(quantityOf(name as Coordinate), units);
      return { item, name, value, unit };
    }),
    { item, name: 'reachable', value: String(reachable) },
    ...(actuators ?? []).map((value, leg) => {
      const unit = unitName(quantities[leg], units);
      return { item, name: `actuator${leg + 1}`, value, unit };
    }),
  ]);
}

function entryLines(entry: ExportEntry, sheet: DataSheet): Line[] {
  const { evaluation } = entry;
  const sections = {
    design: [...designLines(evaluation, sheet), ...chainLines(entry)],
    parameter: parameterLines(entry),
    leg: legLines(sheet),
    'joint at home': jointLines(sheet),
    metric: metricLines(evaluation, sheet),
    proof: proofLines(evaluation),
    pose: poseLines(sheet),
  };
  return Object.entries(sections).flatMap(([section, lines]) =>
    lines.map((line) => ({ design: evaluation.name, section, ...line })),
  );
}

/** The header, and then a row for each fact. */
export function factTable(entries: ExportEntry[], sheets = entries.map(dataSheet)): Cell[][] {
  const conventions = Object.entries(CONVENTIONS).map(([name, note]): Line => ({
    section: 'convention',
    name,
    note,
  }));
  const lines = [...entries.flatMap((entry, i) => entryLines(entry, sheets[i])), ...conventions];
  return [[...COLUMNS], ...lines.map((line) => COLUMNS.map((column) => line[column] ?? null))];
}

export const writeCsv = (entries: ExportEntry[]) => BYTE_ORDER_MARK + csvText(factTable(entries));
