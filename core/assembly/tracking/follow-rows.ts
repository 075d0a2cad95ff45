/** Tracks a machine through some rows of a log. */
import { columnsAt } from '../../analysis/places.ts';
import { Probe, type Recipe } from '../../analysis/probe.ts';
import { rollPitchYawOf } from '../../math/angles.ts';
import type { Rigid } from '../../math/rigid.ts';
import { sizeOf } from '../../mechanisms/geometry.ts';
import { marginOf, type Machine } from '../../mechanisms/machine.ts';
import { unitBox } from '../../motion/follow.ts';
import type { Model } from '../../project/model.ts';
import { resolveMachine } from '../../project/resolve/design.ts';
import type { Pose, Project } from '../../project/types.ts';
import { lockMachine, toUnitSize } from '../locked.ts';
import {
  blockagesAt,
  coordinatesOf,
  placeOf,
  poseAt,
  separationOf,
  strayLegs,
  tidied,
  type Place,
} from '../modes.ts';
import { solve } from '../solve.ts';
import type { TrackedPose } from './track.ts';
import { Tracker } from './tracker.ts';

/** What the next rows go on from. */
export interface Progress {
  transform: Rigid;
  actuators: readonly number[];
  /** How many more times all modes may be solved for. */
  searches: number;
}

const CLEAR = 1e-9;

function nearestMode(machine: Machine, actuators: number[], from: Rigid): Rigid | undefined {
  const scaled = toUnitSize(lockMachine(machine, actuators));
  const away = (mode: Rigid) =>
    separationOf(machine, placeOf(machine, from), placeOf(machine, mode)).distance;
  const modes = solve(scaled).modes.map((mode) => scaled.restore(mode));
  return modes.sort((a, b) => away(a) - away(b)).at(0);
}

const MARGIN_AND_ACTUATORS: Recipe = {
  id: 'margin and actuators',
  write: ({ state }) => ({
    columns: [marginOf(state.limits), ...state.legs.map((leg) => leg.actuator)],
  }),
};

/** On plain numbers this would take fifty times as long as the tracking. */
function checkLimits(model: Model, steps: { place: Place; row: number[] }[]): boolean[] {
  const { machine, family } = model;
  const poses = steps.map(({ place: { position, rotation } }) => {
    const all: Pose = {
      x: position[0],
      y: position[1],
      z: position[2],
      ...rollPitchYawOf(rotation),
    };
    return family.coordinates.map((name) => all[name] as number);
  });
  const kernel = new Probe(model, 'double').load(unitBox(family.coordinates), MARGIN_AND_ACTUATORS);
  const [margins, ...own] = columnsAt(kernel, poses);
  const size = sizeOf(machine);
  return steps.map(({ place, row }, i) => {
    const isAsDesigned =
      strayLegs(
        machine,
        own.map((column) => column[i]),
        row,
        size,
      ).length === 0;
    // The kernel knows only a tripod's usual assembly, and its rounding is not that of a limit.
    const isClear = isAsDesigned ? Math.abs(margins[i]) > CLEAR : !family.parasitic;
    return isClear ? isAsDesigned && margins[i] > 0 : blockagesAt(machine, place, row).length === 0;
  });
}

export function followRows(input: { project: Project; rows: number[][]; progress: Progress }) {
  const { project, rows, progress } = input;
  const model = resolveMachine(project, project.designs[0]);
  const { machine } = model;
  const [coordinates, size] = [coordinatesOf(machine), sizeOf(machine)];
  let tracker = new Tracker(machine, progress.transform, progress.actuators);
  let { searches } = progress;

  function reach(row: number[]): TrackedPose['found'] {
    if (tracker.moveTo(row)) return 'followed';
    const mode = searches-- > 0 && nearestMode(machine, row, tracker.transform);
    if (mode) tracker = new Tracker(machine, mode, row);
    return mode ? 'jumped' : 'lost';
  }

  const steps = rows.map((row) => ({
    found: reach(row),
    row,
    place: tidied(placeOf(machine, tracker.transform), size),
  }));
  const within = checkLimits(
    model,
    steps.filter(({ found }) => found !== 'lost'),
  );
  let next = 0;
  const poses = steps.map(({ found, place }): TrackedPose => {
    if (found === 'lost') return { pose: null, found, withinLimits: false };
    return { pose: poseAt(place, coordinates), found, withinLimits: within[next++] };
  });
  const { transform, actuators } = tracker;
  return { poses, progress: { transform, actuators, searches } };
}
