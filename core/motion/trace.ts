/** A worker's part of analysing a motion: every signal over one stretch of time. */
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import { Probe, type Recipe } from '../analysis/probe.ts';
import { marginOf } from '../mechanisms/machine.ts';
import { refuse } from '../project/input-error.ts';
import type { Model } from '../project/model.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import { SIGNALS, traceSignals, type Signal } from './dynamics.ts';
import { crossings, deepen, dipsIn, follow, lowestDips, passes, type Follower } from './follow.ts';
import { NO_MOTION } from './metrics.ts';
import { mergeTimes, type Trajectory } from './trajectory.ts';

/** The first design of a project, which must have a motion. */
export function resolveMoving(project: Project): { model: Model; motion: Trajectory } {
  const model = resolveMachine(project, project.designs[0]);
  if (model.motion) return { model, motion: model.motion };
  refuse(['task', 'motion'], NO_MOTION, 'Add a line, a circle, a sine or a table of poses.');
}

const [MARGIN, CLOSURE, DETERMINANT, DEXTERITY] = [0, 1, 2, 3];
/** The columns before those of the single limits. */
const OVERALL = 4;

const GEOMETRY: Recipe = {
  id: 'motion geometry',
  write: ({ state, conditioning }) => {
    const { determinant, dexterity } = conditioning();
    const whole = [marginOf(state.limits), marginOf(state.closures), determinant, dexterity];
    return {
      columns: [...whole, ...state.limits.map((limit) => limit.slack)],
      labels: [...whole.map(() => ''), ...state.limits.map(() => 'slack')],
    };
  },
};

const ALL_SIGNALS: Recipe = {
  id: 'motion signals',
  write: (traced) => {
    const { inputs, signals } = traceSignals(traced);
    return {
      inputs,
      columns: SIGNALS.flatMap((signal) => signals[signal]),
      labels: SIGNALS.flatMap((signal) => signals[signal].map(() => signal)),
    };
  },
};

/** In lengths or radians. The signals and the dexterity are NaN where the legs do not close. */
export interface Traces {
  times: Float64Array;
  margin: Float64Array;
  dexterity: Float64Array;
  /** A column for each leg. */
  signals: Record<Signal, Float64Array[]>;
  /** When it crosses or touches a parallel singularity. */
  singular: number[];
}

const RIVALS = 4;
/** Enough that where the determinant touches zero, dexterity is found as good as zero. */
const FINE_ROUNDS = 30;
const SINGULAR_DEXTERITY = 1e-7;

/** The worst moments, and those at which a limit or the determinant could pass zero unseen. */
function telltaleTimes(geometry: Follower, signals: Follower, times: Float64Array): number[] {
  const shape = geometry.at(times);
  const nearZero = (column: number, sign: number) =>
    dipsIn(times, shape, column, sign).filter(({ value, floor }) => value >= 0 && floor < 0);
  const risks = [
    ...geometry.labelled('slack').flatMap((column) => nearZero(column, 1)),
    ...[1, -1].flatMap((sign) => nearZero(DETERMINANT, sign)),
    ...[MARGIN, DEXTERITY].flatMap((column) => lowestDips(dipsIn(times, shape, column), RIVALS)),
  ];
  deepen(geometry, risks, FINE_ROUNDS);

  const values = signals.at(times);
  const peaks = values.flatMap((_, column) =>
    [1, -1].flatMap((sign) => lowestDips(dipsIn(times, values, column, sign), RIVALS)),
  );
  deepen(signals, peaks, 14);
  return [...risks, ...peaks].map(({ time }) => time);
}

/** With the times added that show every peak, and each departure from the workspace. */
function refine(geometry: Follower, signals: Follower, samples: Float64Array) {
  const times = mergeTimes(samples, telltaleTimes(geometry, signals, samples));
  const shape = geometry.at(times, OVERALL);
  const find = (column: number, level: number) =>
    crossings(geometry, column, passes(times, shape[column], level), level);
  const edges = find(MARGIN, -SLACK_ROUNDING).flat();
  const suspects = [
    ...find(DETERMINANT, 0).flatMap(([time]) => time),
    ...dipsIn(times, shape, DEXTERITY).flatMap((dip) =>
      dip.value < SINGULAR_DEXTERITY ? dip.time : [],
    ),
  ];
  const closure = geometry.at(suspects)[CLOSURE];
  const singular = suspects.filter((_, i) => closure[i] > SLACK_ROUNDING);
  if (edges.length + singular.length === 0) return { times, shape, singular };
  const all = mergeTimes(times, [...edges, ...singular]);
  return { times: all, shape: geometry.at(all, OVERALL), singular };
}

export interface TraceInput {
  project: Project;
  times: Float64Array;
  /** Look between the times too. */
  thorough: boolean;
}

export function traceMotion({ project, times: samples, thorough }: TraceInput): Traces {
  const { model, motion } = resolveMoving(project);
  const probe = new Probe(model, 'double');
  const [geometry, signals] = [GEOMETRY, ALL_SIGNALS].map((each) => follow(probe, motion, each));
  const { times, shape, singular } = thorough
    ? refine(geometry, signals, samples)
    : { times: samples, shape: geometry.at(samples, OVERALL), singular: [] };

  const values = signals.at(times);
  const blanked = [shape[DEXTERITY], ...values];
  shape[CLOSURE].forEach((closure, i) => {
    if (!(closure >= -SLACK_ROUNDING)) for (const column of blanked) column[i] = NaN;
  });
  const columnsOf = (signal: Signal) => signals.labelled(signal).map((column) => values[column]);
  return {
    times,
    singular,
    margin: shape[MARGIN],
    dexterity: shape[DEXTERITY],
    signals: Object.fromEntries(
      SIGNALS.map((each) => [each, columnsOf(each)]),
    ) as Traces['signals'],
  };
}
