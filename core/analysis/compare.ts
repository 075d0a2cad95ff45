/** Evaluations side by side, with a best marked only where the figures can bear it. */
import { formatMetric } from '../format.ts';
import { METRICS, type MetricInfo, metricValue } from './metrics/metrics.ts';
import type { Evaluation } from './results.ts';

/** One figure for every design. Each list is in the order of the designs. */
export interface Row {
  id: string;
  label: string;
  values: (number | null)[];
  errors: (number | null)[];
  /** From the baseline. Null for the baseline itself, and for a figure that does not compare. */
  differences: (number | null)[];
  /** The designs that share the best value, within errors. Empty if that is all of them. */
  best: number[];
  comparable: boolean;
}

export interface Comparison {
  names: string[];
  parameters: Row[];
  metrics: Row[];
  /** Why some rows are not comparable, and what to bear in mind about those that are. */
  caveats: string[];
}

/** Something that two designs must share for certain metrics to mean the same in both. */
interface Condition {
  concerns(metric: MetricInfo): boolean;
  of(evaluation: Evaluation): string;
  /** Where this holds for every design, a difference is worth a caveat but still compares. */
  excuses?(evaluation: Evaluation): boolean;
  caveat(found: string, isExcused: boolean): string;
}

const isDexterity = ({ id }: MetricInfo) => /\.(dexterity|gci|peak)$/.test(id);
const isOfWorkspace = ({ id }: MetricInfo) => id.startsWith('workspace.');
const isIntegral = (metric: MetricInfo) =>
  isOfWorkspace(metric) || metric.id === 'task.gci' || metric.id === 'task.coverage';

/** Lengths that agree to six digits differ only by the noise of a CAD export. */
function lengthText({ basis: { characteristicLength, units } }: Evaluation): string {
  if (characteristicLength === null) return 'none';
  const length = Number(characteristicLength.toPrecision(6));
  return units === 'none' ? String(length) : `${length} ${units}`;
}

const CONDITIONS: Condition[] = [
  {
    concerns: (metric) => metric.id !== 'home.transmission' && !metric.id.startsWith('linkage.'),
    of: ({ family, basis }) => basis.movesAs ?? family,
    caveat: (found) =>
      `The families differ (${found}), so the figures describe different kinds of motion.`,
  },
  {
    concerns: isDexterity,
    of: ({ basis }) => basis.norm,
    caveat: (found) => `Dexterity uses different norms (${found}). Choose one under analysis.`,
  },
  {
    concerns: isDexterity,
    of: lengthText,
    // Each design is then measured against its own size, which is what a study optimises.
    excuses: ({ basis }) => basis.lengthIsDefault,
    caveat: (found, isExcused) =>
      isExcused
        ? `Dexterity is compared with each platform's own size as characteristic length (${found}).`
        : `Dexterity rests on different characteristic lengths (${found}). Set one under analysis.`,
  },
  {
    concerns: isIntegral,
    of: ({ basis }) => basis.measure,
    caveat: (found) => `Means and volumes weigh rotations by different measures (${found}).`,
  },
  {
    concerns: isOfWorkspace,
    of: ({ basis }) => basis.workspace,
    caveat: () => 'The workspaces are measured in different boxes of poses.',
  },
  {
    concerns: ({ id }) => id.startsWith('task.'),
    of: ({ basis }) => `${basis.task} ${basis.units}`,
    caveat: () =>
      'The designs have different tasks. One task can follow every home if it is made relative.',
  },
  {
    concerns: ({ id }) => id.startsWith('motion.'),
    of: ({ basis }) => `${basis.motion} ${basis.units}`,
    caveat: () => 'The designs make different motions.',
  },
  {
    concerns: ({ usesLoad }) => usesLoad === true,
    of: ({ basis }) => basis.load ?? 'none',
    caveat: () => 'The designs carry different loads.',
  },
  ...METRICS.filter(({ kind }) => kind === 'quantity').map(({ id, label }): Condition => ({
    concerns: (metric) => metric.id === id,
    of: ({ units }) => units[id] ?? 'none',
    caveat: (found) => `${label} is in different units (${found}).`,
  })),
  {
    concerns: ({ kind }) => kind === 'volume',
    of: ({ basis }) => basis.volumeUnit,
    caveat: (found) => `The volumes are in different units (${found}).`,
  },
];

const UNITS_CAVEAT = 'The designs use different units of length, so parameters do not compare.';

/** Differences smaller than this are rounding, whatever the errors say. */
const ROUNDING = 1e-9;

function findBest({ values, errors }: Row, metric: MetricInfo): number[] {
  const { better } = metric;
  const sign = better === 'higher' ? 1 : -1;
  const scores = values.flatMap((value, column) =>
    value === null ? [] : [{ column, score: sign * value, error: errors[column] ?? 0 }],
  );
  if (better === null || scores.length < 2) return [];
  const top = scores.reduce((a, b) => (b.score > a.score ? b : a));
  const rounding = ROUNDING * Math.abs(top.score);
  const written = (column: number) => formatMetric(metric, values[column]).value;
  const tied = scores.filter(
    ({ column, score, error }) =>
      top.score - score <= top.error + error + rounding || written(column) === written(top.column),
  );
  return tied.length < scores.length ? tied.map(({ column }) => column) : [];
}

function distinct(texts: string[]): string[] {
  return [...new Set(texts)];
}

/** Two designs compare on this figure when their entries in `bases` are equal. */
function makeRow(
  figure: Pick<Row, 'id' | 'label' | 'values' | 'errors'>,
  bases: string[],
  baseline: number,
): Row {
  const { values } = figure;
  const reference = values[baseline];
  const differences = values.map((value, column) => {
    const compares = column !== baseline && bases[column] === bases[baseline];
    return compares && value !== null && reference !== null ? value - reference : null;
  });
  const comparable = distinct(bases.filter((_, column) => values[column] !== null)).length <= 1;
  return { ...figure, differences, best: [], comparable };
}

function parameterRow(name: string, evaluations: Evaluation[], baseline: number): Row {
  const values = evaluations.map(({ parameters }) =>
    Object.hasOwn(parameters, name) ? parameters[name] : null,
  );
  const units = evaluations.map(({ basis }) => basis.units);
  return makeRow(
    { id: name, label: name, values, errors: values.map(() => null) },
    units,
    baseline,
  );
}

function isExcused(condition: Condition, evaluations: Evaluation[]): boolean {
  return evaluations.every((evaluation) => condition.excuses?.(evaluation));
}

function metricRow(metric: MetricInfo, evaluations: Evaluation[], baseline: number): Row {
  const { id, label } = metric;
  const values = evaluations.map(({ metrics }) => metricValue(metrics, id));
  const errors = evaluations.map(({ errors }) => metricValue(errors, id));
  const conditions = CONDITIONS.filter(
    (condition) => condition.concerns(metric) && !isExcused(condition, evaluations),
  );
  const bases = evaluations.map((evaluation) =>
    conditions.map((condition) => condition.of(evaluation)).join('\n'),
  );
  const row = makeRow({ id, label, values, errors }, bases, baseline);
  return row.comparable ? { ...row, best: findBest(row, metric) } : row;
}

function findCaveats(evaluations: Evaluation[]): string[] {
  return CONDITIONS.flatMap((condition) => {
    const concerned = METRICS.filter((metric) => condition.concerns(metric));
    const affected = evaluations.filter(({ metrics }) =>
      concerned.some(({ id }) => metricValue(metrics, id) !== null),
    );
    const found = distinct(affected.map((evaluation) => condition.of(evaluation)));
    if (found.length < 2) return [];
    return [condition.caveat(found.join('; '), isExcused(condition, evaluations))];
  });
}

/** Differences are taken from `evaluations[baseline]`. A metric that no design has is left out. */
export function compareEvaluations(evaluations: Evaluation[], baseline = 0): Comparison {
  if (evaluations.length > 0 && evaluations[baseline] === undefined) {
    throw new RangeError(`The baseline must be from 0 to ${evaluations.length - 1}.`);
  }
  const names = distinct(evaluations.flatMap(({ parameters }) => Object.keys(parameters)));
  const parameters = names.map((name) => parameterRow(name, evaluations, baseline));
  const metrics = METRICS.map((metric) => metricRow(metric, evaluations, baseline));
  const unitsDiffer = parameters.some(({ comparable }) => !comparable);
  return {
    names: evaluations.map(({ name }) => name),
    parameters,
    metrics: metrics.filter(({ values }) => values.some((value) => value !== null)),
    caveats: [...findCaveats(evaluations), ...(unitsDiffer ? [UNITS_CAVEAT] : [])],
  };
}
