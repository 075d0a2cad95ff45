import { neg } from '../../kernel/scalar.ts';
import { marginOf } from '../../mechanisms/machine.ts';
import { meansOnPath } from '../../motion/as-task.ts';
import { isContinuous, type Region } from '../../project/model.ts';
import { wholeBox } from '../integrals/cells.ts';
import {
  figureAt,
  meaningless,
  NO_FORCE,
  type Effort,
  type Figure,
  type Figures,
} from './figures.ts';
import { Integral, integrand, RULE_OF_THREE, SCRAMBLES, TERMS } from '../integrals/integral.ts';
import { runPlaces, type Place } from '../places.ts';
import { SLACK_ROUNDING } from '../pose.ts';
import type { Probe } from '../probe.ts';
import { crossing, lowestOver, type Aspects, type Lowest } from '../extremes/worst-case.ts';

const TERMS_OF = {
  margin: ({ state }) => state.limits.map((limit) => limit.slack),
  dexterity: ({ conditioning }) => [conditioning().dexterity],
  transmission: ({ conditioning }) => conditioning().pressureCosines ?? [],
  /** Negative where some leg cannot close. */
  closure: ({ state }) => [marginOf(state.closures)],
  /** Positive if the legs close nowhere. */
  negatedClosure: ({ state }) => [neg(marginOf(state.closures))],
  determinant: ({ conditioning }) => [conditioning().determinant],
  negatedDeterminant: ({ conditioning }) => [neg(conditioning().determinant)],
} satisfies Aspects<string>['terms'];
type Aspect = keyof typeof TERMS_OF;

const SIGNS: Aspect[] = ['closure', 'negatedClosure', 'determinant', 'negatedDeterminant'];
const ASPECTS: Aspects<Aspect> = { id: 'task', terms: TERMS_OF, signs: SIGNS };

/** What must be looked at to know the wanted worst cases. */
function aspectsFor(wants: Effort['wants']): Aspect[] {
  const indices = (['dexterity', 'transmission'] as const).filter((name) => wants(`task.${name}`));
  const margin = wants('task.margin') || wants('task.coverage') ? (['margin'] as const) : [];
  return [...margin, ...indices, ...(indices.length > 0 ? SIGNS : [])];
}

function worstFigures(probe: Probe, region: Region, extremes: Record<Aspect, Lowest>): Figures {
  const figureOf = (lowest: Lowest) => figureAt(region, lowest);
  const zeroBetween = (aspect: Aspect, opposite: Aspect): Figure => {
    const [from, to] = [extremes[aspect].places.at(0), extremes[opposite].places.at(0)];
    if (!from || !to) return { value: 0 };
    return figureOf({
      value: 0,
      places: [crossing(probe, region, ASPECTS, aspect, [from, to]), from, to],
    });
  };

  let overriding: Figure | undefined;
  if (extremes.closure.value < -SLACK_ROUNDING) {
    // Between a pose where a leg closes and one where it cannot lies a serial singularity.
    const isCrossed = isContinuous(region) && extremes.negatedClosure.value <= 0;
    const where = isContinuous(region) ? 'any pose' : 'some pose';
    overriding = isCrossed
      ? zeroBetween('closure', 'negatedClosure')
      : meaningless(`The legs do not close at ${where} of the task.`);
  } else if (isContinuous(region)) {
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

const meanDexterity = ({ assumesCover }: Effort) =>
  integrand({ dexterity: true, transmission: false }, assumesCover ? 'closures' : 'limits');

function meansOverList(probe: Probe, { box }: Region, points: Place[], effort: Effort): Figures {
  const kernel = probe.load(box, meanDexterity(effort));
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
  const kernel = probe.load(box, meanDexterity(effort));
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
  return {
    'task.margin': worst,
    'task.coverage': { ...coverage, places: margin.places },
    'task.gci': gci,
  };
}

export function taskFigures(probe: Probe, region: Region, effort: Effort): Figures {
  const { wants, suspects } = effort;
  const extremes = lowestOver(probe, region, suspects, ASPECTS, aspectsFor(wants));
  const figures = worstFigures(probe, region, extremes);
  if (!wants('task.coverage') && !wants('task.gci')) return figures;
  const margin = figures['task.margin'];
  if (region.path) return { ...figures, ...meansOnPath(probe, region.path, margin) };
  const means = region.points
    ? meansOverList(probe, region, region.points, effort)
    : meansOverBox(probe, region, effort, margin);
  return { ...figures, ...means };
}
