import type { EChartsOption, ParallelSeriesOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import { isNumber, rangeOf, readout, roundScale, tickFormat, ticksOf } from '../ticks.ts';
import type { Range } from '../ticks.ts';
import { textStyle, tooltipOf, wrapped, type Look } from './common.ts';

type Row = (number | null)[];

export interface ParallelData {
  axes: { label: string; min?: number; max?: number }[];
  rows: Row[];
  selected?: number;
}

/** The spans brushed on each axis, by the axis's id. */
export type Brushes = ReadonlyMap<string, Range[]>;

/** ECharts keeps an axis, and its brush, for as long as its id stays the same. */
export const axisId = (label: string, index: number) => `${index} ${label}`;

/** The rows that pass through a span on every brushed axis, or null if no axis is brushed. */
export function brushedRows({ axes, rows }: ParallelData, brushes: Brushes): number[] | null {
  const spans = axes.map(({ label }, index) => brushes.get(axisId(label, index)) ?? []);
  if (spans.every((onAxis) => onAxis.length === 0)) return null;
  const passes = (value: number | null, onAxis: Range[]) =>
    onAxis.length === 0 ||
    (isNumber(value) && onAxis.some(([low, high]) => low <= value && value <= high));
  return rows.flatMap((row, index) =>
    spans.every((onAxis, axis) => passes(row[axis], onAxis)) ? [index] : [],
  );
}

export function parallelOption({ axes, rows, selected }: ParallelData, look: Look): EChartsOption {
  if (axes.length < 2) return {};
  const { theme } = look;
  const spacing = look.width / axes.length;
  const margin = Math.min(Math.max(spacing / 2, 44), 70);
  const parallelAxis = axes.map(({ label, min, max }, dim) => {
    const range = rangeOf([min, max, ...rows.map((row) => row[dim])]);
    const scale = roundScale(range, (look.height - look.top - 50) / 36);
    const bounded =
      isNumber(min) && isNumber(max) ? { ...scale, min: range[0], max: range[1] } : scale;
    const customValues = ticksOf(bounded);
    const halo = { textBorderColor: theme.surface, textBorderWidth: 3 };
    const width = Math.min(spacing, 2 * margin) - 8;
    return {
      id: axisId(label, dim),
      dim,
      min: bounded.min,
      max: bounded.max,
      name: wrapped(label, width),
      nameGap: 10,
      nameTextStyle: textStyle(theme, theme.text),
      axisLine: { lineStyle: { color: theme.muted } },
      axisTick: { customValues, length: 3, lineStyle: { color: theme.muted } },
      axisLabel: { ...textStyle(theme), ...halo, customValues, formatter: tickFormat(scale) },
      areaSelectStyle: { width: 12, color: theme.accent, borderColor: theme.accent, opacity: 0.25 },
      realtime: true,
    };
  });
  const lines = (data: Row[], more: ParallelSeriesOption): ParallelSeriesOption => ({
    type: 'parallel',
    data: data.map((row) => row.map((value) => value ?? NaN)),
    progressive: 0,
    ...more,
  });
  const opacity = Math.min(0.7, Math.max(0.15, 3 / Math.sqrt(rows.length)));
  return {
    parallel: { left: margin, right: margin, top: look.top + 38, bottom: 14 },
    parallelAxis,
    tooltip: tooltipOf(theme, ([{ dataIndex }]) => [
      { label: `Candidate ${dataIndex + 1}` },
      ...axes.map(({ label }, axis) => ({ label, value: readout(rows[dataIndex][axis]) })),
    ]),
    series: [
      lines(rows, {
        lineStyle: { color: theme.series[0], width: 1.25, opacity },
        activeOpacity: 0.8,
        inactiveOpacity: 0.06,
        emphasis: { lineStyle: { width: 2.5, opacity: 1 } },
      }),
      lines(isNumber(selected) && selected in rows ? [rows[selected]] : [], {
        lineStyle: { color: theme.series[1], width: 3, opacity: 1 },
        inactiveOpacity: 0.5,
        silent: true,
        z: 3,
      }),
    ],
  };
}

export function parallelTable({ axes, rows }: ParallelData): Cell[][] {
  return [axes.map(({ label }) => label), ...rows];
}
