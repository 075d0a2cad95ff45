import type { Theme } from '../theme.ts';
import { roundScale, roundStep, scaleWithStep, tickFormat, ticksOf } from '../ticks.ts';
import type { Range, Scale } from '../ticks.ts';
import { textStyle, widestText, type Look } from './common.ts';

export interface PlotRequest {
  xLabel: string;
  yLabel: string;
  x: Range;
  y: Range;
  /** In place of the round scale that fits `x`. */
  xScale?: Scale;
  /** A unit is as long on one axis as on the other. */
  equalScale?: boolean;
  /** The axes end with the ranges, not at the next round numbers. */
  tight?: boolean;
  /** Pixels to leave free above the plot, and to its right. */
  above?: number;
  beside?: number;
}

const PIXELS_PER_TICK = { x: 64, y: 30 };
export const BELOW_PLOT = 42;
const NAME_ROOM = 20;

const lengthOf = ({ min, max }: Scale) => max - min;

export function valueAxis(name: string, scale: Scale, nameGap: number, theme: Theme) {
  const customValues = ticksOf(scale);
  return {
    type: 'value' as const,
    min: scale.min,
    max: scale.max,
    name,
    nameGap,
    nameLocation: 'middle' as const,
    nameMoveOverlap: false,
    nameTextStyle: textStyle(theme, theme.text),
    axisLine: { show: false, onZero: false },
    axisTick: { show: false, customValues },
    axisLabel: { ...textStyle(theme), customValues, formatter: tickFormat(scale) },
    splitLine: { lineStyle: { color: theme.border } },
  };
}

function scalesOf({ x, y, xScale, equalScale, tight }: PlotRequest, width: number, height: number) {
  const perPixel = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
  const scale = (range: Range, mostSteps: number): Scale => {
    const round = equalScale
      ? scaleWithStep(range, roundStep(0.7 * PIXELS_PER_TICK.x * perPixel))
      : roundScale(range, mostSteps);
    return tight ? { ...round, min: range[0], max: range[1] } : round;
  };
  return [xScale ?? scale(x, width / PIXELS_PER_TICK.x), scale(y, height / PIXELS_PER_TICK.y)];
}

/** A rectangle with two value axes, laid out here so that its size is known exactly. */
export function plotOf(request: PlotRequest, look: Look) {
  const { above = 0, beside = 24 } = request;
  const top = look.top + above + 10;
  const roomDown = Math.max(look.height - top - BELOW_PLOT, 10);
  const [x, y] = scalesOf(request, Math.max(look.width - beside - 60, 10), roomDown);
  const labelRoom = widestText(ticksOf(y).map(tickFormat(y))) + 14;
  const left = labelRoom + NAME_ROOM;
  const roomAcross = Math.max(look.width - left - beside, 10);

  const zoom = Math.min(roomAcross / lengthOf(x), roomDown / lengthOf(y));
  const width = request.equalScale ? zoom * lengthOf(x) : roomAcross;
  const height = request.equalScale ? zoom * lengthOf(y) : roomDown;
  const fitted = (length: number) => ({ nameTruncate: { maxWidth: length + BELOW_PLOT } });
  return {
    grid: {
      left: left + (roomAcross - width) / 2,
      top: top + (roomDown - height) / 2,
      width,
      height,
      outerBoundsMode: 'none' as const,
    },
    xAxis: { ...valueAxis(request.xLabel, x, 26, look.theme), ...fitted(roomAcross) },
    yAxis: { ...valueAxis(request.yLabel, y, labelRoom, look.theme), ...fitted(roomDown) },
  };
}
