import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { Cell } from '../../../core/exchange/csv-table.ts';
import { rangeOf } from '../ticks.ts';
import { plotOf } from './axes.ts';
import { markerSeries, seriesColour, type Look } from './common.ts';

export interface PlanePath {
  name: string;
  /** A null breaks the path. */
  points: ([number, number] | null)[];
  /** Drawn thin and grey, behind the others. */
  faint?: boolean;
}

export interface PathData {
  xLabel: string;
  yLabel: string;
  paths: PlanePath[];
  marker?: [number, number];
}

const ROOM_AROUND = 0.06;

/** A square about the points, so that a path that is nearly straight still has a plot. */
function squareAbout(points: [number, number][]) {
  const bounds = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  });
  const half = Math.max(...bounds.map(([low, high]) => high - low)) * (0.5 + ROOM_AROUND);
  const [x, y] = bounds.map(([low, high]) => {
    return rangeOf([(low + high) / 2 - half, (low + high) / 2 + half]);
  });
  return { x, y };
}

export function pathOption(data: PathData, look: Look): EChartsOption {
  const { theme } = look;
  const bold = data.paths.filter(({ faint }) => !faint);
  const lines = data.paths.map((path): LineSeriesOption => ({
    type: 'line',
    data: path.points.map((point) => point ?? [null, null]),
    color: path.faint ? theme.muted : seriesColour(theme, bold.indexOf(path)),
    lineStyle: path.faint ? { width: 1, opacity: 0.6 } : { width: 2 },
    z: path.faint ? 2 : 3,
    showSymbol: false,
    silent: true,
  }));
  const square = squareAbout(
    data.paths.flatMap(({ points }) => points.filter((at) => at !== null)),
  );
  return {
    ...plotOf({ ...data, ...square, equalScale: true, tight: true }, look),
    series: [...lines, markerSeries(data.marker)],
  };
}

export function pathTable({ xLabel, yLabel, paths }: PathData): Cell[][] {
  const rows = paths.flatMap(({ name, points }) =>
    points.map((point) => [name, ...(point ?? [null, null])]),
  );
  return [['Path', xLabel, yLabel], ...rows];
}

/** The path and the index of the point nearest to a place, if there is any point. */
export function nearestOnPaths(paths: PlanePath[], [x, y]: number[]): [number, number] | null {
  let nearest: [number, number] | null = null;
  let least = Infinity;
  for (const [path, { points }] of paths.entries()) {
    for (const [index, point] of points.entries()) {
      const distance = point ? Math.hypot(point[0] - x, point[1] - y) : Infinity;
      if (distance < least) [least, nearest] = [distance, [path, index]];
    }
  }
  return nearest;
}
