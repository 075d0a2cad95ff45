/** The coordinates along which a user can move a machine, and how far each goes. */
import { plain } from '../kernel/scalar.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import { closeMachine, type Placement } from '../mechanisms/machine.ts';
import { homeIn, isTranslation, placePose, quantityOf, toWritten } from '../project/coordinates.ts';
import type { AnyModel, Model } from '../project/model.ts';
import { fullRange } from '../project/resolve/box.ts';
import type { Coordinate, Pose } from '../project/types.ts';
import { firstBreach, type Scan } from '../travel/first-breach.ts';
import { DIRECTIONS, lineLength, type Direction } from '../travel/line.ts';
import { isExceeded } from './pose.ts';
import type { Quantity } from './results.ts';

export interface PoseAxis {
  coordinate: Coordinate;
  quantity: Quantity;
  home: number;
  /** For a slider: somewhat more than the machine reaches from home. */
  span: [number, number];
}

/** Quick enough to follow a drag, on plain numbers. */
const QUICK: Scan = { steps: 24, parts: 4, resolution: 1e-5 };

function slacksAt({ machine }: Model, placement: Placement): number[] {
  return closeMachine(machine, placement).limits.map((limit) => plain(limit.slack));
}

function lastReachable(model: Model, from: Placement<number>, name: Coordinate, way: Direction) {
  const start = from[name] as number;
  const toEnd = way * (fullRange(name)[way < 0 ? 0 : 1] - start);
  const length = Math.max(0, Math.min(toEnd, lineLength(model.machine, name, start, way)));
  function* sample(distances: number[]) {
    for (const distance of distances) {
      yield slacksAt(model, { ...from, [name]: start + way * distance });
    }
  }
  return start + way * (firstBreach(sample, length, QUICK)?.[0] ?? length);
}

/** The span through `pose` over which one coordinate can move alone. */
export function reachAlong(model: AnyModel, pose: Pose, name: Coordinate): [number, number] | null {
  return model.kind.reach(model, pose, name);
}

export function machineReach(model: Model, pose: Pose, name: Coordinate): [number, number] | null {
  const placement = placePose(model.machine, pose);
  if (!(name in placement) || closeMachine(model.machine, placement).limits.some(isExceeded)) {
    return null;
  }
  const [low, high] = DIRECTIONS.map((way) =>
    toWritten(name, lastReachable(model, placement, name, way)),
  );
  return [low, high];
}

/** The least of 1, 2, 5, 10, … times a power of ten that is no less than `value`. */
export function roundStep(value: number): number {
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
