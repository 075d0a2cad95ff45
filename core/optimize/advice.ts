/** What a finished run has to say beyond its figures. */
import { metricValue } from '../analysis/metrics/metrics.ts';
import { analysePose } from '../analysis/pose.ts';
import type { Advice } from '../analysis/results.ts';
import { compileFormula } from '../expression/evaluate.ts';
import { formatNumber } from '../format.ts';
import { homeOf, legsOf } from '../project/designs.ts';
import { unlessRefused } from '../project/input-error.ts';
import { isMachine } from '../project/model.ts';
import { describeParameters } from '../project/parameters.ts';
import { resolveAlone } from '../project/resolve/alone.ts';
import type { Formula, Run } from '../project/types.ts';
import { EQUALITY_TOLERANCE } from './assess.ts';
import { candidateDesign } from './runs.ts';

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
  const missesEquality = best.constraints.some(
    ({ met, constraint }) => !met && constraint.includes('=='),
  );
  const remedy = missesEquality
    ? `An equality must hold to ${EQUALITY_TOLERANCE}. Write <= or >= instead, or give the search more room.`
    : 'Widen the ranges, let more parameters vary, or ask for less.';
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
  const single = judged[0].feasible ? 'The optimum' : 'The nearest design';
  const subject = judged.length > 1 ? 'Most of the front' : single;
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

function textsIn(data: unknown): string[] {
  if (typeof data === 'string') return [data];
  return typeof data === 'object' && data !== null ? Object.values(data).flatMap(textsIn) : [];
}

function idle({ design, study, objectives }: Run): Advice[] {
  const texts = textsIn([design, legsOf(design), homeOf(design), objectives, study.constraints]);
  const words = new Set(texts.flatMap((text) => text.split(/[^\p{L}\p{N}_]+/u)));
  return Object.keys(study.vary)
    .filter((name) => !words.has(name))
    .map((name) => ({
      id: 'idle-parameter',
      severity: 'warning',
      message: `${name} was varied, but nothing uses it, so its value means nothing.`,
      remedy: 'Write it in a formula, or stop varying it.',
    }));
}

function unsettled({ cutShort, study }: Run): Advice[] {
  if (!cutShort) return [];
  return [
    {
      id: 'cut-short',
      severity: 'warning',
      message: 'The search used up its designs before it had settled, so a better one may be near.',
      remedy: `Allow more, such as ${4 * (study.evaluations ?? 0)}, or narrow the ranges.`,
    },
  ];
}

/** A study is held only to what it asks for, which may leave out reaching anything. */
function outOfReach(run: Run): Advice[] {
  const [best] = run.candidates;
  const model = unlessRefused(() => resolveAlone(candidateDesign(run, best), run.units));
  if (!best.feasible || !model || !isMachine(model)) return [];
  const subject = run.objectives.length > 1 ? 'The first candidate' : 'The optimum';
  if ((metricValue(best.metrics, 'task.margin') ?? 0) < 0) {
    const message = `${subject} does not reach all of its task.`;
    const remedy = 'Add the constraint task.margin >= 0.';
    return [{ id: 'task-unreachable', severity: 'warning', message, remedy }];
  }
  if (analysePose(model).reachable) return [];
  const message = `${subject} does not reach its own home.`;
  const remedy = 'Move its home, or set a task about home with the constraint task.margin >= 0.';
  return [{ id: 'home-unreachable', severity: 'warning', message, remedy }];
}

const ADVISERS = [infeasibility, vanishing, outOfReach, unsettled, overridden, idle, bounds];

export function adviseOnRun(run: Run): Advice[] {
  return run.candidates.length === 0 ? [] : ADVISERS.flatMap((advise) => advise(run));
}
