/** The local stage of a search that has no slopes to follow. */
import { apart, SAME_OPTIMUM } from './basins.ts';
import { advance, GENERATIONS_PER_ROUND, LocalSearch } from './local-search.ts';
import type { Search } from '../search/search.ts';
import { bestOf, type Trial } from '../search/trial.ts';

/** The shares of the budget by which each stage ends. The rest is for repairs. */
const RACED = 0.7;
const AVERAGED = 0.82;
export const REFINED = 0.92;
const FIRST_STEP = 0.02;
/** A share of the cost. A leader that gains less in the last stage is as good as settled. */
const STILL_GAINING = 0.005;

/** For each variable. Fewer designs make too few generations to average over. */
const LEAST_TO_AVERAGE = 300;

export function canAverageNoise({ study, budget }: Search): boolean {
  return study.mayResample && budget >= LEAST_TO_AVERAGE * study.variables.length;
}

/** Races a local search from each start, then lets the leader finish before the others. */
export async function race(search: Search, starts: Trial[], tried: Trial[]): Promise<Trial[]> {
  const averagesNoise = canAverageNoise(search);
  await search.scout(starts.slice(0, 1));
  const rescored = await search.rescore(starts.map(({ point }) => point));
  let locals = rescored.map((start) => new LocalSearch(search, start, tried, FIRST_STEP));

  /** Scores each search's best, its centre and its start afresh. */
  async function reconsider(): Promise<void> {
    const points = locals.flatMap(({ best, strategy, start }) => [
      best.point,
      strategy.centre,
      start,
    ]);
    const current = await search.rescore(points);
    locals.forEach((local, i) => (local.best = bestOf(current.slice(3 * i, 3 * i + 3))));
  }

  function mergeAndRank(): void {
    const bests = locals.map((local) => local.best);
    const distinct = apart(search, bests, SAME_OPTIMUM, Infinity);
    locals = distinct.map((best) => locals[bests.indexOf(best)]);
  }

  async function run(
    chosen: () => LocalSearch[],
    share: number,
    resamples: boolean,
  ): Promise<void> {
    while (await advance(search, chosen(), GENERATIONS_PER_ROUND, share, resamples)) {
      if (resamples) search.log.distrustLeader();
      if (await search.scout(chosen().map((local) => local.best))) await reconsider();
      mergeAndRank();
    }
  }

  await run(() => locals, RACED, averagesNoise);
  search.sharpen('finest');
  await reconsider();
  mergeAndRank();
  const [raced] = locals[0].best.costs;
  if (search.study.isNoisy) {
    // It may have closed in on what was only noise, so let it look about again.
    const [{ best, trail }] = locals;
    locals[0] = new LocalSearch(search, best, trail, FIRST_STEP / 2);
  }
  const firstUnsettled = () => locals.filter((local) => !local.isSettled).slice(0, 1);
  if (averagesNoise) {
    await run(firstUnsettled, AVERAGED, true);
    await reconsider();
    mergeAndRank();
  }
  // Only on samples that hold still can it close in on a constraint.
  await run(firstUnsettled, REFINED, false);
  const isGaining = raced - locals[0].best.costs[0] > STILL_GAINING * Math.abs(raced);
  search.isCutShort = !search.study.isNoisy && !locals[0].isSettled && isGaining;

  // A runner-up that is still moving is no optimum, only a design on its way to one.
  const hasArrived = ({ isSettled, strategy }: LocalSearch, i: number) =>
    i === 0 || isSettled || strategy.spread < SAME_OPTIMUM / 5;
  return locals.filter(hasArrived).map((local) => local.best);
}
