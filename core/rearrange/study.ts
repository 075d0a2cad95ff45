/** Offers a design's slides to the study, as parameters like any other. */
import { analysePose } from '../analysis/pose.ts';
import { findDesign, replaceDesign, withParameters } from '../project/designs.ts';
import { unlessRefused } from '../project/input-error.ts';
import { checkProject } from '../project/file/read.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Design, Project, Study, Variation } from '../project/types.ts';
import { jointsOf } from '../mechanisms/geometry.ts';
import { SIDES } from './plate.ts';
import { slideOf, specOf, tiedNames, tieSlides } from './slides.ts';
import { slidingSubject, type DesignChoice, type Subject } from './subject.ts';
import { twinsOf } from './twins.ts';
import { waysOf } from './ways.ts';

export interface VarySlidesOptions extends DesignChoice {
  /** Legs that the design's symmetry makes alike share one parameter. */
  symmetric?: boolean;
}

/** Either side of a slide's value, as a share of the larger plate's radius. */
const LATITUDE = 0.3;
/** Of home's dexterity: the floor that keeps a new study from trading all of it for workspace. */
const DEXTERITY_KEPT = 0.8;

/** A slide that is a formula already stays as it is. */
function withEveryLegTied(subject: Subject, symmetric: boolean): Design {
  const { start } = subject;
  return start.legs.reduce((design, ends, index) => {
    const leg = index + 1;
    const present = specOf(design, leg);
    if (typeof present?.by === 'string' || waysOf(start, ends).length === 0) return design;
    const { way, by } = slideOf(subject, leg) ?? { way: 1, by: 0 };
    const legs = symmetric && !present ? twinsOf(start, leg, way) : [{ leg, way, sign: 1 }];
    const unslid = legs.filter((twin) => twin.leg === leg || !specOf(design, twin.leg));
    return tieSlides(design, unslid, `slide${leg}`, by);
  }, subject.design);
}

function firstStudy({ model }: Subject): Study {
  const floor = (DEXTERITY_KEPT * (analysePose(model).dexterity ?? 0)).toPrecision(2);
  return { vary: {}, maximize: ['workspace.volume'], constraints: [`home.dexterity >= ${floor}`] };
}

/**
 * The project with a slide on every leg, and their parameters varied by its study. A study of another
 * design is turned to this one, and keeps its aims.
 */
export function varySlides(project: Project, options: VarySlidesOptions = {}): Project {
  const subject = slidingSubject(project, options);
  const design = withEveryLegTied(subject, options.symmetric ?? false);
  const { parameters } = resolveMachine(project, design);
  const { base, platform } = subject.start.plates;
  const reach = LATITUDE * Math.max(base.radius, platform.radius);
  const step = 10 ** (Math.floor(Math.log10(reach)) - 1);
  const rounded = (end: number) => Number((Math.round(end / step) * step).toPrecision(12));
  const ranges = tiedNames(design).map((name): [string, Variation] => [
    name,
    [rounded(parameters[name] - reach), rounded(parameters[name] + reach)],
  ]);

  const study = project.study ?? firstStudy(subject);
  const isOwn = findDesign(project, study.design) === subject.design;
  const vary = { ...Object.fromEntries(ranges), ...(isOwn ? study.vary : {}) };
  const changed = replaceDesign(project, subject.design, design);
  return checkProject({ ...changed, study: { ...study, design: design.name, vary } });
}

/** What to tell of a study that `varySlides` made. */
export function describeSlideStudy(project: Project): string {
  const { design: name, vary } = project.study ?? { vary: {} };
  const design = findDesign(project, name);
  const { parameters } = resolveMachine(project, design);
  const jointsWith = (values: Record<string, number>) =>
    unlessRefused(() => {
      const { machine } = resolveMachine(project, {
        ...withParameters(design, values),
        slides: [],
      });
      return SIDES.map((side) => jointsOf(machine, side)).join();
    });
  const reshaping = Object.keys(vary).filter(
    (each) => jointsWith({ [each]: parameters[each] * 1.001 + 1e-9 }) !== jointsWith({}),
  );
  const slides = `The study varies ${tiedNames(design).join(', ')}.`;
  if (reshaping.length === 0) return slides;
  return `${slides} To keep the singularities put, stop it varying ${reshaping.join(', ')}.`;
}
