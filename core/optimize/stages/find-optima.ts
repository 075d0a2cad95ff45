/** One objective: explore the whole space, refine the most promising basins, and check the result. */
import { canFollowEqualities, followEqualities } from './along-equalities.ts';
import { apart, basinsOf, SAME_OPTIMUM } from './basins.ts';
import { descendSlopes, settleSlopes } from './descend-slopes.ts';
import { explore } from './explore.ts';
import { advance, GENERATIONS_PER_ROUND, LocalSearch } from './local-search.ts';
import { tryOtherChoices } from './other-choices.ts';
import { canAverageNoise, race, REFINED } from './race.ts';
import type { Finalist, Search } from '../search/search.ts';
import { SlopeSearch } from './slope-search.ts';
import { isContinuous } from '../space.ts';
import { bestOf, type Trial } from '../search/trial.ts';

/** Shares of the budget: for exploring, and those by which each round of descents ends. */
const EXPLORED = { bySampling: 0.3, bySlopes: 0.17 };
const DESCENDED = { first: 0.25, last: 0.6, choices: 0.85 };
/** Descents start at least this share of some range from each other. */
const STARTS_APART = 0.25;
/** A descent that stalls within this share of the leader's cost is taken further without slopes. */
const CONTENDING = 0.01;
const MOST_REPAIRS = 3;

export async function findOptima(
  search: Search,
  first: Trial[],
  count: number,
): Promise<Finalist[]> {
  const { hasSlopes, variables } = search.study;
  const { tried, optima } = await (hasSlopes ? bySlopes : bySampling)(search, first, count);
  const settled = await search.check(optima);
  if (variables.some(isContinuous)) {
    for (const [i, finalist] of settled.entries()) settled[i] = await repair(search, finalist);
  }
  if (!settled.some((finalist) => finalist.violation === 0)) {
    settled.push(...(await search.check(withRoomToSpare(search, tried))));
  }
  return apart(search, settled, SAME_OPTIMUM, count);
}

async function bySampling(search: Search, first: Trial[], count: number) {
  const canRefine = search.study.variables.some(isContinuous);
  const tried = await explore(search, first, canRefine ? EXPLORED.bySampling : 1);
  const starts = await basinsOf(search, tried, count);
  search.sharpen(canAverageNoise(search) ? 'rough' : 'fine');
  if (!canRefine) return { tried, optima: starts };
  const optima = canFollowEqualities(search)
    ? await followEqualities(search, starts, REFINED)
    : await race(search, starts, tried);
  return { tried, optima };
}

async function bySlopes(search: Search, first: Trial[], count: number) {
  // This descent usually ends on the answer, so that there is one to show almost at once.
  const early = new SlopeSearch(search, bestOf(first));
  await settleSlopes(search, [early], DESCENDED.first);
  const tried = await explore(search, first, EXPLORED.bySlopes);
  search.log.phase = 'refining';
  const hopefuls = [early.best, ...tried];
  // Other choices count as a whole range apart, and the best with each of them gets its turn.
  const starts = [STARTS_APART, 1].flatMap((distance) =>
    apart(search, hopefuls, distance, count + 1),
  );
  const others = [...new Set(starts)]
    .filter((start) => start !== early.best)
    .map((start) => new SlopeSearch(search, start));
  const descended = await descendSlopes(search, [early, ...others], DESCENDED.last);
  const ends = await tryOtherChoices(search, descended, DESCENDED.choices);
  const bests = ends.map(({ best }) => best);

  if (search.study.hasEquality) {
    // On a curved equality a descent may come to rest early, so each is followed further.
    const rests = apart(search, bests, SAME_OPTIMUM, count);
    return { tried, optima: await followEqualities(search, rests, REFINED) };
  }

  const leader = bestOf(bests);
  const isContender = ({ best }: SlopeSearch) =>
    best === leader ||
    (best.violation === 0 &&
      best.costs[0] - leader.costs[0] < CONTENDING * Math.abs(leader.costs[0]));
  const optima = ends.filter(({ hasArrived }) => hasArrived).map(({ best }) => best);
  const stalled = ends.filter((end) => !end.hasArrived && isContender(end));
  if (stalled.length > 0) {
    const known = [...tried, ...stalled.flatMap(({ trail }) => trail)];
    const resting = stalled.map(({ best }) => best);
    optima.push(...(await race(search, resting, known)));
  }
  return { tried, optima: apart(search, optima, SAME_OPTIMUM, count) };
}

/** Moves a design that failed its full check back inside the corrected constraints. */
async function repair(search: Search, finalist: Finalist): Promise<Finalist> {
  let best = finalist;
  for (let attempt = 0; attempt < MOST_REPAIRS && best.violation > 0; attempt++) {
    const [start] = await search.rescore([best.point]);
    const local = new LocalSearch(search, start, [], 0.004);
    if (!(await advance(search, [local], GENERATIONS_PER_ROUND, 1))) break;
    if (local.best.violation > 0) break;
    best = (await search.check([local.best])).at(0) ?? best;
  }
  return best;
}

/** The best designs tried that keep a little, some, and much room from every constraint. */
function withRoomToSpare(search: Search, tried: Trial[]): Trial[] {
  const choices = [0.002, 0.02, 0.2].flatMap((spare) => {
    const roomy = tried.filter(
      (trial) => trial.violation === 0 && search.feasibility.violation(trial.gaps, spare) === 0,
    );
    return roomy.length > 0 ? [bestOf(roomy)] : [];
  });
  return [...new Set(choices)];
}
