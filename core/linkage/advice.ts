import type { Figures } from '../analysis/metrics/figures.ts';
import type { Advice } from '../analysis/results.ts';
import { formatNumber } from '../format.ts';
import { toDegrees, toRadians } from '../math/angles.ts';
import { closingRange, crankMargin, positionAt } from './four-bar.ts';
import type { LinkageModel } from './model.ts';

/** The usual floor of linkage practice, in degrees. */
const POOR_ANGLE = 40;

const UNASSEMBLED: Advice = {
  id: 'cannot-assemble',
  severity: 'warning',
  message: 'The links cannot be assembled at any input angle.',
  remedy: 'Shorten the longest link, or lengthen the others.',
};

export function adviseOnLinkage({ bar, home }: LinkageModel, figures: Figures): Advice[] {
  const range = closingRange(bar);
  if (!range) return [UNASSEMBLED];
  const [least, most] = range.map((end) => formatNumber(toDegrees(end), 4));
  const margin = crankMargin(bar);
  const { value: worst, witness } = figures['linkage.worstAngle'];
  const found: (Advice | false)[] = [
    !positionAt(bar, toRadians(home)).closes && {
      id: 'home-unreachable',
      severity: 'warning',
      message: 'The loop does not close at home.',
      remedy: `Set home to an input angle from ${least}° to ${most}°.`,
      witness: { input: toDegrees(range[0] + range[1]) / 2 },
    },
    margin < 0 && {
      id: 'input-rocks',
      severity: 'note',
      message: `The input only rocks: it stays ${least}° to ${most}° from the ground link.`,
      remedy: 'For a motor, shorten the input, or run a study with linkage.inputMargin >= 0.',
    },
    margin === 0 && {
      id: 'change-point',
      severity: 'warning',
      message: 'All four links come into line, and from there the output can go either way.',
      remedy: 'Change one link a little, or carry it through with a second linkage out of phase.',
      witness,
    },
    margin > 0 &&
      worst < POOR_ANGLE && {
        id: 'poor-transmission',
        severity: 'note',
        message: `Coupler and output come within ${formatNumber(worst, 3)}° of lying in line, so joint loads run high.`,
        remedy: `Ask for less motion, or run a study with linkage.worstAngle >= ${POOR_ANGLE}.`,
        witness,
      },
  ];
  return found.filter((advice) => advice !== false);
}
