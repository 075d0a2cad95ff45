/** Writes slides into a design. Each is a parameter, so a slider, a sweep or a study can move it. */
import { evaluateFormula } from '../expression/evaluate.ts';
import { isWord } from '../expression/tokens.ts';
import { findDesign, replaceDesign, withParameters } from '../project/designs.ts';
import { refuse, unlessRefused } from '../project/input-error.ts';
import { checkProject } from '../project/file/read.ts';
import type { Design, Project, SlideSpec } from '../project/types.ts';
import { checkLeg, slidingSubject, type DesignChoice, type Subject } from './subject.ts';
import { twinsOf, type Twin } from './twins.ts';
import { waysOf } from './ways.ts';

export interface SlideOptions extends DesignChoice {
  /** Counted from 1. */
  leg: number;
  /** From where the leg is without any slide. */
  by: number;
  /** That of its present slide if left out, or else the first. */
  way?: number;
  /** The legs that the design's symmetry makes of this one slide with it. */
  symmetric?: boolean;
}

export const specOf = (design: Design, leg: number) =>
  design.slides?.find((slide) => slide.leg === leg);

export function slideOf({ design, model }: Subject, leg: number) {
  const spec = specOf(design, leg);
  return spec ? { way: spec.way ?? 1, by: evaluateFormula(spec.by, model.parameters) } : null;
}

/** The parameter that a slide is, or is the negative of. */
function tieOf({ by }: SlideSpec): { name: string; sign: number } | undefined {
  const [, minus, name] = /^\s*(-?)\s*(.*?)\s*$/s.exec(String(by)) ?? [];
  return isWord(name) && name !== 'pi' ? { name, sign: minus ? -1 : 1 } : undefined;
}

export const tiedNames = ({ slides = [] }: Design) => [
  ...new Set(slides.flatMap((slide) => tieOf(slide)?.name ?? [])),
];

function without<Value>(table: Record<string, Value>, name: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).filter(([key]) => key !== name));
}

/** Puts `changed` in the design's place, less the parameters of former slides that nothing needs. */
export function dropIdleParameters(project: Project, design: Design, changed: Design): Project {
  const idle = tiedNames(design).filter((name) => !tiedNames(changed).includes(name));
  const isStudied = project.study && findDesign(project, project.study.design) === design;
  return idle.reduce(
    (current, name) => {
      const owner = findDesign(current, design.name);
      const parameters = without(owner.parameters ?? {}, name);
      const lean = replaceDesign(current, owner, { ...owner, parameters });
      if (isStudied && lean.study) {
        lean.study = { ...lean.study, vary: without(lean.study.vary, name) };
      }
      return unlessRefused(() => checkProject(lean)) ?? current;
    },
    replaceDesign(project, design, changed),
  );
}

export function clearSlides(project: Project, design: Design): Project {
  const changed = { ...design };
  delete changed.slides;
  return dropIdleParameters(project, design, changed);
}

/** Gives the legs one new parameter, named `wanted` if that is free, in place of their slides. */
export function tieSlides(design: Design, legs: Twin[], wanted: string, value: number): Design {
  const others = (design.slides ?? []).filter(({ leg }) => legs.every((twin) => twin.leg !== leg));
  const isReleased = (name: string) =>
    tiedNames(design).includes(name) && !tiedNames({ ...design, slides: others }).includes(name);
  const isFree = (name: string) =>
    !Object.hasOwn(design.parameters ?? {}, name) || isReleased(name);
  let name = wanted;
  for (let count = 2; !isFree(name); count++) name = `${wanted}_${count}`;
  const added = legs.map(({ leg, way, sign }) => ({
    leg,
    ...(way > 1 ? { way } : {}),
    by: sign < 0 ? `-${name}` : name,
  }));
  const slides = [...others, ...added].sort((a, b) => a.leg - b.leg);
  return { ...withParameters(design, { [name]: value }), slides };
}

/** The project with a leg slid along its curves. A layout stays a layout. */
export function slideLeg(project: Project, options: SlideOptions): Project {
  const { leg, by, symmetric = false } = options;
  checkLeg(leg);
  if (!Number.isFinite(by)) refuse(['by'], 'This is not a distance.', 'Give a number.');
  const { design, start } = slidingSubject(project, options);
  const present = specOf(design, leg);
  const way = options.way ?? present?.way ?? 1;
  const ways = waysOf(start, start.legs[leg - 1]);
  if (!(way - 1 in ways)) {
    const mend = ways.length > 0 ? `Give a way from 1 to ${ways.length}.` : 'Slide another leg.';
    refuse(['way'], `Leg ${leg} has no way ${way} to slide.`, mend);
  }

  const tie = present && (present.way ?? 1) === way ? tieOf(present) : undefined;
  const isShared = design.slides?.some(
    (each) => each !== present && tieOf(each)?.name === tie?.name,
  );
  const legs = symmetric ? twinsOf(start, leg, way) : [{ leg, way, sign: 1 }];
  // Legs that have been tied together stay so, even where that is less than the whole symmetry.
  const changed =
    tie && (isShared ? symmetric : legs.length === 1)
      ? withParameters(design, { [tie.name]: tie.sign * by + 0 })
      : tieSlides(design, legs, `slide${leg}`, by);
  return checkProject(dropIdleParameters(project, design, changed));
}
