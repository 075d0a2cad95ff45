/** What a finished run has to say beyond its figures. */
import { metricValue } from '../analysis/metrics/metrics.ts';
import type { Advice } from '../analysis/results.ts';
import { compileFormula } from '../expression/evaluate.ts';
import { formatNumber } from '../format.ts';
import { describeParameters } from '../project/parameters.ts';
import type { Formula, Run } from '../project/types.ts';
import { normalised } from './algorithms/pareto.ts';

/** The candidate of a front at which gaining in one objective starts to cost most in the others. */
export function kneeOf({ objectives, candidates }: Run): number | null {
  if (objectives.length < 2 || candidates.length < 3) return null;
  const signs = objectives.map(({ sense }) => (sense === 'maximize' ? -1 : 1));
  const costed = candidates.map((candidate) => ({
    costs: candidate.objectives.map((value, i) => signs[i] * (value ?? 0)),
  }));
  const totals = normalised(costed).map((costs) => costs.reduce((a, b) => a + b));
  const least = Math.min(...totals);
  // A front that is straight, or bends away from the ideal, has no knee.
  const ends = Math.min(totals[0], totals[totals.length - 1]);
  return least < ends - 0.1 ? totals.indexOf(least) : null;
}

function infeasibility({ candidates: [best], objectives }: Run): Advice[] {
  if (best.feasible) return [];
  const side = (value: number | null) => (value === null ? 'no value' : formatNumber(value, 4));
  const missed = best.constraints
    .filter((result) => !result.met)
    .map(({ constraint, left, right }) => `${constraint} (${side(left)} against ${side(right)})`);
  const message =
    missed.length > 0
      ? `No design met every constraint. The nearest misses ${missed.join(' and ')}.`
      : `No design gave ${objectives[best.objectives.indexOf(null)].formula} a value.`;
  const remedy = 'Widen the ranges, let more parameters vary, or ask for less.';
  return [{ id: 'infeasible', severity: 'warning', message, remedy }];
}

function bounds({ candidates, objectives, design }: Run): Advice[] {
  // The ends of a front lie on bounds by nature; a bound matters if it holds most of the front.
  const judged = objectives.length > 1 ? candidates : candidates.slice(0, 1);
  const pinned = describeParameters(design).flatMap(({ name, label }) =>
    (['min', 'max'] as const)
      .filter(
        (end) => 2 * judged.filter((each) => each.onBound[name] === end).length > judged.length,
      )
      .map((end) => `${label === name ? name : `${label} (${name})`} at its ${end}`),
  );
  if (pinned.length === 0) return [];
  const subject = judged.length > 1 ? 'Most of the front' : 'The optimum';
  return [
    {
      id: 'on-bound',
      severity: 'note',
      message: `${subject} has ${pinned.join(', ')}.`,
      remedy: 'If the machine can be built beyond that, widen the range and run again.',
    },
  ];
}

const SHRUNKEN = 0.1;

function vanishing({ candidates: [best], start, objectives, study }: Run): Advice[] {
  const formulas = [...objectives.map(({ formula }) => formula), ...(study.constraints ?? [])];
  const isGuarded = formulas.some((text) => /workspace\.volume|task\./.test(text));
  const [before, after] = [start, best].map(({ metrics }) =>
    metricValue(metrics, 'workspace.volume'),
  );
  if (isGuarded || !before || after === null || after > SHRUNKEN * before) return [];
  return [
    {
      id: 'vanishing-workspace',
      severity: 'warning',
      message: `This was bought with workspace: ${formatNumber((100 * after) / before, 2)}% of it is left.`,
      remedy: `Add the constraint workspace.volume >= ${formatNumber(before / 2, 2)}, or set a task.`,
    },
  ];
}

function overridden({ design, study }: Run): Advice[] {
  const { parameters = {} } = design;
  const followsOthers = (formula: Formula) =>
    typeof formula === 'string' && compileFormula(formula, []).names.length > 0;
  return Object.keys(study.vary)
    .filter((name) => followsOthers(parameters[name]))
    .map((name) => ({
      id: 'formula-set-aside',
      severity: 'warning',
      message: `${name} was varied by itself, so its formula, ${parameters[name]}, was set aside.`,
      remedy: `To keep the formula, vary what it uses instead of ${name}.`,
    }));
}

export function adviseOnRun(run: Run): Advice[] {
  return run.candidates.length === 0
    ? []
    : [infeasibility, vanishing, overridden, bounds].flatMap((advise) => advise(run));
}
