/** Where a motion goes wrong, and why. */
import { analysePose, SLACK_ROUNDING } from '../analysis/pose.ts';
import type { Blockage } from '../analysis/results.ts';
import type { Model } from '../project/model.ts';
import type { Pose } from '../project/types.ts';
import type { Traces } from './trace.ts';
import { poseAtTime, type Trajectory } from './trajectory.ts';

export interface Incident {
  kind: 'unreachable' | 'singular';
  /** In seconds. The two are equal where a singularity is crossed. */
  from: number;
  to: number;
  /** The worst moment, the pose then, and the limits that it exceeds. */
  time: number;
  pose: Pose;
  blockedBy: Blockage[];
}

type Moment = Omit<Incident, 'pose' | 'blockedBy'>;

function departures({ times, margin }: Traces): Moment[] {
  const found: Moment[] = [];
  const isOut = (i: number) => !(margin[i] >= -SLACK_ROUNDING);
  for (let i = 0; i < times.length; i++) {
    if (!isOut(i)) continue;
    const from = times[i];
    let worst = i;
    while (i + 1 < times.length && isOut(i + 1)) if (margin[++i] < margin[worst]) worst = i;
    found.push({ kind: 'unreachable', from, to: times[i], time: times[worst] });
  }
  return found;
}

/** A share of the duration within which two findings are of one singularity. */
const SAME_MOMENT = 1e-6;
const MOST_INCIDENTS = 200;

/** The verdicts, the first incidents in order of time, and how many there are in all. */
export function incidentsOf(model: Model, motion: Trajectory, traces: Traces) {
  const apart = SAME_MOMENT * (motion.span[1] - motion.span[0]);
  const singular = traces.singular
    .filter((time, i, all) => i === 0 || time - all[i - 1] > apart)
    .map((time): Moment => ({ kind: 'singular', from: time, to: time, time }));
  const outside = departures(traces);
  const moments = [...outside, ...singular].sort((a, b) => a.from - b.from);
  const incidents = moments.slice(0, MOST_INCIDENTS).map((moment): Incident => {
    const pose = poseAtTime(motion, moment.time);
    return { ...moment, pose, blockedBy: analysePose(model, pose).blockedBy };
  });
  const verdicts = { reachable: outside.length === 0, singularityFree: singular.length === 0 };
  return { ...verdicts, incidents, incidentCount: moments.length };
}
