/** The coordinates along which a user can move a machine, and how far each goes. */
import { plain } from '../kernel/scalar.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import { closeMachine, marginOf, type Placement } from '../mechanisms/machine.ts';
import { homeIn, isTranslation, placePose, quantityOf, toWritten } from '../project/coordinates.ts';
import type { AnyModel, Model } from '../project/model.ts';
import { fullRange } from '../project/resolve-box.ts';
import type { Coordinate, Pose } from '../project/types.ts';
import { SLACK_ROUNDING } from './pose.ts';
import type { Quantity } from './results.ts';

export interface PoseAxis {
  coordinate: Coordinate;
  quantity: Quantity;
  home: number;
  /** For a slider: somewhat more than the machine reaches from home. */
  span: [number, number];
}

const MARCHING_STEPS = 24;
const BISECTIONS = 12;

function isReachable(model: Model, placement: Placement): boolean {
  return plain(marginOf(closeMachine(model.machine, placement).limits)) >= -SLACK_ROUNDING;
}

/** Marches out to the first pose that is out of reach. Steps grow, so any scale of stroke suits. */
function lastReachable(model: Model, from: Placement<number>, name: Coordinate, end: number) {
  const start = from[name] as number;
  const reaches = (value: number) => isReachable(model, { ...from, [name]: value });
  let inside = start;
  for (let step = 1; step <= MARCHING_STEPS; step++) {
    let outside = start + (end - start) * (step / MARCHING_STEPS) ** 2;
    if (reaches(outside)) {
      inside = outside;
      continue;
    }
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (inside + outside) / 2;
      if (reaches(middle)) inside = middle;
      else outside = middle;
    }
    break;
  }
  return inside;
}

function searchRange(model: Model, name: Coordinate, value: number): [number, number] {
  const extent = 4 * sizeOf(model.machine);
  if (isTranslation(name)) return [value - extent, value + extent];
  const [low, high] = fullRange(name);
  return [Math.min(low, value), Math.max(high, value)];
}

/** The span through `pose` over which one coordinate can move alone. */
export function reachAlong(model: AnyModel, pose: Pose, name: Coordinate): [number, number] | null {
  return model.kind.reach(model, pose, name);
}

/** Found by sampling. */
export function machineReach(model: Model, pose: Pose, name: Coordinate): [number, number] | null {
  const placement = placePose(model.machine, pose);
  const value = placement[name];
  if (value === undefined || !isReachable(model, placement)) return null;
  const [low, high] = searchRange(model, name, value).map((end) =>
    toWritten(name, lastReachable(model, placement, name, end)),
  );
  return [low, high];
}

/** The least of 1, 2, 5, 10, … times a power of ten that is no less than `value`. */
function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((factor) => factor * power >= value) ?? 10);
}

function spanAbout(model: Model, atHome: Pose, name: Coordinate): [number, number] {
  const home = atHome[name] as number;
  const [least, most] = fullRange(name).map((end) => toWritten(name, end));
  if (name === 'azimuth') return [least, most];
  const reach = reachAlong(model, atHome, name);
  const travel = reach ? Math.max(home - reach[0], reach[1] - home) : 0;
  const half = 1.25 * travel || (isTranslation(name) ? sizeOf(model.machine) : 45);
  const step = roundStep(half / 10);
  const tidy = (value: number) => Number(value.toPrecision(12));
  const low = tidy(Math.floor((home - half) / step) * step);
  const high = tidy(Math.ceil((home + half) / step) * step);
  return [Math.min(home, Math.max(least, low)), Math.max(home, Math.min(most, high))];
}

/** In the set of angles that `pose` uses. */
export function poseAxes(model: AnyModel, pose: Pose = {}): PoseAxis[] {
  return model.kind.axes(model, pose);
}

export function machineAxes(model: Model, pose: Pose): PoseAxis[] {
  const coordinates = Object.keys(placePose(model.machine, pose)) as Coordinate[];
  const home = homeIn(model.machine, coordinates).map((v, i) => toWritten(coordinates[i], v) + 0);
  const atHome = Object.fromEntries(coordinates.map((name, i) => [name, home[i]]));
  return coordinates.map((coordinate, i) => ({
    coordinate,
    quantity: quantityOf(coordinate),
    home: home[i],
    span: spanAbout(model, atHome, coordinate),
  }));
}
