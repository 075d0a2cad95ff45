/** All the figures of sizing, laid out alike for one pose and for the worst of a task. */
import type { Model } from '../project/model.ts';
import type { Pose } from '../project/types.ts';
import { AXES, effortOfLeg, forceOn, speedOn, stiffnessOn, type Gauge } from './gauges.ts';
import { LOAD_METRICS, unmetNeed } from './metrics.ts';

export interface LoadFigure {
  /** Null where it has no meaning or no bound, and then `reason` says why. */
  value: number | null;
  reason?: string;
  /** The actuator that sets it, counted from 1. */
  leg?: number;
  /** Where in the task it is worst. */
  witness?: Pose;
}

/** A figure is left out if the actuators lack the rating for it. */
export interface AxisLoads {
  /** Along, or about, an axis of the base. */
  axis: (typeof AXES)[number];
  /** N or N·m, either way, on top of the load. */
  force?: LoadFigure;
  /** The project's units, or degrees, per second. */
  speed?: LoadFigure;
  /** N/mm or N·m/rad. */
  stiffness?: LoadFigure;
}

export interface LoadSheet {
  /** By the last part of the metrics' names, for those that the design asks for. */
  figures: Record<string, LoadFigure>;
  axes: AxisLoads[];
}

export type Read = (gauge: Gauge) => LoadFigure;

export const figureName = (id: string) => id.split('.')[1];

export function fillSheet(model: Model, read: Read): LoadSheet {
  const { maxEffort, maxSpeed, stiffness } = model.machine.fittings.ratings;
  const asked = LOAD_METRICS.filter((metric) => unmetNeed(metric, model) === undefined);
  const figures = asked.map((each) => [figureName(each.id), read(each.gauge(model))] as const);
  return {
    figures: Object.fromEntries(figures),
    axes: model.family.rates.map((axis) => ({
      axis: AXES[axis],
      force: maxEffort && read(forceOn([axis])),
      speed: maxSpeed && read(speedOn([axis])),
      stiffness: stiffness && read(stiffnessOn(axis)),
    })),
  };
}

export function effortRanges({ machine }: Model, read: Read) {
  if (!machine.fittings.load) return null;
  return machine.legs.map((_, leg) => ({
    least: read(effortOfLeg(leg, -1)),
    greatest: read(effortOfLeg(leg, 1)),
  }));
}

/** Why figures are missing, each said once. */
export function reasonsIn({ figures, axes }: LoadSheet): string[] {
  const onAxes = axes.flatMap(({ force, speed, stiffness }) => [force, speed, stiffness]);
  return [...new Set([...Object.values(figures), ...onAxes].flatMap((each) => each?.reason ?? []))];
}
