import type { CustomSeriesRenderItem, EChartsOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import type { Theme } from '../theme.ts';
import { isNumber, rangeOf, readout, roundStep, tickFormat, type Range } from '../ticks.ts';
import { plotOf } from './axes.ts';
import { markerSeries, textStyle, tooltipOf, withError, wrapped, type Look } from './common.ts';

export interface HeatMapData {
  xLabel: string;
  yLabel: string;
  valueLabel: string;
  /** The cells' centres, in rising order. */
  x: number[];
  y: number[];
  /** One row for each y. A null is left blank. */
  values: (number | null)[][];
  /** Of the values, in the same shape. */
  errors?: (number | null)[][];
  range?: [number, number];
  marker?: [number, number];
  equalScale?: boolean;
}

/** Viridis (Smith and van der Walt, 2015): it lightens evenly, whatever the colour vision. */
export const SEQUENTIAL = [
  '#440154',
  '#472d7b',
  '#3b528b',
  '#2c728e',
  '#21918c',
  '#28ae80',
  '#5ec962',
  '#addc30',
  '#fde725',
];

const KEY_ROOM = 84;

/** The cells lie on the first pair of axes, which count them; the second pair measures. */
export const CELL_AXES = { xAxisIndex: 0, yAxisIndex: 0 };

function isEven(centres: number[]): boolean {
  const pitch = centres[1] - centres[0];
  const isInPlace = (centre: number, index: number) =>
    Math.abs(centre - centres[0] - index * pitch) < pitch / 20;
  return centres.length > 4 && centres.every(isInPlace);
}

/** Evenly spaced cells are measured from edge to edge. A few choices are only counted. */
function edgesOf(centres: number[]): Range {
  if (!isEven(centres)) return [-0.5, Math.max(centres.length, 1) - 0.5];
  const [first, last] = rangeOf(centres);
  const half = (last - first) / (centres.length - 1) / 2;
  return [first - half, last + half];
}

function placeOf(value: number, centres: number[]): number {
  if (isEven(centres)) return value;
  const gaps = centres.map((centre) => Math.abs(centre - value));
  return gaps.indexOf(Math.min(...gaps));
}

/**
 * ECharts' own heat map paints over several frames, so a saved picture could miss cells, and it
 * throws if it is closed meanwhile. Whole pixels leave no seams between the cells.
 */
const drawCell: CustomSeriesRenderItem = (_, api) => {
  const centre = api.coord([api.value(0), api.value(1)]);
  const size = api.size?.([1, 1]) as number[];
  const [[x, right], [y, bottom]] = [0, 1].map((axis) =>
    [-0.5, 0.5].map((side) => Math.round(centre[axis] + side * size[axis])),
  );
  const shape = { x, y, width: right - x, height: bottom - y };
  return { type: 'rect', shape, style: { fill: api.visual('color') }, emphasisDisabled: true };
};

/** The colour scale, beside the plot. ECharts has no place for its name. */
function colourKey(
  data: HeatMapData,
  grid: ReturnType<typeof plotOf>['grid'],
  theme: Theme,
): EChartsOption {
  const [min, max] = rangeOf(data.range ?? data.values.flat());
  const format = tickFormat({ min, max, step: roundStep((max - min) / 150) });
  const left = grid.left + grid.width + 14;
  const height = Math.max(Math.min(grid.height - 36, 180), 20);
  const middle = grid.top + grid.height / 2;
  const style = { ...textStyle(theme), fill: theme.muted, verticalAlign: 'middle' } as const;
  const end = (value: number, y: number) => ({
    type: 'text',
    silent: true,
    x: left,
    y,
    style: { ...style, text: format(value) },
  });
  const nameStyle = {
    ...style,
    fill: theme.text,
    align: 'center',
    text: wrapped(data.valueLabel, grid.height),
  };
  return {
    visualMap: {
      type: 'continuous',
      seriesIndex: 0,
      dimension: 2,
      min,
      max,
      inRange: { color: SEQUENTIAL },
      hoverLink: false,
      padding: 0,
      left,
      top: middle - height / 2,
      itemWidth: 10,
      itemHeight: height,
    },
    graphic: [
      end(max, middle - height / 2 - 10),
      end(min, middle + height / 2 + 11),
      {
        type: 'text',
        silent: true,
        x: left + 28,
        y: middle,
        rotation: Math.PI / 2,
        style: nameStyle,
      },
    ],
  };
}

export function heatMapOption(data: HeatMapData, look: Look): EChartsOption {
  const { theme } = look;
  const { x, y, values, marker } = data;
  const request = { ...data, x: edgesOf(x), y: edgesOf(y), tight: true, beside: KEY_ROOM };
  const { grid, xAxis, yAxis } = plotOf(request, look);
  const axisPair = <Axis extends typeof xAxis>(axis: Axis, centres: number[]) => [
    {
      type: 'category' as const,
      show: !isEven(centres),
      data: centres.map((centre) => readout(centre, 4)),
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: textStyle(theme),
    },
    {
      ...axis,
      position: axis === xAxis ? ('bottom' as const) : ('left' as const),
      axisLabel: { ...axis.axisLabel, show: isEven(centres) },
      splitLine: { ...axis.splitLine, show: isEven(centres) },
    },
  ];
  const cells = values.flatMap((row, j) =>
    row.flatMap((value, i) => (isNumber(value) ? [[i, j, value]] : [])),
  );
  return {
    grid: { ...grid, show: true, borderColor: theme.border },
    xAxis: axisPair(xAxis, x),
    yAxis: axisPair(yAxis, y),
    ...colourKey(data, grid, theme),
    tooltip: tooltipOf(theme, ([{ dataIndex }]) => {
      const [i, j, value] = cells[dataIndex];
      return [
        { label: data.valueLabel, value: withError(value, data.errors?.[j][i]) },
        { label: data.xLabel, value: readout(x[i]) },
        { label: data.yLabel, value: readout(y[j]) },
      ];
    }),
    series: [
      { type: 'custom', ...CELL_AXES, data: cells, renderItem: drawCell, progressive: 0 },
      {
        ...markerSeries(marker && [placeOf(marker[0], x), placeOf(marker[1], y)]),
        xAxisIndex: 1,
        yAxisIndex: 1,
      },
    ],
  };
}

export function heatMapTable(data: HeatMapData): Cell[][] {
  const { xLabel, yLabel, valueLabel, x, y, values, errors } = data;
  const rows = values.flatMap((row, j) =>
    row.map((value, i) => [x[i], y[j], value, ...(errors ? [errors[j][i]] : [])]),
  );
  return [[xLabel, yLabel, valueLabel, ...(errors ? ['Error'] : [])], ...rows];
}
