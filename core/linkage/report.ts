/** All that there is to say of one four-bar, in the project's units and in degrees. */
import { tabulate } from '../analysis/evaluation.ts';
import type { Advice } from '../analysis/results.ts';
import { finiteOrNull } from '../format.ts';
import { toDegrees, toRadians, wrapAngle } from '../math/angles.ts';
import { LINKS, type LinkName, type MetricTree, type Units } from '../project/types.ts';
import { adviseOnLinkage } from './advice.ts';
import { classRanges, type ClassRange } from './classes.ts';
import { linkageFigures } from './figures.ts';
import {
  classOf,
  forwardStroke,
  positionAt,
  type FourBar,
  type MobilityClass,
} from './four-bar.ts';
import type { LinkageModel } from './model.ts';
import { writtenLinks } from './pose.ts';

/** The figures are null where the loop is open; the ratio at a toggle too. */
export interface TurnPoint {
  input: number;
  output: number | null;
  transmissionAngle: number | null;
  velocityRatio: number | null;
}

export interface LinkageReport {
  name: string;
  family: string;
  units: Units;
  links: Record<LinkName, number>;
  branch: number;
  class: MobilityClass;
  /** The transmission angle strays equally far to either side of 90°. */
  zeroMean: boolean;
  /** Of a crank-rocker: the input angles at which the forward stroke starts and ends. */
  deadCentres: [number, number] | null;
  metrics: MetricTree;
  reasons: Record<string, string>;
  /** For each link, the classes over its size with the other three as they are. */
  ranges: Record<LinkName, ClassRange[]>;
  turn: TurnPoint[];
  advice: Advice[];
}

export const CLASS_LABELS: Record<MobilityClass, string> = {
  'crank-rocker': 'Crank-rocker',
  'crank-crank': 'Drag-link',
  'rocker-crank': 'Rocker-crank',
  'rocker-rocker': 'Double rocker',
  'cannot be assembled': 'No assembly',
};

/** A mean cosine this small is zero to the accuracy of links that are typed in. */
const ZERO_MEAN = 1e-4;

/** From -180° to 180°. The output angle runs on without a jump, so that it can be plotted. */
function sweepTurn(bar: FourBar, steps: number): TurnPoint[] {
  let output = Math.PI / 2;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const input = (360 * step) / steps - 180;
    const position = positionAt(bar, toRadians(input));
    if (!position.closes) {
      return { input, output: null, transmissionAngle: null, velocityRatio: null };
    }
    output = wrapAngle(position.output, output);
    return {
      input,
      output: toDegrees(output),
      transmissionAngle: toDegrees(position.transmissionAngle),
      velocityRatio: finiteOrNull(position.velocityRatio),
    };
  });
}

export function reportOnLinkage(model: LinkageModel, steps: number): LinkageReport {
  const { name, family, units, bar } = model;
  const figures = linkageFigures(bar);
  const { metrics, reasons } = tabulate(family.id, figures);
  const mobility = classOf(bar);
  const stroke = mobility === 'crank-rocker' ? forwardStroke(bar) : null;
  const ranges = LINKS.map((link) => [link, classRanges(bar, link)]);
  return {
    name,
    family: family.id,
    units,
    links: writtenLinks(bar),
    branch: bar.branch,
    class: mobility,
    zeroMean: Math.abs(figures['linkage.bias'].value) < ZERO_MEAN,
    deadCentres: stroke && [
      toDegrees(stroke.start),
      toDegrees(stroke.start + stroke.advance) + 180,
    ],
    metrics,
    reasons,
    ranges: Object.fromEntries(ranges) as LinkageReport['ranges'],
    turn: sweepTurn(bar, steps),
    advice: adviseOnLinkage(model, figures),
  };
}
