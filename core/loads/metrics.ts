/** Whether the actuators will do, and how firmly they hold the load, at the worst of the task. */
import { NO_TASK } from '../analysis/metrics/figures.ts';
import type { MetricGroup } from '../analysis/metrics/metric-groups.ts';
import type { MetricInfo } from '../analysis/metrics/metrics.ts';
import { unitLabel } from '../format.ts';
import { rotates, translates } from '../mechanisms/families.ts';
import { hasRevoluteActuator, type Leg } from '../mechanisms/machine.ts';
import type { Model } from '../project/model.ts';
import type { Units } from '../project/types.ts';
import { DEFLECTION, EFFORT, forceOn, FREQUENCY, isTurn, leastStiffness } from './gauges.ts';
import { speedOn, TURN_DEFLECTION, UTILIZATION, type Gauge } from './gauges.ts';
import { worstOverTask } from './search.ts';

export const effortUnit = (leg: Leg) => (hasRevoluteActuator(leg) ? 'N·m' : 'N');
export const speedUnit = (units: Units) => `${unitLabel('length', units) || '1'}/s`;

export interface RatedActuator {
  /** Of its effort. */
  unit: string;
  /** Its `maxEffort`, if it has one. */
  rating: number | null;
}

export function hasLoadsToShow({ machine }: Model): boolean {
  const { load, ratings } = machine.fittings;
  return Boolean(load ?? ratings.maxEffort ?? ratings.maxSpeed ?? ratings.stiffness);
}

export function ratedActuators({ machine }: Model): RatedActuator[] {
  const { maxEffort } = machine.fittings.ratings;
  return machine.legs.map((leg, index) => ({
    unit: effortUnit(leg),
    rating: maxEffort ? Number(maxEffort[index]) : null,
  }));
}

/** Says what a model lacks, if it does. */
type Need = (model: Model) => string | undefined;

const need =
  (has: (model: Model) => unknown, reason: string): Need =>
  (model) =>
    has(model) ? undefined : reason;

const SLIDES = need(({ family }) => translates(family), 'The platform only turns.');
const TURNS = need(({ family }) => rotates(family), 'The platform does not turn.');
const LOAD = need(({ machine }) => machine.fittings.load, 'No load is set.');
const MASS = need(({ machine: { fittings } }) => {
  const { mass = 0, inertia = [] } = fittings.load ?? {};
  return [mass, ...inertia.flat()].some((entry) => entry !== 0);
}, 'The load has no mass.');
const rating = (name: 'maxEffort' | 'maxSpeed' | 'stiffness') =>
  need(({ machine }) => machine.fittings.ratings[name], `The actuators have no "${name}".`);

const slidingAxes = ({ family }: Model) => family.rates.filter((axis) => !isTurn(axis));
const turningAxes = ({ family }: Model) => family.rates.filter(isTurn);

export interface LoadMetric extends MetricInfo {
  /** Besides a task. */
  needs: Need[];
  gauge(model: Model): Gauge;
}

const LOADS = { section: 'Loads', kind: 'quantity', better: 'higher' } as const;
const STIFFNESS = { ...LOADS, section: 'Stiffness' };

export const LOAD_METRICS: LoadMetric[] = [
  {
    ...LOADS,
    id: 'task.effort',
    label: 'Actuator effort',
    help: 'The most that any actuator must exert to hold the load still, anywhere in the task.',
    better: 'lower',
    unit: ({ machine }) => [...new Set(machine.legs.map(effortUnit))].sort().join(' or '),
    usesLoad: true,
    needs: [LOAD],
    gauge: () => EFFORT,
  },
  {
    ...LOADS,
    id: 'task.utilization',
    label: 'Rating used',
    help: 'The greatest share of its rated effort that an actuator needs to hold the load.',
    kind: 'share',
    better: 'lower',
    usesLoad: true,
    needs: [LOAD, rating('maxEffort')],
    gauge: () => UTILIZATION,
  },
  {
    ...LOADS,
    id: 'task.force',
    label: 'Force available',
    help: 'What it can add to its load along its weakest axis, either way, throughout the task.',
    unit: () => 'N',
    usesLoad: true,
    needs: [SLIDES, rating('maxEffort')],
    gauge: (model) => forceOn(slidingAxes(model)),
  },
  {
    ...LOADS,
    id: 'task.moment',
    label: 'Moment available',
    help: 'What it can add to its load about its weakest axis, either way, throughout the task.',
    unit: () => 'N·m',
    usesLoad: true,
    needs: [TURNS, rating('maxEffort')],
    gauge: (model) => forceOn(turningAxes(model)),
  },
  {
    ...LOADS,
    id: 'task.speed',
    label: 'Speed available',
    help: 'How fast it can move along its slowest axis, throughout the task.',
    unit: ({ units }) => speedUnit(units),
    needs: [SLIDES, rating('maxSpeed')],
    gauge: (model) => speedOn(slidingAxes(model)),
  },
  {
    ...LOADS,
    id: 'task.turnRate',
    label: 'Turn rate available',
    help: 'How fast it can turn about its slowest axis, throughout the task.',
    unit: () => '°/s',
    needs: [TURNS, rating('maxSpeed')],
    gauge: (model) => speedOn(turningAxes(model)),
  },
  {
    ...STIFFNESS,
    id: 'task.stiffness',
    label: 'Stiffness',
    help: 'Against a force at the tool point, in the softest direction and pose of the task.',
    unit: () => 'N/mm',
    needs: [SLIDES, rating('stiffness')],
    gauge: () => leastStiffness('velocity'),
  },
  {
    ...STIFFNESS,
    id: 'task.turnStiffness',
    label: 'Turning stiffness',
    help: 'Against a moment, in the softest direction and pose of the task.',
    unit: () => 'N·m/rad',
    needs: [TURNS, rating('stiffness')],
    gauge: () => leastStiffness('spin'),
  },
  {
    ...STIFFNESS,
    id: 'task.deflection',
    label: 'Deflection',
    help: 'The furthest that the load moves the tool point, anywhere in the task.',
    better: 'lower',
    unit: ({ units }) => unitLabel('length', units),
    usesLoad: true,
    needs: [SLIDES, LOAD, rating('stiffness')],
    gauge: () => DEFLECTION,
  },
  {
    ...STIFFNESS,
    id: 'task.turnDeflection',
    label: 'Turning deflection',
    help: 'The furthest that the load turns the platform, anywhere in the task.',
    better: 'lower',
    unit: () => '°',
    usesLoad: true,
    needs: [TURNS, LOAD, rating('stiffness')],
    gauge: () => TURN_DEFLECTION,
  },
  {
    ...STIFFNESS,
    id: 'task.frequency',
    label: 'Lowest frequency',
    help: 'The lowest natural frequency of the payload on the actuators, anywhere in the task.',
    unit: () => 'Hz',
    usesLoad: true,
    needs: [LOAD, MASS, rating('stiffness')],
    gauge: () => FREQUENCY,
  },
];

export function unmetNeed({ needs }: LoadMetric, model: Model): string | undefined {
  return needs.map((lacks) => lacks(model)).find((reason) => reason !== undefined);
}

export const UNDER_LOAD: MetricGroup = {
  metrics: LOAD_METRICS.map((metric) => ({
    ...metric,
    lacks: (model) => (model.task ? unmetNeed(metric, model) : NO_TASK),
  })),
  measure: (probe, { wants, suspects }) => {
    const { model } = probe;
    if (!model.task) return {};
    const wanted = LOAD_METRICS.filter(({ id }) => wants(id));
    const gauges = wanted.map((metric) => metric.gauge(model));
    const figures = worstOverTask(probe, model.task, suspects, gauges);
    return Object.fromEntries(wanted.map(({ id }, index) => [id, figures[index]]));
  },
};
