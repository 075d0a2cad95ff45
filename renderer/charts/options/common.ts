/** What all charts share. An option is a plain function of the data, the theme and the size. */
import type { EChartsOption, LegendComponentOption, TooltipComponentOption } from 'echarts';
import { readout } from '../ticks.ts';
import type { Theme } from '../theme.ts';
import type { Size } from '../use-element-size.ts';

export interface Look extends Size {
  theme: Theme;
  /** Pixels to leave free at the top, for a title. */
  top: number;
}

export type OptionBuilder = (look: Look) => EChartsOption;

const FONT_SIZE = 11;
/** A generous mean, for sizing margins before any text is drawn. */
const CHARACTER_WIDTH = 6.4;

/** Running text is narrower than figures. */
const LETTER_WIDTH = 5.7;

const LEGEND_ROW = 20;
const LONGEST_LEGEND_NAME = 150;

export function textStyle(theme: Theme, color = theme.muted) {
  // ECharts writes the family into an SVG attribute as it is.
  return { color, fontFamily: theme.font.replaceAll('"', "'"), fontSize: FONT_SIZE };
}

export function widestText(texts: readonly string[]): number {
  return CHARACTER_WIDTH * texts.reduce((most, text) => Math.max(most, text.length), 0);
}

/** Breaks a label between words, and cuts it short after two lines. */
export function wrapped(text: string, pixels: number): string {
  const room = Math.max(4, Math.floor(pixels / LETTER_WIDTH));
  if (text.length <= room) return text;
  const space = text.lastIndexOf(' ', room);
  const cut = space > 0 ? space : room;
  const rest = text.slice(cut).trim();
  return `${text.slice(0, cut)}\n${rest.length > room ? `${rest.slice(0, room - 1)}…` : rest}`;
}

export function seriesColour(theme: Theme, index: number): string {
  return theme.series[index % theme.series.length];
}

/** A dot that shows on any colour. */
export function markerSeries(at?: [number, number]) {
  return {
    type: 'scatter' as const,
    data: at ? [at] : [],
    silent: true,
    z: 4,
    symbolSize: 10,
    itemStyle: { color: 'white', borderColor: 'black', borderWidth: 2, opacity: 1 },
  };
}

export function withError(value: number | null, error?: number | null): string {
  return error ? `${readout(value)} ± ${readout(error, 2)}` : readout(value);
}

/** A legend along the top, and the height that it takes. One name needs none. */
export function legendOf(names: string[], { theme, top, width }: Look) {
  const widths = names.map((name) => Math.min(widestText([name]), LONGEST_LEGEND_NAME) + 30);
  const rows = Math.ceil(widths.reduce((sum, each) => sum + each, 0) / Math.max(width - 16, 1));
  const show = names.length > 1;
  const legend: LegendComponentOption = {
    show,
    data: names,
    top,
    left: 'center',
    itemWidth: 14,
    itemHeight: 8,
    itemGap: 10,
    inactiveColor: theme.border,
    textStyle: {
      ...textStyle(theme, theme.text),
      width: LONGEST_LEGEND_NAME,
      overflow: 'truncate',
    },
  };
  return { legend, height: show ? rows * LEGEND_ROW + 4 : 0 };
}

export interface TooltipRow {
  label: string;
  value?: string;
  colour?: string;
}

/** ECharts takes a string for HTML, so a tooltip is always handed over as elements. */
function tooltipElement(rows: TooltipRow[]): HTMLElement {
  const table = document.createElement('div');
  table.className = 'chart-tooltip';
  for (const { label, value = '', colour } of rows) {
    const [name, figure] = [document.createElement('span'), document.createElement('b')];
    name.textContent = label;
    figure.textContent = value;
    if (colour) name.style.cssText = `border-left: 3px solid ${colour}; padding-left: 5px`;
    table.append(name, figure);
  }
  return table;
}

export interface Pointed {
  seriesIndex?: number;
  dataIndex: number;
  value: unknown;
}

export function tooltipOf(
  theme: Theme,
  describe: (items: Pointed[]) => TooltipRow[],
): TooltipComponentOption {
  return {
    trigger: 'item',
    confine: true,
    transitionDuration: 0,
    padding: [6, 8],
    backgroundColor: theme.raised,
    borderColor: theme.border,
    textStyle: textStyle(theme, theme.text),
    formatter: (items) => tooltipElement(describe([items].flat())),
  };
}
