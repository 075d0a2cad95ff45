import type { EChartsOption } from 'echarts';
import { csvText, type Cell } from '../../core/exchange/csv-table.ts';
import { safeFileName } from '../../core/exchange/file-name.ts';
import { init } from './echarts.ts';
import { textStyle, type Look, type OptionBuilder } from './options/common.ts';

export interface ChartFile {
  name: string;
  content: string;
  encoding: 'utf8' | 'base64';
}

export interface Figure extends Omit<Look, 'top'> {
  title: string;
  option: OptionBuilder;
}

const TITLE_ROOM = 32;
/** Fine enough for print. */
const PNG_PIXEL_RATIO = 3;

/** A saved picture leaves the page behind, so it carries its own title and background. */
function standalone({ title, option, theme, width, height }: Figure): EChartsOption {
  const style = { ...textStyle(theme, theme.text), fontSize: 13, width: width - 16 };
  return {
    ...option({ theme, width, height: height + TITLE_ROOM, top: TITLE_ROOM }),
    animation: false,
    backgroundColor: theme.surface,
    title: { text: title, left: 4, top: 4, textStyle: { ...style, overflow: 'truncate' } },
  };
}

function draw(figure: Figure, format: 'svg' | 'png'): string {
  const size = { width: Math.round(figure.width), height: Math.round(figure.height) + TITLE_ROOM };
  const chart =
    format === 'svg'
      ? init(null, null, { ...size, renderer: 'svg', ssr: true })
      : init(document.createElement('div'), null, { ...size, devicePixelRatio: PNG_PIXEL_RATIO });
  try {
    chart.setOption(standalone(figure));
    return format === 'svg' ? chart.renderToSVGString() : chart.getDataURL().split(',')[1];
  } finally {
    chart.dispose();
  }
}

export function pictureFile(figure: Figure, format: 'svg' | 'png'): ChartFile {
  return {
    name: safeFileName(figure.title, format),
    content: draw(figure, format),
    encoding: format === 'svg' ? 'utf8' : 'base64',
  };
}

export function tableFile(title: string, rows: Cell[][]): ChartFile {
  return { name: safeFileName(title, 'csv'), content: csvText(rows), encoding: 'utf8' };
}
