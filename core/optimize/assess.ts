/** A study's work in the worker threads: scoring designs quickly, and checking them in full. */
import { tabulate } from '../analysis/evaluation.ts';
import type { Effort, Figures } from '../analysis/metrics/figures.ts';
import { EFFORTS, measureModel } from '../analysis/metrics/measure-model.ts';
import { lattice, type Place } from '../analysis/places.ts';
import type { Scope } from '../expression/evaluate.ts';
import { finiteOrNull } from '../format.ts';
import { withParameters } from '../project/designs.ts';
import { InputError } from '../project/input-error.ts';
import type { AnyModel } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Candidate, ConstraintResult, Project, Study } from '../project/types.ts';
import { boundsTouched, nudgesAt, valuesAt, type Point } from './space.ts';
import { compileStudy, type CompiledStudy, type Constraint } from './study.ts';

/** A project of one design and its study, as text: cheap to send, and its own cache key. */
export type Setup = string;

type Prepared = CompiledStudy & { project: Project };
let latest: { setup: Setup; prepared: Prepared } | undefined;

function prepare(setup: Setup): Prepared {
  if (latest?.setup !== setup) {
    const project = JSON.parse(setup) as Project & { study: Study };
    latest = { setup, prepared: { ...compileStudy(project, project.study), project } };
  }
  return latest.prepared;
}

/** Null for values that make no machine, such as a link of negative length. */
function modelWith({ project, design }: Prepared, values: Record<string, number>): AnyModel | null {
  try {
    return resolveDesign(project, withParameters(design, values));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function scopeOf(model: AnyModel, { metrics }: Prepared, figures: Figures): Record<string, number> {
  const scope = { ...model.parameters };
  for (const id of metrics) scope[id] = figures[id].value;
  return scope;
}

const FIDELITIES = {
  rough: { cells: 512, workspaceSamples: 2 ** 10, mostSamples: 2 ** 13, taskSamples: 32 },
  fine: { cells: 2048, workspaceSamples: 2 ** 12, mostSamples: 2 ** 15, taskSamples: 64 },
  finest: { cells: 4096, workspaceSamples: 2 ** 14, mostSamples: 2 ** 16, taskSamples: 128 },
};
export type Fidelity = keyof typeof FIDELITIES;

/** Taken off worst cases found in single precision, so that its rounding errs on the safe side. */
const ROUNDING_ALLOWANCE = 3e-6;
const WORST_CASES = ['task.margin', 'task.dexterity', 'task.transmission', 'motion.margin'];

const cornersByDimensions: Place[][] = [];

function usualSuspects(dimensions: number): Place[] {
  const isCornerOrFace = (place: Place) => {
    const middles = place.filter((at) => at === 0.5).length;
    return middles === 0 || middles >= dimensions - 1;
  };
  cornersByDimensions[dimensions] ??= lattice(dimensions, [0, 0.5, 1]).filter(isCornerOrFace);
  return cornersByDimensions[dimensions];
}

export interface ScoreInput {
  setup: Setup;
  points: Point[];
  fidelity: Fidelity;
  seed: number;
  /** Worst poses found so far, besides the corners and the centres of faces. */
  suspects: Place[];
  /** Taken off the task's margin. */
  room: number;
  /** Follow each point with its neighbours, one a `NUDGE` away along each continuous variable. */
  nudged?: boolean;
}

export interface Scored {
  /** For each design its objectives, then its constraints' gaps; NaN where there is no value. */
  rows: number[][];
  milliseconds: number;
  /** All that this thread has spent on scores, for any study. */
  lifetimeMs: number;
}

let lifetimeMs = 0;

export function score(input: ScoreInput): Scored {
  const began = Date.now();
  const { points, fidelity, seed, suspects, room } = input;
  const study = prepare(input.setup);
  const { variables, objectives, constraints, screens, metrics } = study;
  const designs = points.flatMap((point) =>
    input.nudged ? nudgesAt(variables, point) : [valuesAt(variables, point)],
  );
  const wants = (id: string) => metrics.includes(id);
  const effort: Effort = { ...FIDELITIES[fidelity], wants, seed, tolerance: null, suspects: null };
  effort.assumesCover = study.demandsCover && !wants('task.coverage');
  // In single precision a difference would have to be so wide that it often straddled a kink.
  const precision = study.hasSlopes ? 'double' : 'single';

  function quickScope(model: AnyModel): Scope {
    const { parameters } = model;
    if (screens.some((screen) => !judge(screen, parameters).met)) {
      return { ...parameters, ...Object.fromEntries(metrics.map((id) => [id, NaN])) };
    }
    effort.suspects ??= [...usualSuspects(model.task?.box.ranged.length ?? 0), ...suspects];
    const scope = scopeOf(model, study, measureModel(model, effort, precision).figures);
    for (const id of WORST_CASES) if (scope[id]) scope[id] -= ROUNDING_ALLOWANCE;
    if ('task.margin' in scope) scope['task.margin'] -= room;
    return scope;
  }

  const rows = designs.map((values) => {
    const model = modelWith(study, values);
    if (!model) return [...objectives, ...constraints].map(() => NaN);
    const scope = quickScope(model);
    const gaps = constraints.map(({ left, right }) => left.compute(scope) - right.compute(scope));
    return [...objectives.map(({ compute }) => compute(scope)), ...gaps];
  });
  const milliseconds = Date.now() - began;
  lifetimeMs += milliseconds;
  return { rows, milliseconds, lifetimeMs };
}

export const EQUALITY_TOLERANCE = 1e-3;
/** A constraint binds if it has less than this to spare: a share of its limit, or of 1 if that is 0. */
const BINDING = 5e-3;

function judge(constraint: Constraint, scope: Scope): ConstraintResult {
  const [left, right] = [constraint.left.compute(scope), constraint.right.compute(scope)];
  const spare = {
    '>=': left - right,
    '<=': right - left,
    '==': EQUALITY_TOLERANCE - Math.abs(left - right),
  }[constraint.relation];
  const met = spare >= 0;
  const size = Math.min(Math.abs(left), Math.abs(right)) || 1;
  return {
    constraint: constraint.text,
    left: finiteOrNull(left),
    right: finiteOrNull(right),
    met,
    binding: met && (constraint.relation === '==' || spare <= BINDING * size),
  };
}

/** How many of the worst places of each metric are worth watching. */
const SUSPECTS_PER_METRIC = 6;

export interface CheckInput {
  setup: Setup;
  values: Record<string, number>;
}

export interface Checked {
  candidate: Candidate;
  suspects: Place[];
}

function measureFully(study: Prepared, model: AnyModel, effort: Effort) {
  const { figures } = measureModel(model, effort, 'double');
  const suspects = study.worstCases.flatMap(
    (id) => figures[id].places?.slice(0, SUSPECTS_PER_METRIC) ?? [],
  );
  return { figures, suspects };
}

/** Searches a design's task for worst poses, and returns their places. */
export function scout({ setup, values }: CheckInput): Place[] {
  const study = prepare(setup);
  const model = modelWith(study, values);
  const effort = { ...EFFORTS.full, wants: (id: string) => study.worstCases.includes(id) };
  return model ? measureFully(study, model, effort).suspects : [];
}

/** Every metric, as `evaluate` gives it: in double precision, on samples that the search never saw. */
export function check({ setup, values }: CheckInput): Checked | null {
  const study = prepare(setup);
  const model = modelWith(study, values);
  if (!model) return null;
  const { figures, suspects } = measureFully(study, model, EFFORTS.full);
  const scope = scopeOf(model, study, figures);
  const { metrics, errors } = tabulate(model.family.id, figures);
  const objectives = study.objectives.map(({ compute }) => finiteOrNull(compute(scope)));
  const constraints = study.constraints.map((constraint) => judge(constraint, scope));
  const candidate: Candidate = {
    parameters: model.parameters,
    metrics,
    errors,
    objectives,
    constraints,
    feasible: !objectives.includes(null) && constraints.every((result) => result.met),
    onBound: boundsTouched(study.variables, model.parameters),
  };
  return { candidate, suspects };
}
