/**
 * Parts the six double joints of an octahedral hexapod (Rojas, Borràs and Thomas 2012). Going round
 * its zigzag, each leg slides one joint towards that of the next leg, with which it shares the other.
 */
import { distance, dotOf, lengthOf, stepBetween } from '../math/rows.ts';
import { refuse } from '../project/input-error.ts';
import { checkProject } from '../project/file/read.ts';
import type { Project } from '../project/types.ts';
import { spotAt, type Correspondence } from './correspondence.ts';
import { otherSide, SIDES, type Side } from './plate.ts';
import { dropIdleParameters, tieSlides } from './slides.ts';
import { NOISE } from './spans.ts';
import { slidingSubject, subjectOf, type DesignChoice } from './subject.ts';
import type { Twin } from './twins.ts';
import { waysOf } from './ways.ts';

/** How far apart the two joints of each pair are to be, on each plate. */
export interface SplitOptions extends DesignChoice {
  base?: number;
  platform?: number;
}

interface Step extends Twin {
  side: Side;
  /** The side of the triangle along which the joint slides. */
  edge: number;
}

/** Of the shortest side, when no distance is given. */
const USUAL_SPLIT = 0.15;

/** Null unless the legs zigzag between two triangles. */
export function zigzagOf(correspondence: Correspondence): Step[] | null {
  const { legs, plates } = correspondence;
  const steps: Step[] = [];
  let at = 0;
  while (steps.length < legs.length) {
    const side = SIDES[steps.length % 2];
    const jointOf = (leg: number) => spotAt(legs[leg], otherSide(side));
    const next = legs.findIndex(
      (_, leg) => leg !== at && distance(jointOf(leg), jointOf(at)) <= NOISE,
    );
    const ways = waysOf(correspondence, legs[at]);
    const way = ways.findIndex(({ moves }) => moves === side);
    if (next < 0 || way < 0 || steps.some(({ leg }) => leg === at + 1)) return null;
    const edge = stepBetween(legs[at], legs[next]);
    const sign = Math.sign(dotOf(ways[way].heading, edge));
    steps.push({
      leg: at + 1,
      way: way + 1,
      sign,
      side,
      edge: lengthOf(edge) * plates[side].radius,
    });
    at = next;
  }
  return at === 0 ? steps : null;
}

/** The project with the design made a 6-6, by the parameters `baseSplit` and `platformSplit`. */
export function splitJoints(project: Project, options: SplitOptions = {}): Project {
  const { design, start, path } = slidingSubject(project, options);
  const steps = zigzagOf(start);
  if (!steps) {
    const mend = 'Slide or move the leg whose joint is to be parted.';
    refuse(path, 'It is not octahedral: its legs do not share all their joints in pairs.', mend);
  }
  const changed = SIDES.reduce((current, side) => {
    const own = steps.filter((step) => step.side === side);
    const usual = USUAL_SPLIT * Math.min(...own.map(({ edge }) => edge));
    const apart = options[side] ?? Number(usual.toPrecision(2));
    if (!Number.isFinite(apart)) refuse([side], 'This is not a distance.', 'Give a number.');
    return tieSlides(current, own, `${side}Split`, apart);
  }, design);
  const split = checkProject(dropIdleParameters(project, design, changed));
  if (subjectOf(split, options).present.rank < 6) {
    const mend = "Choose distances whose shares of the triangles' sides do not add up to 1.";
    refuse([], 'Split that far, the design would be singular at every pose.', mend);
  }
  return split;
}
