/** The global stage of a search for one objective. */
import { hasGathered } from './basins.ts';
import { DifferentialEvolution } from '../algorithms/differential-evolution.ts';
import type { Search } from '../search/search.ts';
import { compareTrials, type Trial } from '../search/trial.ts';

/** How many of the designs tried are remembered, as starts and as fallbacks. */
const MOST_REMEMBERED = 2000;
const SCOUTINGS = 3;

/** Evolves `first` for `share` of the budget, and gives what it tried. */
export async function explore(search: Search, first: Trial[], share: number): Promise<Trial[]> {
  const { isNoisy, hasSlopes } = search.study;
  const begun = (search.spent - first.length) / search.budget;
  const evolution = new DifferentialEvolution(first, share * search.budget, search.random);
  let tried = [...first];
  let scoutedAt = 0;
  // With nothing to refine afterwards, or with noise to see through, it takes its whole share.
  const mayEndEarly = share < 1 && !isNoisy;
  while (search.affords(evolution.population.length, begun + share)) {
    // Half its share is always spent, so that a larger budget buys a wider search.
    const isHalfSpent = !search.affords(0, begun + share / 2);
    if (mayEndEarly && isHalfSpent && hasGathered(search, evolution.population)) break;
    const trials = await search.score(evolution.ask());
    evolution.tell(trials);
    tried.push(...trials);
    if (tried.length > 2 * MOST_REMEMBERED) {
      // Every other one, not the best half, so that early basins are not forgotten.
      tried = tried.sort(compareTrials).filter((_, i) => i % 2 === 0);
    }
    // Following slopes is so cheap that worst poses can wait until an optimum is found.
    if (hasSlopes || search.spent - scoutedAt < (share * search.budget) / SCOUTINGS) continue;
    scoutedAt = search.spent;
    if (await search.scout([evolution.population[0]])) {
      evolution.population = await search.rescore(evolution.population.map(({ point }) => point));
    }
  }
  return tried;
}
