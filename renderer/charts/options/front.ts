import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import { rangeOf, readout, type Range } from '../ticks.ts';
import { plotOf } from './axes.ts';
import { legendOf, seriesColour, tooltipOf, type Look } from './common.ts';

type Point = [number, number];

export interface FrontData {
  xLabel: string;
  yLabel: string;
  points: Point[];
  selected?: number;
  knee?: number;
  /** The design from which the search began. */
  start?: Point;
  /** Other runs' fronts. */
  others?: { name: string; points: Point[] }[];
}

/** The front is the chart's first series, and the only one whose points can be selected. */
export const FRONT_SERIES = 0;

interface Group {
  name: string;
  points: Point[];
  style: ScatterSeriesOption;
}

const pointAt = (points: Point[], index = -1) => (index in points ? [points[index]] : []);

function groupsOf(data: FrontData, { theme }: Look): Group[] {
  const ring = (borderColor: string) => ({ color: 'transparent', borderColor, borderWidth: 2 });
  const others = (data.others ?? []).map((other, index) => ({
    ...other,
    style: { symbolSize: 6, z: 1, cursor: 'default', color: seriesColour(theme, index + 2) },
  }));
  const marks: Group[] = [
    {
      name: 'Knee',
      points: pointAt(data.points, data.knee),
      style: { symbol: 'diamond', symbolSize: 15, silent: true, z: 4, color: theme.series[1] },
    },
    {
      name: 'Selected',
      points: pointAt(data.points, data.selected),
      style: { symbolSize: 19, silent: true, z: 5, itemStyle: ring(theme.accent) },
    },
    {
      name: 'Start',
      points: data.start ? [data.start] : [],
      style: { symbol: 'triangle', symbolSize: 12, cursor: 'default', color: theme.muted },
    },
  ];
  const itemStyle = { color: theme.series[0], borderColor: theme.surface, borderWidth: 0.75 };
  const front = { name: 'Front', points: data.points, style: { symbolSize: 9, itemStyle } };
  return [front, ...[...marks, ...others].filter(({ points }) => points.length > 0)];
}

/** Keeps the outermost points off the plot's edges. */
function padded([low, high]: Range): Range {
  const room = (high - low) / 16;
  return [low - room, high + room];
}

export function frontOption(data: FrontData, look: Look): EChartsOption {
  const groups = groupsOf(data, look);
  const all = groups.flatMap(({ points }) => points);
  const [x, y] = [0, 1].map((axis) => padded(rangeOf(all.map((point) => point[axis]))));
  const names = groups.map(({ name }) => name);
  const { legend, height } = legendOf(names, look);
  return {
    ...plotOf({ ...data, x, y, tight: true, above: height }, look),
    legend: { ...legend, itemWidth: 10, itemHeight: 10 },
    tooltip: tooltipOf(look.theme, ([{ seriesIndex = 0, dataIndex }]) => {
      const { name, points } = groups[seriesIndex];
      return [
        { label: seriesIndex === FRONT_SERIES ? `Candidate ${dataIndex + 1}` : name },
        { label: data.xLabel, value: readout(points[dataIndex][0]) },
        { label: data.yLabel, value: readout(points[dataIndex][1]) },
      ];
    }),
    series: groups.map(({ name, points, style }) => ({
      ...style,
      type: 'scatter',
      name,
      data: points,
      itemStyle: { opacity: 1, ...style.itemStyle },
    })),
  };
}

export function frontTable({ xLabel, yLabel, points, start, others = [] }: FrontData): Cell[][] {
  const groups = [
    { name: 'Front', points },
    { name: 'Start', points: start ? [start] : [] },
  ];
  const rows = [...groups, ...others].flatMap((group) =>
    group.points.map((point) => [group.name, ...point]),
  );
  return [['Series', xLabel, yLabel], ...rows];
}
