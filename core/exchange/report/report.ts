/** One HTML file that needs no other, runs no script, and prints on A4 or Letter. */
import { compareEvaluations, type Row } from '../../analysis/compare.ts';
import { type MetricInfo, METRICS } from '../../analysis/metrics/metrics.ts';
import { formatMetric } from '../../format.ts';
import type { Project } from '../../project/types.ts';
import { verdictOf } from '../../proof/verdict.ts';
import { conventionsOf, unitsSentence } from '../conventions.ts';
import type { ExportEntry } from '../export-format.ts';
import { Markup, markup, type Piece } from '../markup.ts';
import { designSection, metricUnitOf } from './design.ts';
import { studySection } from './study.ts';
import { STYLE } from './style.ts';
import { aside, code, figure, inGroups, muted, paragraph, part, table } from './table.ts';
import { portrait } from './views.ts';

/** As many as fit across a page. */
const DESIGNS_ACROSS = 4;

function metricCell(
  { id, values, errors, best }: Row,
  column: number,
  entries: ExportEntry[],
): Piece {
  const metric = METRICS.find((each) => each.id === id) as MetricInfo;
  const { value, error } = formatMetric(metric, values[column], errors[column]);
  const unit = values[column] !== null && metricUnitOf(metric, entries[column].evaluation);
  const shown = best.includes(column) ? markup`<strong class="good">${value}</strong>` : value;
  return [shown, muted([error && ` ${error}`, unit && ` ${unit}`])];
}

function comparisonSection(entries: ExportEntry[]): Piece {
  const evaluations = entries.map(({ evaluation }) => evaluation);
  const { names, parameters, metrics, caveats } = compareEvaluations(evaluations);
  const tables = inGroups([...names.keys()], DESIGNS_ACROSS).map((columns) => {
    const headings = ['', ...columns.map((column) => names[column])];
    const isShown = ({ values }: Row) => columns.some((column) => values[column] !== null);
    const dimensions = parameters
      .filter(isShown)
      .map(({ id, values }) => [
        code(id),
        ...columns
          .map((column) => values[column])
          .map((value) => (value === null ? '–' : figure(value))),
      ]);
    const results = metrics
      .filter(isShown)
      .map((row) => [
        [row.label, !row.comparable && ' †'],
        ...columns.map((column) => metricCell(row, column, entries)),
      ]);
    const proofs = columns.map((column) => evaluations[column].proof);
    const verdicts = [
      'Proof of the task',
      ...proofs.map((proof) => (proof ? verdictOf(proof) : '–')),
    ];
    return [
      part('Metrics', table(headings, proofs.some(Boolean) ? [...results, verdicts] : results)),
      part('Parameters', dimensions.length > 0 && table(headings, dimensions)),
    ];
  });
  const key = [
    'The best of a row is in bold, where the designs differ by more than their errors.',
    metrics.some(({ comparable }) => !comparable) && ' † These figures do not compare.',
  ];
  return markup`<section><h2>Comparison</h2>
<div class="views small">${entries.map(portrait)}</div>
${aside(['Each is drawn to its own scale. ', key])}${caveats.map(paragraph)}${tables}</section>\n`;
}

export function writeReport(entries: ExportEntry[], project: Project): string {
  const title = project.name ?? entries[0].design.name;
  const conventions = new Set(entries.flatMap(({ model }) => conventionsOf(model)));
  const units = unitsSentence(entries[0].model.units);
  const designs = entries.map((entry) => designSection(project, entry));
  const study = studySection(project, entries);
  const today = new Date().toISOString().slice(0, 10);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
<h1>${title}</h1>
${project.description && paragraph(project.description)}${aside(`Written by Isotrope on ${today}. ${units} Angles are in degrees.`)}
${entries.length > 1 ? [comparisonSection(entries), study, designs] : [designs, study]}
<section class="part"><h2>Conventions</h2>
${[...conventions].map(paragraph)}</section>
</main>
</body>
</html>
`.source;
}
