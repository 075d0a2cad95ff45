/** The rows of a comparison, in words. */
import type { Row } from '../../../core/analysis/compare.ts';
import type { Evaluation } from '../../../core/analysis/results.ts';
import { formatNumber, unitLabel } from '../../../core/format.ts';
import { describeParameters } from '../../../core/project/parameters.ts';
import type { Design, Units } from '../../../core/project/types.ts';
import { describeChange, findMetric, wordMetric, type Change } from '../../evaluation/figures.ts';

interface Context {
  evaluations: Evaluation[];
  designs: Design[];
  baseline: number;
  units: Units;
}

interface Cell {
  value: string;
  note: string;
  change: Change | null;
  best?: boolean;
  reason?: string;
}

interface Line {
  id: string;
  label: string;
  help?: string;
  comparable: boolean;
  cells: Cell[];
}

function changeOf(row: Row, column: number, baseline: number): Change | null {
  if (row.differences[column] === null) return null;
  const uncertainty = Math.hypot(row.errors[column] ?? 0, row.errors[baseline] ?? 0);
  const values: [number | null, number | null] = [row.values[baseline], row.values[column]];
  return describeChange(findMetric(row.id), values, uncertainty);
}

export function metricLine(row: Row, { evaluations, baseline }: Context): Line {
  const metric = findMetric(row.id);
  if (!metric) throw new Error(`There is no metric ${row.id}.`);
  const cells = evaluations.map(({ units, reasons }, column) => {
    const [value, error] = [row.values[column], row.errors[column]];
    return {
      ...wordMetric(metric, value, error, units[row.id]),
      change: changeOf(row, column, baseline),
      best: row.best.includes(column),
      reason: reasons[row.id],
    };
  });
  return { ...row, help: metric.help, cells };
}

export function parameterLine(row: Row, { designs, baseline, units }: Context): Line {
  const described = designs.map((design) =>
    describeParameters(design).find(({ name }) => name === row.id),
  );
  const labels = new Set(described.flatMap((info) => info?.label ?? []));
  const cells = row.values.map((value, column) => ({
    value: value === null ? '–' : formatNumber(value),
    note: value === null ? '' : unitLabel(described[column]?.quantity ?? 'number', units),
    change: changeOf(row, column, baseline),
  }));
  return { ...row, label: labels.size === 1 ? [...labels][0] : row.id, help: row.id, cells };
}
