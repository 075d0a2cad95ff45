/** The figures of sizing in words, alike in the window and in the terminal. */
import { formatFigure, formatMetric } from '../format.ts';
import type { Model } from '../project/model.ts';
import type { Units } from '../project/types.ts';
import { LOAD_METRICS, speedUnit, unmetNeed } from './metrics.ts';
import { figureName, type AxisLoads, type LoadFigure } from './sheet.ts';

type Axis = AxisLoads['axis'];

const turns = (axis: Axis) => axis.startsWith('r');

export const axisLabel = (axis: Axis) => (turns(axis) ? `About ${axis[1]}` : `Along ${axis}`);

export const AXIS_FIGURES = [
  { name: 'force', label: 'Force', unit: (axis: Axis) => (turns(axis) ? 'N·m' : 'N') },
  {
    name: 'speed',
    label: 'Speed',
    unit: (axis: Axis, units: Units) => (turns(axis) ? '°/s' : speedUnit(units)),
  },
  {
    name: 'stiffness',
    label: 'Stiffness',
    unit: (axis: Axis) => (turns(axis) ? 'N·m/rad' : 'N/mm'),
  },
] as const;

/** What is this small is the rounding of a zero, in any unit that is used here. */
const NOISE = 1e-11;

export function loadText(value: number | null | undefined, digits = 4): string {
  if (value === null || value === undefined) return '–';
  return formatFigure(Math.abs(value) < NOISE ? 0 : value, digits);
}

/** The lines of the summary that a model asks for. */
export function summaryLines(model: Model) {
  const asked = LOAD_METRICS.filter((metric) => unmetNeed(metric, model) === undefined);
  return asked.map((metric) => ({
    name: figureName(metric.id),
    label: metric.label,
    help: metric.help,
    unit: metric.unit?.(model) ?? '',
    text: ({ value }: LoadFigure) =>
      metric.kind === 'share' ? formatMetric(metric, value).value : loadText(value),
  }));
}
