/** A finished search, for people. */
import { metricsOf, metricUnits, metricValue } from '../../core/analysis/metrics/metrics.ts';
import { unitLabel } from '../../core/format.ts';
import { adviseOnRun } from '../../core/optimize/advice.ts';
import { kneeOf } from '../../core/optimize/knee.ts';
import { isMachine } from '../../core/project/model.ts';
import { describeParameters } from '../../core/project/parameters.ts';
import { resolveAlone } from '../../core/project/resolve/alone.ts';
import type { Candidate, ConstraintResult, Run } from '../../core/project/types.ts';
import { describeProof, verdictOf } from '../../core/proof/verdict.ts';
import { adviceLines, metricCells, numberText } from '../figures.ts';
import { left, right, table } from '../terminal/table.ts';
import type { Line } from '../terminal/text.ts';

const MOST_CANDIDATES_SHOWN = 15;

function summary({ design, objectives, status, evaluations, study }: Run): Line[] {
  const goal = objectives.map(({ sense, formula }) => `${sense} ${formula}`).join(', ');
  const ending = status === 'stopped' ? 'Stopped after' : 'Tried';
  return [
    { heading: `${design.name}: ${goal}` },
    `${ending} ${evaluations} designs, with seed ${study.seed}.`,
  ];
}

function parameterTable({ design, study, start, units }: Run, best: Candidate): Line[] {
  const described = describeParameters(design);
  const rows = Object.entries(study.vary).map(([name, variation]) => {
    const info = described.find((parameter) => parameter.name === name);
    const range = Array.isArray(variation)
      ? variation.map((end) => numberText(end)).join(' to ')
      : variation.choices.map((choice) => numberText(choice)).join(', ');
    return [
      name,
      numberText(start.parameters[name]),
      numberText(best.parameters[name]),
      unitLabel(info?.quantity ?? 'number', units),
      range,
      Object.hasOwn(best.onBound, name) ? `at its ${best.onBound[name]}` : '',
    ];
  });
  const columns = [right('Before'), right('After'), left(''), left('Range'), left('')];
  return table([left('Parameter'), ...columns], rows);
}

/** The family's metrics, and then any objective that is more than one metric or parameter. */
function metricTable({ design, objectives, start, study, units }: Run, best: Candidate): Line[] {
  const unitOf = metricUnits(resolveAlone(design, units));
  const ids = metricsOf(design.family)
    .map(({ id }) => id)
    .filter((id) => [start, best].some(({ metrics }) => metricValue(metrics, id) !== null));
  const cells = (id: string, { metrics, errors }: Candidate) =>
    metricCells(id, metricValue(metrics, id), metricValue(errors, id));
  const mark = (id: string) => (objectives.some(({ formula }) => formula === id) ? 'goal' : '');

  const rows = ids.map((id) => [
    id,
    ...cells(id, start),
    ...cells(id, best),
    unitOf[id] ?? '',
    mark(id),
  ]);
  objectives.forEach(({ formula }, index) => {
    if (ids.includes(formula) || Object.hasOwn(study.vary, formula)) return;
    const [before, after] = [start, best].map((each) => numberText(each.objectives[index]));
    rows.push([formula, before, '', after, '', '', 'goal']);
  });
  const columns = [right('Before'), left(''), right('After'), left(''), left(''), left('')];
  return table([left('Metric'), ...columns], rows);
}

function verdict({ met, binding }: ConstraintResult): string {
  if (!met) return 'missed';
  return binding ? 'met, binding' : 'met';
}

function constraintTable({ start }: Run, best: Candidate): Line[] {
  const rows = best.constraints.map((result, index) => [
    result.constraint,
    start.constraints[index].met ? 'met' : 'missed',
    verdict(result),
  ]);
  return table([left('Constraint'), left('Before'), left('After')], rows);
}

/** Evenly along the list, and the knee wherever it falls. */
function shownIndices(total: number, knee: number | null): number[] {
  const count = Math.min(total, MOST_CANDIDATES_SHOWN);
  const spaced = Array.from({ length: count }, (_, i) =>
    Math.round((i * (total - 1)) / (count - 1)),
  );
  return [...new Set([...spaced, knee ?? 0])].sort((a, b) => a - b);
}

function candidateTable(run: Run): Line[] {
  const { candidates, objectives, study } = run;
  if (candidates.length < 2) return [];
  const knee = kneeOf(run);
  const formulas = objectives.map(({ formula }) => formula);
  const names = Object.keys(study.vary).filter((name) => !formulas.includes(name));
  const rows = shownIndices(candidates.length, knee).map((index) => {
    const { objectives: values, parameters, proof } = candidates[index];
    const figures = [...values, ...names.map((name) => parameters[name])];
    const cells = figures.map((figure) => numberText(figure, 4));
    return [
      String(index + 1),
      ...cells,
      [proof && verdictOf(proof), index === knee && 'knee'].filter(Boolean).join(', '),
    ];
  });
  const title = objectives.length > 1 ? 'The front' : 'Distinct optima';
  const isCut = rows.length < candidates.length;
  const share = isCut ? ` (${rows.length} of ${candidates.length}; --json has all)` : '';
  return [
    `${title}${share}. "After" above is number 1.`,
    ...table([right('No.'), ...[...formulas, ...names].map(right), left('')], rows),
  ];
}

function proofLines({ design, units }: Run, { proof }: Candidate): Line[] {
  if (proof) return describeProof(proof);
  const model = resolveAlone(design, units);
  const canProve = isMachine(model) && model.task !== null;
  return canProve ? ['The task was searched, not proved. Add --certify for a proof.'] : [];
}

export function runReport(run: Run): Line[][] {
  const [best] = run.candidates;
  return [
    summary(run),
    parameterTable(run, best),
    metricTable(run, best),
    constraintTable(run, best),
    proofLines(run, best),
    candidateTable(run),
    adviceLines(adviseOnRun(run)),
  ];
}
