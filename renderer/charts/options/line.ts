import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import type { Theme } from '../theme.ts';
import { isNumber, rangeOf, readout, type Scale } from '../ticks.ts';
import { plotOf } from './axes.ts';
import { legendOf, seriesColour, textStyle, tooltipOf, withError, type Look } from './common.ts';

export interface LineSeries {
  name: string;
  /** A null breaks the line. */
  points: [number, number | null][];
  /** One for each point, drawn as a bar either side of it. */
  errors?: (number | null)[];
  /** Each value holds until the next. */
  step?: boolean;
}

export interface LineData {
  xLabel: string;
  yLabel: string;
  series: LineSeries[];
  reference?: { label: string; y: number };
  /** An x to mark. */
  marker?: number;
  xScale?: Scale;
  /** The page has a key to the series elsewhere. */
  keyless?: boolean;
  equalScale?: boolean;
}

/** A point with no neighbour makes no line, so it needs a dot to be seen. */
function lineSeries(series: LineSeries, color: string): LineSeriesOption {
  const { name, points, step } = series;
  const isAlone = (index: number) =>
    !isNumber(points[index - 1]?.[1]) && !isNumber(points[index + 1]?.[1]);
  const hasLonePoint = points.some(([, y], index) => isNumber(y) && isAlone(index));
  return {
    type: 'line',
    name,
    color,
    data: points,
    step: step ? 'end' : false,
    symbol: 'circle',
    symbolSize: 6,
    showSymbol: hasLonePoint,
    lineStyle: { width: 2 },
    emphasis: { disabled: true },
    ...(series.errors && { markLine: errorMarks(series, color) }),
  };
}

type Bar = [[number, number], [number, number]];

function errorBars({ points, errors }: LineSeries): Bar[] {
  return points.flatMap(([x, y], index): Bar[] => {
    const error = errors?.[index];
    return isNumber(y) && error
      ? [
          [
            [x, y - error],
            [x, y + error],
          ],
        ]
      : [];
  });
}

function errorMarks(series: LineSeries, color: string): LineSeriesOption['markLine'] {
  return {
    silent: true,
    symbol: 'none',
    precision: -1,
    lineStyle: { color, type: 'solid', width: 1 },
    data: errorBars(series).map(([from, to]) => [{ coord: from }, { coord: to }]),
  };
}

function guides({ reference, marker, series }: LineData, theme: Theme): LineSeriesOption {
  // Above a line at the very top of the plot, its label would be cut off.
  const isTopmost = series.every(({ points }) =>
    points.every(([, y]) => !isNumber(y) || y <= (reference?.y ?? 0)),
  );
  const level = reference && {
    yAxis: reference.y,
    lineStyle: { color: theme.muted, type: 'dashed' as const },
    label: {
      ...textStyle(theme),
      position: isTopmost ? ('insideEndBottom' as const) : ('insideEndTop' as const),
      formatter: () => reference.label,
    },
  };
  const upright = isNumber(marker) && {
    xAxis: marker,
    lineStyle: { color: theme.accent, type: 'solid' as const, width: 1.5 },
    label: { show: false },
  };
  const data = [level, upright].flatMap((line) => line || []);
  // ECharts would round the lines' places to two decimals.
  return { type: 'line', markLine: { silent: true, symbol: 'none', precision: -1, data } };
}

export function lineOption(data: LineData, look: Look): EChartsOption {
  const { theme } = look;
  const points = data.series.flatMap((series) => series.points);
  const names = data.series.map(({ name }) => name);
  const { legend, height } = legendOf(data.keyless ? [] : names, look);
  const x = rangeOf(points.map((point) => point[0]));
  const ends = data.series.flatMap(errorBars).flat();
  const y = rangeOf([...[...points, ...ends].map((point) => point[1]), data.reference?.y]);
  const tooltip = tooltipOf(theme, (items) => [
    { label: data.xLabel, value: readout((items[0].value as number[])[0]) },
    ...items.map(({ seriesIndex = 0, dataIndex, value }) => ({
      label: names[seriesIndex],
      value: withError((value as number[])[1], data.series[seriesIndex]?.errors?.[dataIndex]),
      colour: seriesColour(theme, seriesIndex),
    })),
  ]);
  const lines = data.series.map((series, index) => lineSeries(series, seriesColour(theme, index)));
  return {
    ...plotOf({ ...data, x, y, above: height }, look),
    legend,
    tooltip: { ...tooltip, trigger: 'axis', axisPointer: { lineStyle: { color: theme.muted } } },
    series: [...lines, guides(data, theme)],
  };
}

export function lineTable({ xLabel, yLabel, series }: LineData): Cell[][] {
  const hasErrors = series.some(({ errors }) => errors);
  const rows = series.flatMap(({ name, points, errors }) =>
    points.map((point, i) => [name, ...point, ...(hasErrors ? [errors?.[i] ?? null] : [])]),
  );
  return [['Series', xLabel, yLabel, ...(hasErrors ? ['Error'] : [])], ...rows];
}
