/** What a motion asks of the actuators at its worst moments. */
import {
  meaningless,
  type Effort,
  type Figure,
  type Figures,
} from '../analysis/metrics/figures.ts';
import type { MetricGroup } from '../analysis/metrics/metric-groups.ts';
import type { MetricInfo } from '../analysis/metrics/metrics.ts';
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import type { Probe, Recipe, Traced } from '../analysis/probe.ts';
import { abs, div, neg, type Scalar } from '../kernel/scalar.ts';
import { marginOf } from '../mechanisms/machine.ts';
import type { Model } from '../project/model.ts';
import { QUICK_ROUNDS } from './as-task.ts';
import { RATED_SIGNALS, RATING_OF, traceSignals, type RatedSignal } from './dynamics.ts';
import { follow, lowestAlong, type Dip } from './follow.ts';
import { poseAtTime, type Trajectory } from './trajectory.ts';
import { signalFactor, signalUnit } from './units.ts';

export const NO_MOTION = 'No motion is set.';
const PEAKS = { speed: 'velocity', acceleration: 'acceleration', effort: 'effort' } as const;

/** Each is to be minimised, so peaks are negated. */
function termsOf(traced: Traced) {
  const { machine, state, conditioning } = traced;
  const { inputs, signals } = traceSignals(traced);
  const sizes = (signal: RatedSignal) => signals[signal].map((value) => neg(abs(value)));
  const shares = (signal: RatedSignal) => {
    const rating = machine.fittings.ratings[RATING_OF[signal]];
    return rating ? sizes(signal).map((size, leg) => div(size, rating[leg])) : [];
  };
  const terms: Record<string, Scalar[]> = {
    margin: state.limits.map((limit) => limit.slack),
    speed: sizes('velocity'),
    acceleration: sizes('acceleration'),
    effort: sizes('effort'),
    utilization: RATED_SIGNALS.flatMap(shares),
    closure: [marginOf(state.closures)],
    determinant: [conditioning().determinant],
    negatedDeterminant: [neg(conditioning().determinant)],
  };
  return { inputs, terms };
}

function recipeFor(names: string[]): Recipe {
  return {
    id: `motion ${names.join()}`,
    write: (traced) => {
      const { inputs, terms } = termsOf(traced);
      const labels = names.flatMap((name) => terms[name].map(() => name));
      return { inputs, labels, columns: names.flatMap((name) => terms[name]) };
    },
  };
}

function measureAlong(probe: Probe, motion: Trajectory, { wants, suspects }: Effort): Figures {
  const { model } = probe;
  const { load, ratings } = model.machine.fittings;
  const wanted = ['margin', ...Object.keys(PEAKS), 'utilization'].filter((id) =>
    wants(`motion.${id}`),
  );
  const needsEffort = (name: string) =>
    name === 'effort' || (name === 'utilization' && !!load && !!ratings.maxEffort);
  const signs = wanted.some(needsEffort) ? ['determinant', 'negatedDeterminant'] : [];
  const names = [...wanted, 'closure', ...signs];
  const follower = follow(probe, motion, recipeFor(names));
  const groups = names.map((name) => follower.labelled(name));
  const found = lowestAlong(
    follower,
    motion.samples(),
    groups,
    suspects ? QUICK_ROUNDS : undefined,
  );
  const lowest = (name: string): Dip | undefined => found[names.indexOf(name)].at(0);
  const isNegative = (name: string) => (lowest(name)?.value ?? NaN) < 0;

  function figureOf(name: string): Figure {
    const { value, time } = lowest(name) ?? { value: NaN, time: motion.span[0] };
    const witness = poseAtTime(motion, time);
    if (name === 'margin') return { value: Math.abs(value) <= SLACK_ROUNDING ? 0 : value, witness };
    if (isNegative('closure')) return meaningless('The legs do not close all along the motion.');
    if (!Number.isFinite(value) || (needsEffort(name) && signs.every(isNegative))) {
      return meaningless('The motion meets a singularity, where this has no bound.');
    }
    const factor =
      name === 'utilization' ? 1 : signalFactor(model, 0, PEAKS[name as keyof typeof PEAKS]);
    return { value: 0 - factor * value, witness };
  }
  return Object.fromEntries(wanted.map((name) => [`motion.${name}`, figureOf(name)]));
}

const lacksMotion = ({ motion }: Model) => (motion ? undefined : NO_MOTION);

function peak(name: keyof typeof PEAKS, help: string): MetricInfo {
  const unit = (model: Model, leg = 0) => signalUnit(model, leg, PEAKS[name]);
  function lacks(model: Model): string | undefined {
    const { legs, fittings } = model.machine;
    if (!model.motion) return NO_MOTION;
    if (name === 'effort' && !fittings.load) return 'No load is set.';
    const isMixed = legs.some((_, leg) => unit(model, leg) !== unit(model));
    return isMixed ? 'Some actuators turn and some slide: use motion.utilization.' : undefined;
  }
  const label = `Peak ${name}`;
  return {
    id: `motion.${name}`,
    label,
    help,
    kind: 'quantity',
    better: 'lower',
    unit,
    lacks,
    usesLoad: name === 'effort',
  };
}

function lacksRatings(model: Model): string | undefined {
  const { load, ratings } = model.machine.fittings;
  const isRated = ratings.maxSpeed ?? ratings.maxAcceleration ?? (load && ratings.maxEffort);
  return lacksMotion(model) ?? (isRated ? undefined : 'The actuators have no rating to check.');
}

export const ALONG_MOTION: MetricGroup = {
  metrics: [
    {
      id: 'motion.margin',
      label: 'Motion margin',
      help: 'Room left at the tightest limit during the motion. Below 0, part is out of reach.',
      kind: 'margin',
      better: 'higher',
      lacks: lacksMotion,
    },
    peak('speed', 'The greatest speed of any actuator during the motion.'),
    peak('acceleration', 'The greatest acceleration of any actuator during the motion.'),
    peak('effort', "The greatest effort of any actuator, with the payload's weight and inertia."),
    {
      id: 'motion.utilization',
      label: 'Utilization in motion',
      help: 'The greatest speed, acceleration or effort, as a share of its rating.',
      kind: 'share',
      usesLoad: true,
      better: 'lower',
      lacks: lacksRatings,
    },
  ],
  measure: (probe, effort) => {
    const { motion } = probe.model;
    return motion ? measureAlong(probe, motion, effort) : {};
  },
};
