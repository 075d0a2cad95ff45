import type { EChartsOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import { isNumber, readout } from '../ticks.ts';
import { legendOf, seriesColour, textStyle, tooltipOf, wrapped, type Look } from './common.ts';

export interface RadarData {
  axes: { label: string; max: number }[];
  series: { name: string; values: (number | null)[] }[];
}

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
const NAME_HEIGHT = 36;

/** A radar has no way to show a gap but as zero, so an axis with a value missing is left out. */
export function completeAxes({ axes, series }: RadarData): RadarData {
  const isComplete = (_: unknown, axis: number) =>
    series.every(({ values }) => isNumber(values[axis]));
  return {
    axes: axes.filter(isComplete),
    series: series.map(({ name, values }) => ({ name, values: values.filter(isComplete) })),
  };
}

export function radarOption(data: RadarData, look: Look): EChartsOption {
  const { axes, series } = completeAxes(data);
  if (axes.length === 0) return {};
  const { theme, width } = look;
  const names = series.map(({ name }) => name);
  const { legend, height: legendHeight } = legendOf(names, look);
  const top = look.top + legendHeight;
  const height = look.height - top;
  const nameWidth = Math.min(Math.max(0.22 * width, 72), 130);
  const lineStyle = { color: theme.border };
  return {
    legend,
    radar: {
      center: [width / 2, top + height / 2],
      radius: Math.max(20, Math.min(width / 2 - nameWidth - 8, height / 2 - NAME_HEIGHT)),
      indicator: axes.map(({ label, max }) => ({
        name: wrapped(label, nameWidth),
        min: 0,
        max: max > 0 ? max : 1,
      })),
      splitNumber: 4,
      axisNameGap: 8,
      axisName: textStyle(theme),
      axisLine: { lineStyle },
      splitLine: { lineStyle },
      splitArea: { show: false },
    },
    tooltip: tooltipOf(theme, ([{ seriesIndex = 0 }]) => [
      { label: names[seriesIndex], colour: seriesColour(theme, seriesIndex) },
      ...axes.map(({ label }, axis) => ({
        label,
        value: readout(series[seriesIndex].values[axis]),
      })),
    ]),
    series: series.map(({ name, values }, index) => ({
      type: 'radar',
      name,
      itemStyle: { color: seriesColour(theme, index) },
      symbol: SYMBOLS[index % SYMBOLS.length],
      symbolSize: 6,
      lineStyle: { width: 2 },
      areaStyle: { opacity: 0.08 },
      // A negative value would come out on the opposite axis.
      data: [{ value: values.map((value) => Math.max(value ?? 0, 0)) }],
    })),
  };
}

export function radarTable({ axes, series }: RadarData): Cell[][] {
  const rows = axes.map(({ label }, axis) => [label, ...series.map(({ values }) => values[axis])]);
  return [['Axis', ...series.map(({ name }) => name)], ...rows];
}
