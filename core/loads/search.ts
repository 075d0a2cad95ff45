/** The worst of some gauges over a task, or why they have none. */
import { figureAt, meaningless, type Figure } from '../analysis/metrics/figures.ts';
import type { Place } from '../analysis/places.ts';
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import type { Probe, Traced } from '../analysis/probe.ts';
import { crossing, lowestOver, type Aspects } from '../analysis/extremes/worst-case.ts';
import { abs, neg } from '../kernel/scalar.ts';
import { marginOf } from '../mechanisms/machine.ts';
import { isContinuous, type Region } from '../project/model.ts';
import { stanceOf, type Gauge, type Stance } from './gauges.ts';

/** The determinant is of unit forces and arms near 1, so one this small is rounding. */
export const SINGULAR_DETERMINANT = 1e-11;
/** A descent gets at least this close to a determinant that touches zero without crossing it. */
const GRAZING = 1e-7;

const SINGULAR = 'A singularity lies in the task, and there no effort can hold the platform.';
const OPEN = 'The legs do not close at some pose of the task.';
export const UNLIMITED = 'Nothing in the model limits it.';

const HOLDING: Aspects<'closure' | 'determinant' | 'negated' | 'size'> = {
  id: 'holding',
  terms: {
    closure: ({ state }) => [marginOf(state.closures)],
    determinant: ({ conditioning }) => [conditioning().determinant],
    negated: ({ conditioning }) => [neg(conditioning().determinant)],
    size: ({ conditioning }) => [abs(conditioning().determinant)],
  },
  signs: ['closure', 'determinant', 'negated'],
};

type Suspects = readonly Place[] | null;

/** Samples near a singularity give large finite efforts, so it is looked for by its own sign. */
export function findFaults(probe: Probe, task: Region, suspects: Suspects) {
  const { closure, determinant, negated, size } = lowestOver(probe, task, suspects, HOLDING);
  const fault = (reason: string, places: Place[]): Figure => ({
    ...figureAt(task, { value: NaN, places }),
    reason,
  });
  if (closure.value < -SLACK_ROUNDING) return { open: fault(OPEN, closure.places) };

  if (isContinuous(task) && determinant.value < 0 && negated.value < 0) {
    const [from, to] = [determinant.places.at(0), negated.places.at(0)];
    const between = from &&
      to && [crossing(probe, task, HOLDING, 'determinant', [from, to]), from, to];
    return { singular: fault(SINGULAR, between ?? []) };
  }
  const largest = -Math.min(determinant.value, negated.value);
  const touches = size.value < Math.max(SINGULAR_DETERMINANT, GRAZING * largest);
  return touches ? { singular: fault(SINGULAR, size.places) } : {};
}

const stances = new WeakMap<Traced, Stance>();

function stanceFor(traced: Traced): Stance {
  const stance = stances.get(traced) ?? stanceOf(traced.machine, traced.state);
  stances.set(traced, stance);
  return stance;
}

function aspectsOf(gauges: Gauge[]): Aspects<string> {
  const termsOf = (gauge: Gauge) => (traced: Traced) => gauge.demands(stanceFor(traced)).map(neg);
  return {
    id: `loads ${gauges.map(({ id }) => id).join()}`,
    terms: Object.fromEntries(gauges.map((gauge) => [gauge.id, termsOf(gauge)])),
  };
}

/** One figure for each gauge. */
export function worstOverTask(probe: Probe, task: Region, suspects: Suspects, gauges: Gauge[]) {
  const { open, singular } = findFaults(probe, task, suspects);
  const faultOf = (gauge: Gauge) => open ?? (gauge.kinematic ? undefined : singular);
  const sound = gauges.filter((gauge) => !faultOf(gauge));
  const lowest = sound.length > 0 ? lowestOver(probe, task, suspects, aspectsOf(sound)) : {};
  return gauges.map((gauge): Figure => {
    const fault = faultOf(gauge);
    if (fault) return fault;
    const { value: negated, places } = lowest[gauge.id];
    const value = gauge.value(-negated, probe.model.machine) + 0;
    return Number.isFinite(value) ? figureAt(task, { value, places }) : meaningless(UNLIMITED);
  });
}
