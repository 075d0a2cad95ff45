import { activeMetrics, metricsOf, metricUnits } from '../analysis/metrics/metrics.ts';
import { compileFormula, refuseName, type Compiled } from '../expression/evaluate.ts';
import { runEach } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { unitsOf, withParameters } from '../project/designs.ts';
import { checkWhole, quote, refuse, suggest } from '../project/input-error.ts';
import { describeParameters } from '../project/parameters.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Design, Project, Units, Variation } from '../project/types.ts';
import type { Accuracy, MeasuredVariant } from './measure-variant.ts';
import { checkRange, evenlySpaced, isolate, statusOf } from './survey.ts';
import type { SurveyStatus } from './survey.ts';

export interface SweepOptions {
  design?: string;
  /** One or two parameters. Null takes the study's range, or else a usual one. */
  vary: Record<string, Variation | null>;
  /** Over parameters and metrics. By default, every metric that the design asks for. */
  formulas?: string[];
  /** Along each range. */
  points?: number;
  /** By default `full` for one parameter and `coarse` for two. */
  accuracy?: Accuracy;
}

export interface SweepPoint {
  /** The swept parameters. */
  parameters: Record<string, number>;
  /** One for each formula. Null where it has no value, and then `reasons` says why. */
  values: (number | null)[];
  /** Half-widths of 95% intervals, carried through the formulas. Null where nothing is estimated. */
  errors: (number | null)[];
  reasons: (string | null)[];
}

export interface Sweep {
  design: string;
  units: Units;
  status: SurveyStatus;
  axes: { parameter: string; values: number[] }[];
  formulas: string[];
  /** The unit of each metric that has one. */
  metricUnits: Record<string, string>;
  /** The first parameter changes fastest. */
  points: SweepPoint[];
}

/** For one parameter, and for two. */
export const SWEEP_POINTS = { usual: [21, 15], most: [1001, 101] };

/** The study's range for a parameter if it has one, else a span about its value. */
export function usualVariation(project: Project, design: Design, name: string): Variation {
  const { study, designs } = project;
  const isStudied = study && (study.design ?? designs[0].name) === design.name;
  if (isStudied && Object.hasOwn(study.vary, name)) {
    const studied = study.vary[name];
    if (!Array.isArray(studied) || studied[0] < studied[1]) return studied;
  }
  const { choices, range } = describeParameters(design).find((each) => each.name === name) ?? {};
  return choices ? { choices } : (range ?? [-1, 1]);
}

function axesOf(project: Project, design: Design, options: SweepOptions): Sweep['axes'] {
  const entries = Object.entries(options.vary);
  if (entries.length < 1 || entries.length > 2) {
    refuse(['vary'], `It names ${entries.length} parameters.`, 'Sweep one or two.');
  }
  const { points = SWEEP_POINTS.usual[entries.length - 1] } = options;
  const most = SWEEP_POINTS.most[entries.length - 1];
  checkWhole('points', points, 2, most);
  const known = Object.keys(design.parameters ?? {});
  return entries.map(([parameter, given]) => {
    const path = ['vary', parameter];
    if (!known.includes(parameter)) {
      refuse(path, `The design has no parameter ${quote(parameter)}.`, suggest(parameter, known));
    }
    const variation = given ?? usualVariation(project, design, parameter);
    if (Array.isArray(variation)) {
      checkRange(variation, path);
      return { parameter, values: evenlySpaced(variation, points) };
    }
    const values = [...new Set(variation.choices)].sort((a, b) => a - b);
    if (values.length === 0 || values.length > most || !values.every(Number.isFinite)) {
      refuse(path, 'These choices cannot be swept.', `Give from 1 to ${most} numbers.`);
    }
    return { parameter, values };
  });
}

/** Refuses a formula that names anything but the design's parameters and metrics. */
export function compileSwept(design: Design, formula: string): Compiled {
  const metrics = metricsOf(design.family).map(({ id }) => id);
  const known = [...Object.keys(design.parameters ?? {}), ...metrics];
  const compiled = compileFormula(formula, ['formulas']);
  const stranger = compiled.names.find((name) => !known.includes(name));
  if (stranger !== undefined) refuseName(stranger, formula, known, ['formulas']);
  return compiled;
}

function outcomeOf({ names, compute }: Compiled, measured: MeasuredVariant) {
  if ('fault' in measured) return { value: null, error: null, reason: measured.fault };
  const { parameters, figures } = measured;
  const metrics = names.filter((name) => !Object.hasOwn(parameters, name));
  const scope = { ...parameters };
  for (const id of metrics) scope[id] = figures[id].value;
  const value = compute(scope);
  if (!Number.isFinite(value)) {
    const cause = metrics.map((id) => figures[id].reason).find(Boolean);
    return { value: null, error: null, reason: cause ?? 'The formula has no finite value.' };
  }
  // Metrics share their samples, so their errors are added, and not in quadrature.
  const shifts = metrics.flatMap((id) => {
    const { error } = figures[id];
    if (error === undefined) return [];
    const moved = [-error, error].map((by) => compute({ ...scope, [id]: scope[id] + by }));
    return Math.max(0, ...moved.filter(Number.isFinite).map((end) => Math.abs(end - value)));
  });
  return { value, error: shifts.length > 0 ? shifts.reduce((a, b) => a + b) : null, reason: null };
}

/** Formulas over one or two parameters. Cancelling it returns the first points only. */
export async function sweep(
  project: Project,
  options: SweepOptions,
  context: JobContext = {},
): Promise<Sweep> {
  const alone = isolate(project, options.design);
  const [design] = alone.designs;
  const axes = axesOf(project, design, options);
  const ids = metricsOf(design.family).map(({ id }) => id);
  const model = resolveDesign(alone, design);
  const { formulas = activeMetrics(model).map(({ id }) => id) } = options;
  const { accuracy = axes.length === 1 ? 'full' : 'coarse' } = options;
  const compiled = formulas.map((formula) => compileSwept(design, formula));
  const metrics = ids.filter((id) => compiled.some(({ names }) => names.includes(id)));

  const grid = axes.reduce<Record<string, number>[]>(
    (earlier, { parameter, values }) =>
      values.flatMap((value) => earlier.map((others) => ({ ...others, [parameter]: value }))),
    [{}],
  );
  const variants = grid.map((values) => {
    return { project: { ...alone, designs: [withParameters(design, values)] }, metrics, accuracy };
  });
  const measured = await runEach(context, 'measureVariant', variants);
  const points = measured.map((variant, index) => {
    const outcomes = compiled.map((formula) => outcomeOf(formula, variant));
    return {
      parameters: grid[index],
      values: outcomes.map(({ value }) => value),
      errors: outcomes.map(({ error }) => error),
      reasons: outcomes.map(({ reason }) => reason),
    };
  });
  const status = statusOf(measured, variants);
  return {
    design: design.name,
    units: unitsOf(project),
    status,
    axes,
    formulas,
    metricUnits: metricUnits(model),
    points,
  };
}
