import type { EChartsOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import { isNumber, rangeOf, readout, type Range } from '../ticks.ts';
import { plotOf } from './axes.ts';
import { textStyle, tooltipOf, type Look } from './common.ts';

export interface HeatMapData {
  xLabel: string;
  yLabel: string;
  valueLabel: string;
  /** The cells' centres, in rising order. */
  x: number[];
  y: number[];
  /** One row for each y. A null is left blank. */
  values: (number | null)[][];
  range?: [number, number];
  marker?: [number, number];
  equalScale?: boolean;
}

/** Viridis (Smith and van der Walt, 2015): it lightens evenly, whatever the colour vision. */
const SEQUENTIAL = [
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
  return centres.length > 1 && centres.every(isInPlace);
}

/** Evenly spaced cells are measured from edge to edge. Others, such as choices, are counted. */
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

export function heatMapOption(data: HeatMapData, look: Look): EChartsOption {
  const { theme } = look;
  const { x, y, values, marker } = data;
  const [min, max] = rangeOf(data.range ?? values.flat());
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
  const keyLeft = grid.left + grid.width + 14;
  const keyHeight = Math.max(Math.min(grid.height - 36, 180), 20);
  const keyMiddle = grid.top + grid.height / 2;
  const label = (text: string, left: number, top: number) => ({
    type: 'text',
    silent: true,
    x: left,
    y: top,
    style: { ...textStyle(theme), fill: theme.muted, text, verticalAlign: 'middle' as const },
  });
  const keyName = label(data.valueLabel, keyLeft + 26, keyMiddle);
  return {
    grid: { ...grid, show: true, borderColor: theme.border },
    xAxis: axisPair(xAxis, x) as EChartsOption['xAxis'],
    yAxis: axisPair(yAxis, y) as EChartsOption['yAxis'],
    visualMap: {
      type: 'continuous',
      seriesIndex: 0,
      min,
      max,
      inRange: { color: SEQUENTIAL },
      hoverLink: false,
      padding: 0,
      left: keyLeft,
      top: keyMiddle - keyHeight / 2,
      itemWidth: 10,
      itemHeight: keyHeight,
    },
    graphic: [
      label(readout(max, 3), keyLeft, keyMiddle - keyHeight / 2 - 10),
      label(readout(min, 3), keyLeft, keyMiddle + keyHeight / 2 + 11),
      {
        ...keyName,
        rotation: Math.PI / 2,
        style: {
          ...keyName.style,
          fill: theme.text,
          align: 'center',
          width: keyHeight,
          overflow: 'break',
        },
      },
    ],
    tooltip: tooltipOf(theme, ([{ dataIndex }]) => {
      const [i, j, value] = cells[dataIndex];
      return [
        { label: data.valueLabel, value: readout(value) },
        { label: data.xLabel, value: readout(x[i]) },
        { label: data.yLabel, value: readout(y[j]) },
      ];
    }),
    series: [
      { type: 'heatmap', ...CELL_AXES, data: cells, progressive: 0, emphasis: { disabled: true } },
      {
        type: 'scatter',
        xAxisIndex: 1,
        yAxisIndex: 1,
        data: marker ? [[placeOf(marker[0], x), placeOf(marker[1], y)]] : [],
        silent: true,
        symbolSize: 10,
        itemStyle: { color: 'white', borderColor: 'black', borderWidth: 2, opacity: 1 },
      },
    ],
  };
}

export function heatMapTable({ xLabel, yLabel, valueLabel, x, y, values }: HeatMapData): Cell[][] {
  const rows = values.flatMap((row, j) => row.map((value, i) => [x[i], y[j], value]));
  return [[xLabel, yLabel, valueLabel], ...rows];
}
