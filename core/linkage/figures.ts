/** A four-bar's metrics, all in closed form. */
import { meaningless, type Figure, type Figures } from '../analysis/metrics/figures.ts';
import { toDegrees } from '../math/angles.ts';
import {
  classOf,
  crankMargin,
  defectOf,
  forwardStroke,
  leadOf,
  reversed,
  ROUNDING,
  transmissionWave,
  type FourBar,
} from './four-bar.ts';
import { angleOf, sideOpposite } from './surface.ts';

const NO_LOOP = 'The links cannot be assembled.';
const NO_TURN = 'The input cannot make a full turn.';

function without(reason: string, ...names: string[]): Figures {
  return Object.fromEntries(names.map((name) => [`linkage.${name}`, meaningless(reason)]));
}

function turnFigures(bar: FourBar): Figures {
  const { mean } = transmissionWave(bar);
  const defect = defectOf(bar);
  const worst: Figure = {
    value: toDegrees(angleOf(1 - crankMargin(bar))),
    witness: { input: mean >= 0 ? 0 : 180 },
  };
  return {
    'linkage.quality': { value: 1 - defect },
    'linkage.defect': { value: defect },
    'linkage.worstAngle': worst,
    'linkage.bias': { value: mean },
  };
}

const OF_STROKES = ['swing', 'advance', 'timeRatio'];

function strokeFigures(bar: FourBar): Figures {
  const stroke = forwardStroke(bar);
  if (!stroke) {
    const reason = 'Input and coupler fold onto the pivot, where the output may rest for any time.';
    return without(reason, ...OF_STROKES);
  }
  const excess = Math.abs(stroke.advance);
  return {
    'linkage.swing': { value: toDegrees(stroke.swing) },
    'linkage.advance': { value: toDegrees(stroke.advance) },
    'linkage.timeRatio': { value: (Math.PI + excess) / (Math.PI - excess) },
  };
}

function dragFigures(bar: FourBar): Figures {
  const isDefinite = [0, Math.PI].every((angle) => {
    const diagonal = sideOpposite(bar.surface, bar.ground, bar.input, angle);
    return bar.surface.sine(diagonal) > ROUNDING * bar.ground;
  });
  return {
    ...without('The output turns fully, so it has no strokes.', ...OF_STROKES),
    'linkage.lead': isDefinite
      ? { value: toDegrees(leadOf(bar)) }
      : meaningless('The input passes over the pivot of the output, which is then free to turn.'),
  };
}

export function linkageFigures(bar: FourBar): Figures {
  const mobility = classOf(bar);
  const margins = {
    'linkage.inputMargin': { value: crankMargin(bar) },
    'linkage.outputMargin': { value: crankMargin(reversed(bar)) },
  };
  if (!mobility.startsWith('crank')) {
    const reason = mobility === 'cannot be assembled' ? NO_LOOP : NO_TURN;
    return {
      ...without(reason, 'quality', 'defect', 'worstAngle', 'bias', 'lead', ...OF_STROKES),
      ...margins,
    };
  }
  const motion =
    mobility === 'crank-rocker'
      ? { ...strokeFigures(bar), ...without('The output rocks, so it has no lead.', 'lead') }
      : dragFigures(bar);
  return { ...turnFigures(bar), ...motion, ...margins };
}
