import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pictureFile, tableFile } from '../../renderer/charts/chart-file.ts';
import { plotOf } from '../../renderer/charts/options/axes.ts';
import { barOption, barTable } from '../../renderer/charts/options/bar.ts';
import type { OptionBuilder } from '../../renderer/charts/options/common.ts';
import { frontOption } from '../../renderer/charts/options/front.ts';
import { heatMapOption, heatMapTable } from '../../renderer/charts/options/heat-map.ts';
import { lineOption } from '../../renderer/charts/options/line.ts';
import { axisId, brushedRows, parallelOption } from '../../renderer/charts/options/parallel.ts';
import { completeAxes, radarOption } from '../../renderer/charts/options/radar.ts';
import {
  rangeOf,
  roundScale,
  tickFormat,
  ticksOf,
  type Range,
} from '../../renderer/charts/ticks.ts';
import { THEME } from './theme.ts';

const LOOK = { theme: THEME, width: 600, height: 300, top: 0 };

const svgOf = (option: OptionBuilder) =>
  pictureFile({ ...LOOK, title: 'Chart', option }, 'svg').content;

function labelsOf(range: Range): string[] {
  const scale = roundScale(range, 5);
  return ticksOf(scale).map(tickFormat(scale));
}

describe('ticks', () => {
  it('are round, and share their number of decimals', () => {
    expect(labelsOf([-0.1, 0.1])).toEqual(['−0.10', '−0.05', '0.00', '0.05', '0.10']);
    expect(labelsOf([0, 2e7])).toEqual(['0', '0.5e7', '1.0e7', '1.5e7', '2.0e7']);
  });

  it('cover the data and read back as their values, at any magnitude', () => {
    const whole = fc.integer({ min: -9999, max: 9999 });
    const property = fc.property(whole, whole, fc.integer({ min: -12, max: 12 }), (a, b, power) => {
      const values = [a * 10 ** power, b * 10 ** power];
      const scale = roundScale(rangeOf(values), 5);
      const read = labelsOf(rangeOf(values)).map(
        (label) => Number(label.replaceAll('−', '-')) / scale.step,
      );
      expect(read).toEqual(ticksOf(scale).map((tick) => expect.closeTo(tick / scale.step, 5)));
      expect(read[0]).toBeLessThan(Math.min(...values) / scale.step + 1e-6);
      expect(read.at(-1)).toBeGreaterThan(Math.max(...values) / scale.step - 1e-6);
    });
    fc.assert(property, { seed: 7 });
  });
});

it('a plot at equal scale has as many pixels to a unit on both axes', () => {
  const { grid, xAxis, yAxis } = plotOf(
    { xLabel: '', yLabel: '', x: [0, 7], y: [-1, 20], equalScale: true },
    LOOK,
  );
  expect(grid.width / (xAxis.max - xAxis.min)).toBeCloseTo(grid.height / (yAxis.max - yAxis.min));
  expect(grid.top + grid.height).toBeLessThan(LOOK.height);
});

/** Each chart, with `name` wherever it takes text and with `values` as its data. */
function everyChart(name: string, values: number[]): Record<string, OptionBuilder> {
  const labels = { xLabel: name, yLabel: name, valueLabel: name };
  const points = values.map((value): [number, number] => [value, value]);
  const axes = values.map(() => ({ label: name, max: 9 }));
  return {
    line: (look) => lineOption({ ...labels, series: [{ name, points }] }, look),
    front: (look) => frontOption({ ...labels, points, knee: 0, selected: 99 }, look),
    parallel: (look) => parallelOption({ axes, rows: [values], selected: 99 }, look),
    radar: (look) => radarOption({ axes, series: [{ name, values }] }, look),
    bar: (look) =>
      barOption({ ...labels, bars: values.map((value) => ({ label: name, value })) }, look),
    'heat map': (look) =>
      heatMapOption({ ...labels, x: values, y: values, values: values.map(() => values) }, look),
  };
}

describe.each(Object.keys(everyChart('', [])))('the %s chart', (kind) => {
  it('keeps markup as text in a saved SVG', () => {
    const svg = svgOf(everyChart('<b>{a|c}', [1, 2, 3])[kind]);
    expect(svg).toContain('&lt;b&gt;{a|c}');
    expect(svg).not.toContain('<b>');
    expect(svg).not.toContain('"Quoted');
  });

  it.each([[[]], [[0]], [[0, 0]], [[5, 5, 5]]])('can be drawn from %j', (values) => {
    const svg = svgOf(everyChart('name', values)[kind]);
    expect(svg).toContain('>Chart<');
    expect(svg).not.toContain('NaN');
  });
});

it('a heat map colours its lowest and highest cells with the ends of its scale', () => {
  const map = {
    xLabel: '',
    yLabel: '',
    valueLabel: '',
    x: [1, 2, 3],
    y: [7],
    values: [[0, null, 5]],
  };
  const svg = svgOf((look) => heatMapOption(map, look));
  const fills = [...svg.matchAll(/fill="([^"]+)"[^>]*ecmeta_series_index="0"/g)].map(
    ([, fill]) => fill,
  );
  expect(fills).toEqual(['rgb(68,1,84)', 'rgb(253,231,37)']);
});

it('a radar leaves out an axis whose value is missing, and does not show it as zero', () => {
  const axes = ['a', 'b'].map((label) => ({ label, max: 1 }));
  const series = [
    { name: 'one', values: [null, 0] },
    { name: 'two', values: [1, 1] },
  ];
  const shown = completeAxes({ axes, series });
  expect(shown.axes).toEqual([axes[1]]);
  expect(shown.series.map(({ values }) => values)).toEqual([[0], [1]]);
});

it('brushes keep the rows that pass through a span on every brushed axis', () => {
  const data = {
    axes: [{ label: 'a' }, { label: 'b' }],
    rows: [
      [1, 1],
      [2, null],
      [3, 1],
      [5, 1],
      [5, 9],
    ],
  };
  const brushes = new Map<string, Range[]>([[axisId('a', 0), []]]);
  expect(brushedRows(data, brushes)).toBeNull();
  brushes
    .set(axisId('a', 0), [
      [0, 2],
      [4, 6],
    ])
    .set(axisId('b', 1), [[0, 2]]);
  expect(brushedRows(data, brushes)).toEqual([0, 3]);
});

describe('a saved table', () => {
  it('has a row for each cell of a map, with blanks left empty', () => {
    const map = {
      xLabel: 'x',
      yLabel: 'y',
      valueLabel: 'v',
      x: [1, 2],
      y: [7],
      values: [[0.5, null]],
    };
    expect(tableFile('Map', heatMapTable(map)).content).toBe('x,y,v\r\n1,7,0.5\r\n2,7,\r\n');
  });

  it('lets no name become a formula or a path', () => {
    const file = tableFile(
      '../up',
      barTable({ valueLabel: 'v', bars: [{ label: '=1+1', value: -1 }] }),
    );
    expect(file.name).toBe('up.csv');
    expect(file.content).toContain(`"'=1+1",-1`);
  });
});
