import type { EChartsOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import { rangeOf, readout, roundScale } from '../ticks.ts';
import { BELOW_PLOT, valueAxis } from './axes.ts';
import { textStyle, tooltipOf, widestText, type Look } from './common.ts';

export interface BarData {
  valueLabel: string;
  bars: { label: string; value: number }[];
  /** Longer bars run off the scale, so that they do not flatten the rest. */
  longest?: number;
}

/** The values stand in a column of their own, where no bar or label can run into them. */
const VALUE_COLUMN = 72;

export function barOption(data: BarData, look: Look): EChartsOption {
  const { valueLabel, bars, longest = Infinity } = data;
  const { theme } = look;
  const labels = bars.map(({ label }) => label);
  const labelWidth = Math.min(widestText(labels) + 8, 0.35 * look.width);
  const left = labelWidth + 16;
  const range = rangeOf([
    0,
    ...bars.map(({ value }) => Math.min(longest, Math.max(-longest, value))),
  ]);
  const scale = roundScale(range, (look.width - left - VALUE_COLUMN) / 56);
  const rowAxis = { type: 'category', inverse: true, axisTick: { show: false } } as const;
  const rowLabel = { ...textStyle(theme, theme.text), interval: 0 };
  return {
    grid: {
      left,
      right: VALUE_COLUMN,
      top: look.top + 6,
      bottom: BELOW_PLOT,
      outerBoundsMode: 'none',
    },
    xAxis: valueAxis(valueLabel, scale, 26, theme),
    yAxis: [
      {
        ...rowAxis,
        data: labels,
        axisLine: { lineStyle: { color: theme.muted } },
        axisLabel: { ...rowLabel, width: labelWidth, overflow: 'truncate' },
      },
      {
        ...rowAxis,
        data: bars.map(({ value }) => readout(value, 3)),
        axisLine: { show: false },
        axisLabel: { ...rowLabel, align: 'right', margin: VALUE_COLUMN - 10 },
      },
    ],
    tooltip: tooltipOf(theme, ([{ dataIndex }]) => [
      { label: labels[dataIndex], value: readout(bars[dataIndex].value) },
    ]),
    series: [
      {
        type: 'bar',
        barMaxWidth: 16,
        cursor: 'default',
        data: bars.map(({ value }) => ({
          value,
          itemStyle: { color: theme.series[value < 0 ? 1 : 0], borderRadius: 2 },
        })),
      },
    ],
  };
}

export function barTable({ valueLabel, bars }: BarData): Cell[][] {
  return [['Name', valueLabel], ...bars.map(({ label, value }) => [label, value])];
}
