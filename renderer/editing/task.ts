import { poseAxes } from '../../core/analysis/pose-axes.ts';
import { evaluateFormula } from '../../core/expression/evaluate.ts';
import type { AnyModel } from '../../core/project/model.ts';
import type {
  BoxSpec,
  Coordinate,
  Formula,
  Pose,
  PoseSpec,
  TaskSpec,
} from '../../core/project/types.ts';
import { axesIn, only, type AngleSet } from './coordinates.ts';
import { roundTo } from './entry.ts';
import { setIn } from './immutable.ts';
import { starterTask } from './starters.ts';

function shift(value: Formula, by: number): Formula {
  if (typeof value === 'number') return Number((value + by).toFixed(9));
  return by === 0 ? value : `${value} ${by > 0 ? '+' : '-'} ${Math.abs(by)}`;
}

/** The value at home of each coordinate that is named. */
function homeValues(model: AnyModel, names: string[]): Pose {
  const axes = poseAxes(model, Object.fromEntries(names.map((name) => [name, 0])));
  return Object.fromEntries(axes.map(({ coordinate, home }) => [coordinate, home]));
}

function shifted<Spec extends BoxSpec>(spec: Spec, home: Pose, sign: number): Spec {
  const entries = Object.entries(spec).map(([name, entry]) => {
    const by = roundTo(sign * (home[name as Coordinate] ?? 0), 9);
    return [name, Array.isArray(entry) ? entry.map((end) => shift(end, by)) : shift(entry, by)];
  });
  return Object.fromEntries(entries) as Spec;
}

/** The same region or poses, written from another origin. A motion keeps the one that it had. */
export function measureTaskFrom(
  origin: 'home' | 'base',
  task: TaskSpec,
  model: AnyModel,
): TaskSpec {
  const { region, poses, motion, relative = false } = task;
  const home = homeValues(
    model,
    (poses ?? [region ?? {}]).flatMap((each) => Object.keys(each)),
  );
  const sign = origin === 'home' ? -1 : 1;
  return {
    ...task,
    ...(region && { region: shifted(region, home, sign) }),
    ...(poses && { poses: poses.map((pose) => shifted(pose, home, sign)) }),
    ...(motion && { motion: { relative, ...motion } }),
    relative: origin === 'home',
  };
}

const without = (task: TaskSpec, ...fields: (keyof TaskSpec)[]) =>
  fields.reduce((rest, field) => setIn(rest, [field], undefined), task);

/** It stops being round if the two coordinates no longer range. */
export function withRegion(task: TaskSpec, region: BoxSpec): TaskSpec {
  const staysRound = task.round?.every((name) => Array.isArray(region[name]));
  return { ...(staysRound ? task : without(task, 'round')), region };
}

/** All else about the task stays, and so does the origin that it is measured from. */
export function withStarterRegion(task: TaskSpec, model: AnyModel): TaskSpec {
  const starter = { region: {}, relative: true, ...starterTask(model) };
  const keepsOrigin = Object.keys(without(task, 'load')).length > 0 && !task.relative;
  const placed = keepsOrigin ? measureTaskFrom('base', starter, model) : starter;
  return { ...without(task, 'poses'), ...placed };
}

export function withPoseList(task: TaskSpec): TaskSpec {
  return { ...without(task, 'region', 'round'), poses: [{}] };
}

const USUAL_PAIRS: Coordinate[][] = [
  ['x', 'y'],
  ['x', 'z'],
  ['y', 'z'],
  ['roll', 'pitch'],
];

/** The pairs of coordinates in which the region could be round. */
export function roundPairs({ region = {}, round }: TaskSpec): Coordinate[][] {
  const isUsual = !round || USUAL_PAIRS.some((pair) => pair.join() === round.join());
  const pairs = isUsual ? USUAL_PAIRS : [...USUAL_PAIRS, round];
  return pairs.filter((pair) => pair.every((name) => Array.isArray(region[name])));
}

export function isTiltCone({ azimuth, tilt }: BoxSpec): boolean {
  const goesRound = Array.isArray(azimuth) && Number(azimuth[1]) - Number(azimuth[0]) >= 360;
  return goesRound && Array.isArray(tilt);
}

const FIRST_TILT = 10;

/** Trades ranges of roll and pitch for a cone that touches them, or the other way about. */
export function withTiltCone(region: BoxSpec, isCone: boolean): BoxSpec {
  const { roll, pitch, yaw, tilt, torsion } = region;
  const ends = [roll, pitch, tilt].flat().map((end) => Math.abs(Number(end)) || 0);
  const most = Math.max(...ends) || FIRST_TILT;
  const twist = yaw ?? torsion;
  const angles: BoxSpec = isCone
    ? { azimuth: [-180, 180], tilt: [0, most] }
    : { roll: [-most, most], pitch: [-most, most] };
  return setIn(
    { ...only(region, ['x', 'y', 'z']), ...angles },
    [isCone ? 'torsion' : 'yaw'],
    twist,
  );
}

/** Where a pose of the task's list puts the machine. */
export function listedPose(spec: PoseSpec, relative: boolean, model: AnyModel): Pose {
  const home = relative ? homeValues(model, Object.keys(spec)) : {};
  const entries = Object.entries(shifted(spec, home, 1));
  return Object.fromEntries(
    entries.map(([name, value]) => [name, evaluateFormula(value, model.parameters)]),
  );
}

/** A pose of the machine as the list writes it, without what is as at home. */
export function poseForList(pose: Pose, angles: AngleSet, relative: boolean, model: AnyModel) {
  const entries = axesIn(model, angles).flatMap(({ coordinate, home }) => {
    const value = pose[coordinate] ?? home;
    if (Math.abs(value - home) < 1e-9) return [];
    return [[coordinate, roundTo(relative ? value - home : value, 7)] as const];
  });
  return Object.fromEntries(entries) as PoseSpec;
}
