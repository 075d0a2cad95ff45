/** Gosselin's (1988) trajectory map: what each value of a free angle gives at each step of a path. */
import { columnsAt } from '../analysis/places.ts';
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import { Probe } from '../analysis/probe.ts';
import { TURN, wrapAngle } from '../math/angles.ts';
import type { Model } from '../project/model.ts';
import type { Coordinate, Project } from '../project/types.ts';
import { REACH_AND_DEXTERITY } from './as-task.ts';
import { crossings, deepen, dipsIn, lowestDips, passes, unitBox, type Follower } from './follow.ts';
import { resolveMoving } from './trace.ts';
import { evenTimes, valuesAtTime, type Trajectory } from './trajectory.ts';

export const [MARGIN, DEXTERITY, DETERMINANT] = [0, 1, 2];

/** For each time, a follower that runs along the free angle. Dexterity is NaN out of reach. */
export function turner(model: Model, motion: Trajectory, free: Coordinate) {
  const probe = new Probe(model, 'double');
  const axis = motion.coordinates.indexOf(free);
  return (time: number): Follower => {
    const pose = valuesAtTime(motion, time);
    return {
      labelled: () => [],
      at(angles) {
        const kernel = probe.load(unitBox(motion.coordinates), REACH_AND_DEXTERITY);
        const columns = columnsAt(
          kernel,
          Array.from(angles, (angle) => pose.with(axis, angle)),
        );
        columns[MARGIN].forEach((margin, i) => {
          if (!(margin >= -SLACK_ROUNDING)) columns[DEXTERITY][i] = NaN;
        });
        return columns;
      },
    };
  };
}

/** In radians, from -π to π. */
export interface Station {
  intervals: [number, number][];
  best: number | null;
  dexterity: number | null;
}

const ANGLES = evenTimes([-Math.PI, Math.PI], 720);
const RIVALS = 4;
/** Two peaks that differ by less are mirror images, and rounding should not choose between them. */
const TIE = 1e-9;

/** The most dexterous of the angles and of those between them; of equals, the greatest. */
export function bestAmong(along: Follower, angles: Float64Array) {
  const peaks = lowestDips(dipsIn(angles, along.at(angles), DEXTERITY, -1), RIVALS);
  deepen(along, peaks);
  const top = Math.min(...peaks.map(({ value }) => value));
  const best = peaks.filter(({ value }) => value <= top + TIE).sort((a, b) => b.time - a.time);
  return best.length > 0 ? { angle: best[0].time, dexterity: -best[0].value } : null;
}

function stationOf(along: Follower): Station {
  const margin = along.at(ANGLES)[MARGIN];
  const edges = crossings(along, MARGIN, passes(ANGLES, margin, -SLACK_ROUNDING), -SLACK_ROUNDING);
  const ends = edges.map(([, inside]) => inside);
  if (margin[0] >= -SLACK_ROUNDING) ends.unshift(-Math.PI);
  if (ends.length % 2 === 1) ends.push(Math.PI);
  const best = bestAmong(along, ANGLES);
  return {
    intervals: ends.flatMap((end, i): Station['intervals'] => (i % 2 ? [[ends[i - 1], end]] : [])),
    best: best && wrapAngle(best.angle),
    dexterity: best?.dexterity ?? null,
  };
}

export interface MapInput {
  project: Project;
  free: Coordinate;
  times: number[];
}

export function mapStations({ project, free, times }: MapInput): Station[] {
  const { model, motion } = resolveMoving(project);
  const at = turner(model, motion, free);
  return times.map((time) => stationOf(at(time)));
}

/** A row for each time, with a cell for each angle. */
export interface AngleMap {
  angles: Float64Array;
  /** The angles go all the way round, so that the last is next to the first. */
  wraps: boolean;
  /** NaN out of reach. */
  dexterity: Float64Array[];
  determinant: Float64Array[];
}

const CELLS = 360;

/** Over a full turn, or more finely over the part of it that is ever within reach. */
export function mapAngles(rows: Follower[], stations: Station[]): AngleMap {
  const ends = stations.flatMap(({ intervals }) => intervals.flat());
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const wraps = !(high > low) || high - low > 0.9 * TURN;
  const spare = (high - low) / 20;
  const range: [number, number] = wraps ? [-Math.PI, Math.PI] : [low - spare, high + spare];
  const angles = evenTimes(range, CELLS).slice(0, CELLS);
  const columns = rows.map((row) => row.at(angles));
  const [dexterity, determinant] = [DEXTERITY, DETERMINANT].map((k) =>
    columns.map((row) => row[k]),
  );
  return { angles, wraps, dexterity, determinant };
}
