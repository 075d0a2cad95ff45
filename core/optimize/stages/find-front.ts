/** Several objectives: evolve a front, then check each of its points in full. */
import { ontoEqualities } from './along-equalities.ts';
import { ParetoEvolution } from '../algorithms/pareto-evolution.ts';
import { thin, undominated } from '../algorithms/pareto.ts';
import type { Finalist, Search } from '../search/search.ts';
import { bestOf, type Trial } from '../search/trial.ts';

export const FRONT_POPULATION = 100;

/** The shares of the budget by which each stage ends. The rest is for repairs. */
const ROUGH_STAGES = [0.15, 0.4, 0.6];
const FINE_STAGES = [0.8, 0.94];

const SCOUTS = 6;
/** With more of the front than this refuted, it is evolved again under corrected constraints. */
const TOLERATED_FAILURES = 0.1;
/** Enough to show a stopped run's front without keeping the user waiting. */
const CHECKED_WHEN_STOPPED = 24;

const feasibleFront = <Kind extends Trial>(trials: Kind[]) =>
  undominated(trials.filter((trial) => trial.violation === 0));

export async function findFront(
  search: Search,
  first: Trial[],
  count: number,
): Promise<Finalist[]> {
  const size = Math.min(first.length, Math.max(count, FRONT_POPULATION));
  const evolution = new ParetoEvolution(first, size, search.random);

  /** The front thinned to `most`, or failing that the least infeasible design. */
  function leaders(most: number): Trial[] {
    const front = feasibleFront(evolution.population);
    return front.length > 0 ? thin(front, most) : [bestOf(evolution.population)];
  }

  async function evolve(share: number): Promise<void> {
    if (!search.affords(size, share)) return;
    const current = await search.rescore(evolution.population.map(({ point }) => point));
    evolution.population = [];
    evolution.tell(current);
    // Half a generation is always queued, so that threads have work while the other half is ranked.
    const queued: Promise<Trial[]>[] = [];
    for (let half = 0; ;) {
      while (queued.length < 2 && search.affords(Math.ceil(size / 2), share)) {
        queued.push(search.score(evolution.ask(half++ % 2)));
      }
      const oldest = queued.shift();
      if (!oldest) return;
      evolution.tell(await ontoEqualities(search, await oldest, share));
      search.log.front = feasibleFront(evolution.population);
    }
  }

  for (const share of [...ROUGH_STAGES, ...FINE_STAGES]) {
    if (FINE_STAGES.includes(share)) search.sharpen('fine');
    await search.scout(leaders(SCOUTS));
    await evolve(share);
  }

  const tried = leaders(search.isStopped ? Math.min(count, CHECKED_WHEN_STOPPED) : count);
  const finalists = await search.check(tried);
  const failures = finalists.filter((finalist) => finalist.violation > 0).length;
  if (failures > TOLERATED_FAILURES * finalists.length && search.affords(size)) {
    await evolve(1);
    const isNew = (trial: Trial) => !tried.some(({ point }) => point === trial.point);
    finalists.push(...(await search.check(leaders(count).filter(isNew))));
  }
  const front = thin(feasibleFront(finalists), count);
  return front.length > 0 ? front : finalists;
}
