import type { Region } from '../project/model.ts';
import { wholeBox } from './cells.ts';
import { meaningless, NO_FORCE, type Effort, type Figure, type Figures } from './figures.ts';
import { Integral, integrand, RULE_OF_THREE, SCRAMBLES, TERMS } from './integral.ts';
import { poseAt, runPlaces, type Place } from './places.ts';
import { SLACK_ROUNDING } from './pose.ts';
import type { Probe } from './probe.ts';
import {
  ALL_ASPECTS,
  crossing,
  extremesAt,
  searchExtremes,
  type Aspect,
  type Extremes,
  type Lowest,
} from './worst-case.ts';

/** What must be looked at to know the wanted worst cases. */
export function aspectsFor(wants: Effort['wants']): Aspect[] {
  const [dexterity, transmission] = [wants('task.dexterity'), wants('task.transmission')];
  const margin = wants('task.margin') || wants('task.coverage');
  const asked: Partial<Record<Aspect, boolean>> = { margin, dexterity, transmission };
  return ALL_ASPECTS.filter((aspect) => asked[aspect] ?? (dexterity || transmission));
}

function worstFigures(probe: Probe, region: Region, extremes: Extremes): Figures {
  const figureOf = ({ value, places }: Lowest): Figure => ({
    value,
    witness: places.length > 0 ? poseAt(region.box, places[0]) : undefined,
  });
  const zeroBetween = (aspect: Aspect, opposite: Aspect): Figure => {
    const [from, to] = [extremes[aspect].places.at(0), extremes[opposite].places.at(0)];
    const places = from && to ? [crossing(probe, region, aspect, [from, to])] : [];
    return figureOf({ value: 0, places });
  };

  let overriding: Figure | undefined;
  if (extremes.closure.value < -SLACK_ROUNDING) {
    // Between a pose where a leg closes and one where it cannot lies a serial singularity.
    const isCrossed = !region.points && extremes.negatedClosure.value <= 0;
    const where = region.points ? 'some pose' : 'any pose';
    overriding = isCrossed
      ? zeroBetween('closure', 'negatedClosure')
      : meaningless(`The legs do not close at ${where} of the task.`);
  } else if (!region.points) {
    const changesSign = extremes.determinant.value < 0 && extremes.negatedDeterminant.value < 0;
    if (changesSign) overriding = zeroBetween('determinant', 'negatedDeterminant');
  }

  const margin = figureOf(extremes.margin);
  if (Math.abs(margin.value) <= SLACK_ROUNDING) margin.value = 0;
  return {
    'task.margin': margin,
    'task.dexterity': overriding ?? figureOf(extremes.dexterity),
    'task.transmission':
      extremes.transmission.value === Infinity
        ? meaningless(NO_FORCE)
        : (overriding ?? figureOf(extremes.transmission)),
  };
}

const MEAN_DEXTERITY = integrand({ dexterity: true, transmission: false });

function meansOverList(probe: Probe, { box }: Region, points: Place[]): Figures {
  const kernel = probe.load(box, MEAN_DEXTERITY);
  let [reached, dexterity] = [0, 0];
  for (const point of points) {
    // Sums take whole vectors, and the poses of a list count alike, so each is run by itself.
    runPlaces(kernel, [point, point, point, point], () => {
      const { sums } = kernel;
      reached += sums[TERMS.hits] / 4;
      dexterity += sums[TERMS.dexterity] / (sums[TERMS.reached] || 1);
    });
  }
  return {
    'task.coverage': { value: reached / points.length, error: 0 },
    'task.gci': { value: dexterity / points.length, error: 0 },
  };
}

function meansOverBox(probe: Probe, { box }: Region, effort: Effort, margin: Figure): Figures {
  const { tolerance } = effort;
  const kernel = probe.load(box, MEAN_DEXTERITY);
  const integral = new Integral(kernel, wholeBox(box), effort.seed, tolerance ? SCRAMBLES : 1);
  const estimate = () => ({
    coverage: integral.ratio('reached', 'weight'),
    gci: integral.ratio('dexterity', 'weight'),
  });
  const isRough = () => Object.values(estimate()).some((e) => e.error > (tolerance?.mean ?? 1));
  integral.begin(effort.taskSamples);
  while (2 * integral.samples <= effort.mostSamples && isRough()) integral.double();

  const { coverage, gci } = estimate();
  const missedBySearch = integral.leastMargin < Math.min(margin.value, 0) - SLACK_ROUNDING;
  const worst = missedBySearch ? { value: integral.leastMargin } : margin;
  if (worst.value < 0) {
    // The search has found poses out of reach, even if no sample fell among them.
    coverage.value = Math.min(coverage.value, 1 - 0.5 / integral.samples);
    coverage.error = Math.max(coverage.error, RULE_OF_THREE / integral.samples);
  }
  if (Number.isNaN(gci.value)) {
    const reason = meaningless('The measure gives this region no weight.');
    return { 'task.coverage': reason, 'task.gci': reason };
  }
  return { 'task.margin': worst, 'task.coverage': coverage, 'task.gci': gci };
}

/** Also returns the places found to be worst, for a search to keep an eye on. */
export function taskFigures(
  probe: Probe,
  region: Region,
  effort: Effort,
): { figures: Figures; extremes: Extremes } {
  const { wants, suspects } = effort;
  const extremes = suspects
    ? extremesAt(probe, region, region.points ?? suspects, aspectsFor(wants))
    : searchExtremes(probe, region);
  const figures = worstFigures(probe, region, extremes);
  if (wants('task.coverage') || wants('task.gci')) {
    const means = region.points
      ? meansOverList(probe, region, region.points)
      : meansOverBox(probe, region, effort, figures['task.margin']);
    Object.assign(figures, means);
  }
  return { figures, extremes };
}
