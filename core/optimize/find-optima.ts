/** One objective: explore the whole space, refine the most promising basins, and check the result. */
import { canFollowEqualities, followEqualities } from './along-equalities.ts';
import { apart, basinsOf, hasGathered } from './basins.ts';
import { DifferentialEvolution } from './differential-evolution.ts';
import { advance, LocalSearch } from './local-search.ts';
import type { Finalist, Search } from './search.ts';
import { isContinuous } from './space.ts';
import { bestOf, compareTrials, type Trial } from './trial.ts';

/** The shares of the budget by which each stage ends. The rest is for repairs. */
const EXPLORED = 0.3;
const RACED = 0.7;
const REFINED = 0.92;

/** Designs that differ by less than this share of every range are one optimum. */
const SAME_OPTIMUM = 0.1;
const FIRST_STEP = 0.02;
const GENERATIONS_PER_ROUND = 10;
const MOST_REPAIRS = 3;
/** How many of the designs tried are remembered, as starts and as fallbacks. */
const MOST_REMEMBERED = 2000;

export async function findOptima(
  search: Search,
  first: Trial[],
  count: number,
): Promise<Finalist[]> {
  const canRefine = search.study.variables.some(isContinuous);
  const tried = await explore(search, first, canRefine ? EXPLORED : 1);
  const starts = await basinsOf(search, tried, count);
  search.fidelity = 'fine';
  search.log.phase = 'refining';
  const optima = canRefine ? await refine(search, starts, tried) : starts;

  const settled = await search.check(optima);
  if (canRefine) {
    for (const [i, finalist] of settled.entries()) settled[i] = await repair(search, finalist);
  }
  if (!settled.some((finalist) => finalist.violation === 0)) {
    settled.push(...(await search.check(withRoomToSpare(search, tried))));
  }
  return apart(search, settled, SAME_OPTIMUM, count);
}

async function explore(search: Search, first: Trial[], share: number): Promise<Trial[]> {
  const evolution = new DifferentialEvolution(first, share * search.budget, search.random);
  let tried = first;
  let scoutedAt = 0;
  // With nothing to refine afterwards, or with noise to see through, it takes its whole share.
  const mayEndEarly = share < 1 && !search.isNoisy;
  while (search.affords(evolution.population.length, share)) {
    // Half its share is always spent, so that a larger budget buys a wider search.
    const isHalfSpent = !search.affords(0, share / 2);
    if (mayEndEarly && isHalfSpent && hasGathered(search, evolution.population)) break;
    const trials = await search.score(evolution.ask());
    evolution.tell(trials);
    tried.push(...trials);
    if (tried.length > 2 * MOST_REMEMBERED) {
      // Every other one, not the best half, so that early basins are not forgotten.
      tried = tried.sort(compareTrials).filter((_, i) => i % 2 === 0);
    }
    if (search.spent - scoutedAt < (share * search.budget) / 3) continue;
    scoutedAt = search.spent;
    if (await search.scout([evolution.population[0]])) {
      evolution.population = await search.rescore(evolution.population.map(({ point }) => point));
    }
  }
  return tried;
}

/** Races a local search from each start, then lets the leader finish before the others. */
async function refine(search: Search, starts: Trial[], tried: Trial[]): Promise<Trial[]> {
  if (canFollowEqualities(search)) return followEqualities(search, starts, REFINED);
  await search.scout(starts.slice(0, 1));
  const rescored = await search.rescore(starts.map(({ point }) => point));
  let locals = rescored.map((start) => new LocalSearch(search, start, tried, FIRST_STEP));

  /** Scores each search's best and its centre afresh. */
  async function reconsider(): Promise<void> {
    const points = locals.flatMap((local) => [local.best.point, local.strategy.centre]);
    const current = await search.rescore(points);
    locals.forEach((local, i) => (local.best = bestOf(current.slice(2 * i, 2 * i + 2))));
  }

  function mergeAndRank(): void {
    const bests = locals.map((local) => local.best);
    const distinct = apart(search, bests, SAME_OPTIMUM, Infinity);
    locals = distinct.map((best) => locals[bests.indexOf(best)]);
  }

  async function run(chosen: () => LocalSearch[], share: number): Promise<void> {
    while (await advance(search, chosen(), GENERATIONS_PER_ROUND, share)) {
      if (await search.scout(chosen().map((local) => local.best))) await reconsider();
      mergeAndRank();
    }
  }

  await run(() => locals, RACED);
  search.fidelity = 'finest';
  await reconsider();
  mergeAndRank();
  if (search.isNoisy) {
    // It may have closed in on what was only noise, so let it look about again.
    const [{ best, trail }] = locals;
    locals[0] = new LocalSearch(search, best, trail, FIRST_STEP / 2);
  }
  await run(() => locals.filter((local) => !local.isSettled).slice(0, 1), REFINED);

  // A runner-up that is still moving is no optimum, only a design on its way to one.
  const hasArrived = ({ isSettled, strategy }: LocalSearch, i: number) =>
    i === 0 || isSettled || strategy.spread < SAME_OPTIMUM / 5;
  return locals.filter(hasArrived).map((local) => local.best);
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
