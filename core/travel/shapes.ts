/** The largest box, cylinder and tilt cone about a pose, each as a task. */
import type { Probe } from '../analysis/probe.ts';
import type { Machine, Placement } from '../mechanisms/machine.ts';
import { homeIn, isTranslation, placementOf, toWritten } from '../project/coordinates.ts';
import type { Coordinate, Pose, TaskSpec } from '../project/types.ts';
import { reachFrom, type Stop } from './axes.ts';
import { fitShape, roundedDown, type Shape } from './fit.ts';
import { DIRECTIONS } from './line.ts';

export type ShapeName = 'box' | 'cylinder' | 'cone' | 'combined';

/** In degrees: what the platform must be able to do at every point of a shape. */
export interface Turning {
  /** From level, in any direction. */
  tilt: number;
  /** Either way about its own z axis. */
  twist: number;
}

export interface FittedShape {
  /** Half-sides `x`, `y` and `z`, a `radius`, a `tilt`, or the `share` of each axis's travel. */
  sizes: Record<string, number>;
  /** The shape, measured from home. */
  task: TaskSpec;
  /** What a slightly larger one would meet, and where. */
  stops: Stop[];
  singular: boolean;
  witness: Pose | null;
}

type Offsets = Partial<Record<Coordinate, [number, number]>>;
type Plan = Shape & { shape: ShapeName; names: string[] };

/** The same pose in the given coordinates. */
export function restate(machine: Machine, at: Placement<number>, coordinates: Coordinate[]) {
  return placementOf(coordinates, homeIn({ ...machine, home: at }, coordinates));
}

const tidy = (value: number) => Number(Number(value.toFixed(12)).toPrecision(12)) + 0;

/** Coordinates without offsets stay as at `centre`. */
function taskAbout(machine: Machine, centre: Placement<number>) {
  const coordinates = Object.keys(centre) as Coordinate[];
  const home = homeIn(machine, coordinates);
  const shifts = coordinates.map((name, i) => toWritten(name, (centre[name] as number) - home[i]));
  return (offsets: Offsets): TaskSpec => {
    const entries = coordinates.flatMap((name, i): [Coordinate, number | number[]][] => {
      const range = offsets[name]?.map((offset) => tidy(shifts[i] + offset));
      // An angle at home is named all the same, to say which set of angles is meant.
      const isImplied = tidy(shifts[i]) === 0 && name in machine.home;
      return range ? [[name, range]] : isImplied ? [] : [[name, tidy(shifts[i])]];
    });
    return { region: Object.fromEntries(entries), relative: true };
  };
}

const eitherWay = (half: number): [number, number] => [-half, half];

function turningAbout(machine: Machine, at: Placement<number>, tilts: boolean, twist: number) {
  const { coordinates, tiltCoordinates } = machine.family;
  const byTilt = tiltCoordinates && (tilts || twist > 0);
  const centre = restate(machine, at, byTilt ? tiltCoordinates : coordinates);
  const about = taskAbout(machine, tilts ? { ...centre, azimuth: 0, tilt: 0 } : centre);
  return (offsets: Offsets, tilt: number) =>
    about({
      ...offsets,
      ...(tilts ? { azimuth: eitherWay(180), tilt: [0, tilt] } : {}),
      ...(twist > 0 ? { [byTilt ? 'torsion' : 'yaw']: eitherWay(twist) } : {}),
    });
}

function plansFor(probe: Probe, at: Placement<number>, { tilt, twist }: Turning): Plan[] {
  const { machine } = probe.model;
  const { coordinates, tiltCoordinates } = machine.family;
  const centre = restate(machine, at, coordinates);
  const travels = coordinates.map((name) =>
    DIRECTIONS.map((way) => toWritten(name, reachFrom(probe, centre, name, way).distance)),
  );
  const shifts = coordinates.filter(isTranslation);
  const room = shifts.map((_, i) => Math.min(...travels[i]));
  const turned = turningAbout(machine, at, tilt > 0, twist);
  const boxOf = (halves: number[]) =>
    turned(Object.fromEntries(shifts.map((name, i) => [name, eitherWay(halves[i])])), tilt);

  const plans: Plan[] = [];
  if (shifts.length > 0) {
    plans.push({ shape: 'box', names: shifts, bounds: room, powers: [1, 1, 1], task: boxOf });
  }
  if (shifts.length > 1) {
    plans.push({
      shape: 'cylinder',
      names: ['radius', ...shifts.slice(2)],
      bounds: [Math.min(room[0], room[1]), ...room.slice(2)],
      powers: [2, 1],
      task: ([radius, half]) => ({ ...boxOf([radius, radius, half]), round: ['x', 'y'] }),
    });
  }
  if (tiltCoordinates) {
    const tilted = turningAbout(machine, at, true, twist);
    const task = ([half]: number[]) => tilted({}, half);
    plans.push({ shape: 'cone', names: ['tilt'], bounds: [180], powers: [1], task });
  }
  const about = taskAbout(machine, centre);
  const shareOfAll = ([share]: number[]) => {
    const ranges = travels.map(([back, on]) => [
      -roundedDown(share * back),
      roundedDown(share * on),
    ]);
    return about(Object.fromEntries(coordinates.map((name, i) => [name, ranges[i]])));
  };
  const bounds = [travels.flat().every(Number.isFinite) ? 1 : Infinity];
  return [...plans, { shape: 'combined', names: ['share'], bounds, powers: [1], task: shareOfAll }];
}

/** Null for a shape of which none fits, or whose size nothing bounds. `at` must be reachable. */
export function largestShapes(probe: Probe, at: Placement<number>, turning: Turning) {
  const shapes: Partial<Record<ShapeName, FittedShape | null>> = {};
  for (const plan of plansFor(probe, at, turning)) {
    const fit = fitShape(probe, plan);
    shapes[plan.shape] = fit && {
      ...fit,
      sizes: Object.fromEntries(plan.names.map((name, i) => [name, fit.sizes[i]])),
    };
  }
  return shapes;
}
