/** One design: its drawings, its dimensions, its task, and how it does. */
import {
  inSections,
  type MetricInfo,
  metricsIn,
  metricValue,
} from '../../analysis/metrics/metrics.ts';
import type { Advice, Evaluation } from '../../analysis/results.ts';
import { formatMetric, unitLabel, withUnit } from '../../format.ts';
import { describeParameters } from '../../project/parameters.ts';
import type { Project, Units } from '../../project/types.ts';
import { CLAIM_LABELS, CLAIMS, describeVerdict } from '../../proof/verdict.ts';
import { explainVerdict } from '../../proof/wording.ts';
import { closedPoses, poseTable } from '../check-poses.ts';
import { type DataSheet, dataSheet, type LegField, type ResolvedValue } from '../data-sheet.ts';
import type { ExportEntry } from '../export-format.ts';
import { type Markup, markup, type Piece } from '../markup.ts';
import { decimal } from '../text.ts';
import { aside, code, figure, figures, muted, paragraph, part, table } from './table.ts';
import { taskPart } from './task.ts';
import { drawings } from './views.ts';

function parametersPart({ design, model }: ExportEntry): Markup {
  const rows = describeParameters(design).map(({ name, label, quantity }) => {
    const given = design.parameters?.[name];
    const meaning = [
      label === name ? '' : `${label} `,
      typeof given === 'string' && code(`= ${given}`),
    ];
    return [code(name), meaning, figure(model.parameters[name]), unitLabel(quantity, model.units)];
  });
  return part(
    'Parameters',
    rows.length > 0 && table(['Name', 'Meaning', 'Value', ''], rows, 'llrl'),
  );
}

function valueText(value: ResolvedValue | undefined): string {
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  return typeof value === 'number' ? figure(value) : (value ?? '–');
}

/** A row for each number and a column for each leg, which fits a page whatever the leg. */
function fieldRows(kind: LegField, values: (ResolvedValue | undefined)[], units: Units): Piece[][] {
  const { field, quantity } = kind;
  const label = (suffix = '') => withUnit(field.label + suffix, unitLabel(quantity, units));
  if (field.kind !== 'point' && field.kind !== 'direction') {
    return [[label(), ...values.map(valueText)]];
  }
  const points = values.map((value) => figures((value ?? []) as number[]));
  const axes = ['x', 'y', 'z'].slice(0, Math.max(...points.map(({ length }) => length)));
  return axes.map((axis, i) => [label(` ${axis}`), ...points.map((point) => point[i] ?? '–')]);
}

function legsPart({ legs, tool, units }: DataSheet): Markup {
  const keyOf = ({ name, quantity }: LegField) => `${name} ${quantity}`;
  const kinds = new Map(
    legs.flatMap(({ fields }) => fields.map((each) => [keyOf(each), each] as const)),
  );
  const rows = [...kinds].flatMap(([key, kind]) => {
    const values = legs.map(({ fields }) => fields.find((each) => keyOf(each) === key)?.value);
    return fieldRows(kind, values, units);
  });
  const headings = legs.map(({ type }, index) => `${index + 1}: ${type}`);
  const where = `(${figures(tool).join(', ')}) ${unitLabel('length', units)}`.trim();
  return part(
    'Legs',
    rows.length > 0 && table(['', ...headings], rows),
    tool.some(Boolean) && paragraph(`The tool point is at ${where} in the platform frame.`),
  );
}

/** For a mechanism that has no legs with points of their own. */
function jointsPart({ legs, units }: DataSheet): Piece {
  if (legs.some(({ fields }) => fields.some(({ name }) => name === 'base'))) return null;
  const rows = legs
    .flatMap(({ jointsAtHome }) => jointsAtHome)
    .map(({ kind, driven, at, axis }, index) => [
      `${index + 1}: ${driven ? 'driven ' : ''}${kind}`,
      ...figures(at),
      axis && figures(axis).join(', '),
    ]);
  const headings = ['x', 'y', 'z'].map((axis) => withUnit(axis, unitLabel('length', units)));
  return part('Joints at home', rows.length > 0 && table(['Joint', ...headings, 'Axis'], rows));
}

export function adviceList(advice: Advice[]): Markup[] {
  return advice.map(({ severity, message, remedy }) =>
    paragraph([
      severity === 'warning' && markup`<span class="bad">Warning.</span> `,
      message,
      ' ',
      muted(remedy),
    ]),
  );
}

/** A formatted angle carries its own. */
export function metricUnitOf({ id, kind }: MetricInfo, { units, basis }: Evaluation): string {
  return units[id] ?? (kind === 'volume' ? basis.volumeUnit : '');
}

function metricsParts({ evaluation }: ExportEntry): Piece {
  const { metrics, errors, reasons, basis, advice } = evaluation;
  const rows = inSections(metricsIn(evaluation)).flatMap(({ title, metrics: listed }) =>
    listed.map((metric, index) => {
      const { id, label } = metric;
      const { value, error } = formatMetric(
        metric,
        metricValue(metrics, id),
        metricValue(errors, id),
      );
      const name = [label, reasons[id] && muted(`: ${reasons[id]}`)];
      return [
        index === 0 && title,
        name,
        code(id),
        value,
        [muted(error), ' ', metricUnitOf(metric, evaluation)],
      ];
    }),
  );
  const length = basis.characteristicLength;
  const unit = unitLabel('length', basis.units as Units);
  const grounds = [
    basis.norm !== 'none' && `Dexterity uses the ${basis.norm} norm`,
    length !== null && `with a characteristic length of ${figure(length)} ${unit}`.trim(),
  ].filter(Boolean);
  const caveat =
    'An error is the half-width of a 95% confidence interval. Worst cases are searched for, not proved.';
  return [
    part(
      'Metrics',
      table(['', 'Metric', 'Name', 'Value', 'Error, unit'], rows, 'lllrl'),
      aside([grounds.length > 0 && `${grounds.join(', ')}. `, caveat]),
    ),
    part('Advice', adviceList(advice)),
  ];
}

const TONES = { proved: 'good', refuted: 'bad', undecided: '' };

function proofPart({ model, evaluation: { proof, basis } }: ExportEntry): Markup {
  if (!proof) return part('Proofs', basis.task !== null && aside('None was asked for.'));
  const rows = CLAIMS.map((claim) => [
    CLAIM_LABELS[claim],
    markup`<span class="${TONES[proof[claim].verdict]}">${describeVerdict(proof[claim])}</span>`,
    explainVerdict(model, claim, proof[claim]).join(' '),
  ]);
  return part('Proofs', table(['Claim', 'Verdict', ''], rows, 'l'));
}

function posesPart({ model }: ExportEntry, { poses, units }: DataSheet): Markup {
  const { columns, rows } = poseTable(model, { units, factor: 1 }, closedPoses(model, poses));
  if (rows.length === 0) return part('Test poses', aside('It cannot be assembled at home.'));
  const lines = columns.map(({ name, quantity }, column) => [
    withUnit(
      name.replace(/^actuator/, 'Leg ').replace('_', ' '),
      unitLabel(quantity, units),
    ).replaceAll(' ', '\u00a0'),
    ...rows.map(({ values }) => decimal(Number(values[column].toPrecision(7)), 6)),
  ]);
  return part('Test poses', table(['', ...rows.map(({ name }) => name)], lines));
}

export function designSection(project: Project, entry: ExportEntry): Markup {
  const { design, model } = entry;
  const sheet = dataSheet(entry);
  return markup`<section class="design"><h2>${design.name} ${muted(model.family.label)}</h2>
${design.description && paragraph(design.description)}${[
    drawings(project, entry),
    parametersPart(entry),
    legsPart(sheet),
    jointsPart(sheet),
    taskPart(project, entry),
    metricsParts(entry),
    proofPart(entry),
    posesPart(entry, sheet),
  ]}</section>\n`;
}
