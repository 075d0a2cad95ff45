/** Puts a leg at any place that fits, on whichever branch of the curves. */
import { formatNumber } from '../format.ts';
import { homeOf, legsOf } from '../project/designs.ts';
import { refuse } from '../project/input-error.ts';
import { checkProject } from '../project/file/read.ts';
import type { Design, Project } from '../project/types.ts';
import { requireRegular, spotAt } from './correspondence.ts';
import { optionsFor, type JointChoice, type LegOptions } from './options.ts';
import { pointOf, SIDES } from './plate.ts';
import { dropIdleParameters, slideOf } from './slides.ts';
import { checkLeg, subjectOf, type DesignChoice } from './subject.ts';

export interface MoveLegOptions extends DesignChoice, JointChoice {
  /** Counted from 1. */
  leg: number;
}

export const pointText = (point: readonly number[]) =>
  point.map((part) => formatNumber(part, 9)).join(',');

function refuseChoice({ nearest }: LegOptions, path: string[]): never {
  if (!nearest) refuse(path, 'Its other joint would be at infinity.', 'Choose another point.');
  const leg = `from ${pointText(nearest.base)} to ${pointText(nearest.platform)}`;
  refuse(path, 'That would move the singularities.', `The nearest leg that does not runs ${leg}.`);
}

/** The project with the design's legs written out, and this one's joints and any slid ones as numbers. */
export function moveLeg(project: Project, options: MoveLegOptions): Project {
  checkLeg(options.leg);
  const subject = subjectOf(project, options);
  const { design, present, path } = subject;
  const found = optionsFor(requireRegular(present, path), options.leg - 1, options);
  const where = [options.base ? 'base' : 'platform'];
  const option = found.options.at(0) ?? refuseChoice(found, where);
  if (option.singular) {
    const message = `With leg ${options.leg} there, the design would be singular at every pose.`;
    refuse(where, message, 'Choose another point, or move another leg to this one.');
  }

  // Slides are measured from the legs that are being changed, so they cannot outlast the move.
  const legs = legsOf(design).map((leg, index) => {
    const { base, platform } = option;
    if (index === options.leg - 1) return { ...leg, base, platform };
    if (!slideOf(subject, index + 1)?.by) return leg;
    const joints = SIDES.map((side) =>
      pointOf(present.plates[side], spotAt(present.legs[index], side)),
    );
    return { ...leg, base: joints[0], platform: joints[1] };
  });
  const changed: Design = { ...design, legs };
  if (design.layout) Object.assign(changed, { freedFrom: design.layout, home: homeOf(design) });
  delete changed.layout;
  delete changed.slides;
  return checkProject(dropIdleParameters(project, design, changed));
}
