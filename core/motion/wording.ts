/** What is said of a motion, alike in the window and in the terminal. */
import { describeBlockage } from '../analysis/pose.ts';
import { formatNumber } from '../format.ts';
import type { Units } from '../project/types.ts';
import type { Incident } from './incidents.ts';
import type { Motion } from './motion.ts';
import type { Redundancy } from './redundancy.ts';

export function describeIncident({ kind, blockedBy }: Incident, units: Units): string {
  if (kind === 'singular') return 'It meets a singularity';
  if (blockedBy.length === 0) return 'It grazes a limit';
  const more = blockedBy.length > 1 ? `, and ${blockedBy.length - 1} more` : '';
  const worst = blockedBy.reduce((a, b) => (b.shortfall > a.shortfall ? b : a));
  return describeBlockage(worst, units) + more;
}

/** With enough digits to tell the two ends apart. */
export function describeTimes({ from, to }: Incident): string {
  const digits = [4, 6, 8].find((each) => formatNumber(from, each) !== formatNumber(to, each));
  if (digits === undefined) return `${formatNumber(from)} s`;
  return `${formatNumber(from, digits)} to ${formatNumber(to, digits)} s`;
}

export function verdictsOn({ reachable, singularityFree, withinRatings }: Motion) {
  const verdict = (good: boolean, yes: string, no: string) => ({ good, text: good ? yes : no });
  return [
    verdict(reachable, 'Within reach', 'Leaves the workspace'),
    verdict(singularityFree, 'No singularity found', 'Meets a singularity'),
    ...(withinRatings === null ? [] : [verdict(withinRatings, 'Within ratings', 'Over a rating')]),
  ];
}

export function describePlan({ plan, points, blockedAt, free }: Redundancy): string {
  if (plan?.sound) return 'The plan stays within reach and clear of singularities.';
  if (plan) return 'The plan fails between two steps. Try more steps, or a smaller window.';
  const when = `${formatNumber(blockedAt ?? 0, 4)} s`;
  const isBeyond = points.some(({ time, best }) => time === blockedAt && best === null);
  return isBeyond
    ? `No ${free} is within reach at ${when}. Move or shrink the motion.`
    : `No band leads past ${when}. Try a larger window, more steps, or another path.`;
}
