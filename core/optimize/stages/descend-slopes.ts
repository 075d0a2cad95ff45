/** Runs slope searches side by side, to optima that hold at every worst pose known. */
import { SAME_OPTIMUM } from './basins.ts';
import type { Search } from '../search/search.ts';
import type { SlopeSearch } from './slope-search.ts';
import { separation } from '../space.ts';
import { compareTrials, type Trial } from '../search/trial.ts';

const MOST_SCOUTINGS = 6;
/** Of a constraint's usual size, or of the cost. Less than this is rounding. */
const CHANGED = 1e-6;

/**
 * Steps the searches until they settle, or `share` of the budget is spent. One that comes near a
 * better one is dropped.
 */
export async function settleSlopes(search: Search, all: SlopeSearch[], share: number) {
  for (let kept = all; ;) {
    const isBehind = (one: SlopeSearch) => (other: SlopeSearch) =>
      compareTrials(other.best, one.best) < 0 &&
      separation(search.study.variables, other.best.point, one.point) < SAME_OPTIMUM;
    kept = kept.filter((one, _, others) => !others.some(isBehind(one)));
    const active = kept.filter(({ isSettled }) => !isSettled);
    const size = active.at(0)?.size ?? 0;
    if (size === 0 || !search.affords(size * active.length, share)) return kept;
    const trials = await search.scoreNudged(active.map((each) => each.ask()));
    active.forEach((each, i) => each.tell(trials[i]));
  }
}

function differ(before: Trial, after: Trial): boolean {
  const isCostlier = after.costs[0] - before.costs[0] > CHANGED * Math.abs(before.costs[0]);
  return isCostlier || compareTrials({ ...before, costs: after.costs }, after) < 0;
}

export async function descendSlopes(search: Search, all: SlopeSearch[], share: number) {
  let searches = all;
  for (let round = 0; ; round++) {
    searches = await settleSlopes(search, searches, share);
    const bests = searches.map(({ best }) => best);
    if (round === MOST_SCOUTINGS || !(await search.scout(bests))) return searches;
    const current = await search.rescore(bests.map(({ point }) => point));
    const stale = searches.filter((_, i) => differ(bests[i], current[i]));
    if (stale.length === 0) return searches;
    for (const each of stale) each.resume(current[searches.indexOf(each)]);
  }
}
