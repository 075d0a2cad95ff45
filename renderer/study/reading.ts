/** What there is to say about a run. */
import { drawMachine } from '../../core/analysis/drawing.ts';
import { metricValue } from '../../core/analysis/metrics.ts';
import type { Advice } from '../../core/analysis/results.ts';
import { formatMetric, formatNumber } from '../../core/format.ts';
import type { Drawing } from '../../core/mechanisms/parts.ts';
import { settingsOf } from '../../core/project/designs.ts';
import { describeParameters } from '../../core/project/parameters.ts';
import { resolveDesign } from '../../core/project/resolve.ts';
import {
  FORMAT_VERSION,
  type Candidate,
  type Design,
  type Project,
  type Run,
  type Units,
} from '../../core/project/types.ts';
import { unlessRefused } from '../editing/entry.ts';
import { sameData } from '../editing/immutable.ts';
import { objectivesOf } from '../editing/study.ts';
import { findMetric } from '../evaluation/figures.ts';

/** The best compromise: least in total shortfall, each objective scaled to the front's extent. */
export function kneeOf({ objectives, candidates }: Pick<Run, 'objectives' | 'candidates'>) {
  if (objectives.length < 2 || candidates.length < 3) return undefined;
  const shortfalls = objectives.map(({ sense }, index) => {
    const sign = sense === 'maximize' ? -1 : 1;
    const costs = candidates.map((candidate) => sign * (candidate.objectives[index] ?? 0));
    const [least, most] = [Math.min(...costs), Math.max(...costs)];
    return costs.map((cost) => (cost - least) / (most - least || 1));
  });
  const totals = candidates.map((_, at) => shortfalls.reduce((sum, each) => sum + each[at], 0));
  return totals.indexOf(Math.min(...totals));
}

/** True when running the project's study now would not be this run again. */
export function isStale(run: Run, project: Project): boolean {
  const { study } = project;
  const design = project.designs.find(({ name }) => name === run.design.name);
  if (!design || !study || (study.design ?? project.designs[0].name) !== design.name) return true;
  return !(
    sameData({ ...design, ...settingsOf(project, design) }, run.design) &&
    sameData(objectivesOf(study), run.objectives) &&
    sameData(study.vary, run.study.vary) &&
    sameData(study.constraints ?? [], run.study.constraints ?? [])
  );
}

/** The name by which people know a metric or a parameter; any other formula stands as written. */
export function labelOf(formula: string, design: Design): string {
  const named = findMetric(formula) ?? describeParameters(design).find((p) => p.name === formula);
  return named?.label ?? formula;
}

export function formatObjective(formula: string, value: number | null): string {
  const metric = findMetric(formula);
  if (metric) return formatMetric(metric, value).value;
  return value === null ? '—' : formatNumber(value);
}

/** A design that carries its own settings, drawn at home. */
export function drawAlone(design: Design, units: Units): Drawing | undefined {
  const project: Project = {
    format: 'isotrope',
    version: FORMAT_VERSION,
    units,
    designs: [design],
  };
  return unlessRefused(() => drawMachine(resolveDesign(project, design)));
}

export function adviceFor(run: Run, candidate: Candidate): Advice[] {
  const missed = candidate.constraints.filter(({ met }) => !met).map((each) => each.constraint);
  const bounded = Object.keys(candidate.onBound).map((name) => labelOf(name, run.design));
  const advice: Advice[] = [];
  if (missed.length > 0) {
    advice.push({
      id: 'infeasible',
      severity: 'warning',
      message: `No design was found that meets ${missed.join(' and ')}. This one comes nearest.`,
      remedy: 'Ask for less travel, ease the constraint, or let more parameters vary more widely.',
    });
  }
  if (bounded.length > 0) {
    advice.push({
      id: 'on-bound',
      severity: 'note',
      message: `Held at the end of a range: ${bounded.join(', ')}.`,
      remedy:
        'If you have the room, widen the range and run again: a better design may lie beyond.',
    });
  }
  return advice;
}

/** Every figure of every candidate, for a spreadsheet. */
export function candidateRows({
  candidates,
  objectives,
  start,
}: Run): (string | number | null)[][] {
  const parameters = Object.keys(start.parameters);
  const metrics = Object.entries(start.metrics).flatMap(([group, values]) =>
    Object.keys(values).map((name) => `${group}.${name}`),
  );
  const goals = objectives.map(({ sense, formula }) => `${sense} ${formula}`);
  const rows = candidates.map((candidate, index) => [
    index + 1,
    candidate.feasible ? 'yes' : 'no',
    ...candidate.objectives,
    ...parameters.map((name) => candidate.parameters[name]),
    ...metrics.map((id) => metricValue(candidate.metrics, id)),
  ]);
  return [['candidate', 'feasible', ...goals, ...parameters, ...metrics], ...rows];
}
