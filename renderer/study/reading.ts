/** What there is to say about a run. */
import { drawMachine } from '../../core/analysis/drawing.ts';
import { metricUnits, metricValue } from '../../core/analysis/metrics/metrics.ts';
import { formatMetric, formatNumber, unitLabel } from '../../core/format.ts';
import type { Drawing } from '../../core/mechanisms/parts.ts';
import { settingsOf } from '../../core/project/designs.ts';
import { describeParameters } from '../../core/project/parameters.ts';
import { resolveAlone } from '../../core/project/resolve/alone.ts';
import type { Design, MetricTree, Project, Run, Units } from '../../core/project/types.ts';
import { CLAIMS } from '../../core/proof/verdict.ts';
import { unlessRefused } from '../editing/entry.ts';
import { sameData } from '../editing/immutable.ts';
import { objectivesOf } from '../editing/study.ts';
import { findMetric } from '../evaluation/figures.ts';

/** A setting left out and an empty one mean the same. */
function spelledOut({ analysis = {}, workspace = {}, task = {}, ...design }: Design): Design {
  return { ...design, analysis, workspace, task };
}

/** True when running the project's study now would not be this run again. */
export function isStale(run: Run, project: Project): boolean {
  const { study } = project;
  const design = project.designs.find(({ name }) => name === run.design.name);
  if (!design || !study || (study.design ?? project.designs[0].name) !== design.name) return true;
  return !(
    sameData(spelledOut({ ...design, ...settingsOf(project, design) }), spelledOut(run.design)) &&
    sameData(objectivesOf(study), run.objectives) &&
    !study.certify === !run.study.certify &&
    sameData(study.vary, run.study.vary) &&
    sameData(study.constraints ?? [], run.study.constraints ?? [])
  );
}

/** The name by which people know a metric or a parameter; any other formula stands as written. */
export function labelOf(formula: string, design: Design): string {
  const named = findMetric(formula) ?? describeParameters(design).find((p) => p.name === formula);
  return named?.label ?? formula;
}

export function formatObjective(
  formula: string,
  value: number | null,
  errors: MetricTree = {},
): string {
  const metric = findMetric(formula);
  if (metric) return formatMetric(metric, value, metricValue(errors, metric.id)).value;
  return value === null ? '–' : formatNumber(value);
}

/** Undefined for dimensions that make no machine, which a search may pass through. */
export function drawAlone(design: Design, units: Units): Drawing | undefined {
  return unlessRefused(() => drawMachine(resolveAlone(design, units)));
}

export function metricUnitsOf(design: Design, units: Units): Record<string, string> {
  return unlessRefused(() => metricUnits(resolveAlone(design, units))) ?? {};
}

/** A label with its unit, for an axis or a column. */
export function headingOf(formula: string, design: Design, units: Units): string {
  const parameter = describeParameters(design).find(({ name }) => name === formula);
  const unit = findMetric(formula)
    ? metricUnitsOf(design, units)[formula.trim()]
    : unitLabel(parameter?.quantity ?? 'number', units);
  return [labelOf(formula, design), unit].filter(Boolean).join(', ');
}

/** Every figure of every candidate, for a spreadsheet. */
export function candidateRows({
  candidates,
  objectives,
  start,
}: Run): (string | number | null)[][] {
  const parameters = Object.keys(start.parameters);
  const metrics = Object.entries(start.metrics)
    .flatMap(([group, values]) => Object.keys(values).map((name) => `${group}.${name}`))
    .filter((id) => [start, ...candidates].some((each) => metricValue(each.metrics, id) !== null));
  const goals = objectives.map(({ sense, formula }) => `${sense} ${formula}`);
  const claims = candidates.some(({ proof }) => proof) ? CLAIMS : [];
  const rows = candidates.map((candidate, index) => [
    index + 1,
    candidate.feasible ? 'yes' : 'no',
    ...candidate.objectives,
    ...parameters.map((name) => candidate.parameters[name]),
    ...metrics.map((id) => metricValue(candidate.metrics, id)),
    ...claims.map((claim) => candidate.proof?.[claim].verdict ?? null),
  ]);
  return [['candidate', 'feasible', ...goals, ...parameters, ...metrics, ...claims], ...rows];
}
