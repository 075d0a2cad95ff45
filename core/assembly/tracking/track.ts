/** From actuator values to poses, one after another, in the assembly mode that the machine is in. */
import { csvText } from '../../exchange/csv-table.ts';
import { runOn } from '../../jobs/runner.ts';
import type { JobContext } from '../../jobs/types.ts';
import { findDesign } from '../../project/designs.ts';
import { refuse } from '../../project/input-error.ts';
import type { Model } from '../../project/model.ts';
import { resolveMachine } from '../../project/resolve/design.ts';
import type { Coordinate, Pose, Project, Units } from '../../project/types.ts';
import { isolate, statusOf, type SurveyStatus } from '../../survey/survey.ts';
import {
  checkActuators,
  coordinatesOf,
  inRadians,
  placeOf,
  standAt,
  type Place,
} from '../modes.ts';
import { headingOf } from '../wording.ts';
import type { Progress } from './follow-rows.ts';
import { readLog, type Log } from './read-log.ts';
import { Tracker } from './tracker.ts';

export interface TrackerOptions {
  design?: string;
  /** Where the machine starts, which chooses its assembly mode. What is left out is as at home. */
  at?: Pose;
}

export interface TrackOptions extends TrackerOptions {
  /** Rows of lengths or degrees, one for each leg. */
  actuators?: number[][];
  /** In place of `actuators`: the text of a table headed like time, leg 1, leg 2, … */
  table?: string;
}

export interface TrackedPose {
  time?: number;
  /** Null where the row is `lost`. */
  pose: Pose | null;
  /**
   * `followed`: reached from the pose before. `jumped`: a singularity lay between, so it is the
   * nearest of all the modes. `lost`: no pose was found.
   */
  found: 'followed' | 'jumped' | 'lost';
  withinLimits: boolean;
}

export interface Track {
  design: string;
  units: Units;
  status: SurveyStatus;
  coordinates: Coordinate[];
  /** One for each row. */
  poses: TrackedPose[];
  /** The headings of the table's columns of numbers that were not used. */
  ignored: string[];
}

const ROWS_AT_ONCE = 4000;
/** Solving for all modes takes a thousand times as long, and a log in the wrong unit is all lost. */
const MOST_SEARCHES = 200;

/**
 * For a control loop: a function from actuator values to the pose, in microseconds. Each call goes
 * on from the last that succeeded. It returns null if a singularity bars the way.
 */
export function tracker(
  project: Project,
  { design, at = {} }: TrackerOptions = {},
): (actuators: readonly number[]) => Place | null {
  const model = resolveMachine(project, findDesign(project, design));
  const { machine } = model;
  const start = standAt(model, at);
  if (!start.closes) refuse(['at'], 'The legs do not close at this pose.', 'Give another.');
  const follower = new Tracker(machine, start.transform, start.actuators);
  return (actuators) => {
    checkActuators(machine.legs.length, actuators, ['actuators']);
    return follower.moveTo(inRadians(machine, actuators))
      ? placeOf(machine, follower.transform)
      : null;
  };
}

function logOf(model: Model, { actuators, table }: TrackOptions): Log {
  if (table !== undefined && !actuators) return readLog(model, table, ['table']);
  if (table !== undefined || !actuators) {
    refuse([], 'It takes one source of values.', 'Give either "actuators" or "table".');
  }
  actuators.forEach((row, i) => checkActuators(model.machine.legs.length, row, ['actuators', i]));
  return {
    actuators: actuators.map((row) => inRadians(model.machine, row)),
    times: null,
    ignored: [],
  };
}

export async function track(
  project: Project,
  options: TrackOptions,
  { runner, signal, onProgress }: JobContext = {},
): Promise<Track> {
  const model = resolveMachine(project, findDesign(project, options.design));
  const alone = isolate(project, options.design);
  const { actuators, times, ignored } = logOf(model, options);
  const poses: TrackedPose[] = [];
  let progress: Progress = { ...standAt(model, options.at ?? {}), searches: MOST_SEARCHES };
  while (poses.length < actuators.length && !signal?.aborted) {
    const rows = actuators.slice(poses.length, poses.length + ROWS_AT_ONCE);
    const done = await runOn(runner, 'followRows', { project: alone, rows, progress });
    for (const pose of done.poses) {
      poses.push(times ? { time: times[poses.length], ...pose } : pose);
    }
    progress = done.progress;
    onProgress?.({ fraction: poses.length / actuators.length });
  }
  const { name: design, units, machine } = model;
  const status = statusOf(poses, actuators);
  return { design, units, status, coordinates: coordinatesOf(machine), poses, ignored };
}

export function trackCsv({ units, coordinates, poses }: Track): string {
  const hasTimes = poses[0]?.time !== undefined;
  const headings = coordinates.map((name) => headingOf(name, units));
  const rows = poses.map(({ time, pose, found, withinLimits }, i) => [
    time ?? i + 1,
    ...coordinates.map((name) => pose?.[name] ?? null),
    found,
    Number(withinLimits),
  ]);
  return csvText([[hasTimes ? 'time (s)' : 'row', ...headings, 'found', 'reachable'], ...rows]);
}
