/** Telling one optimum from another. */
import type { Search } from '../search/search.ts';
import { isContinuous, separation } from '../space.ts';
import { compareTrials, type Trial } from '../search/trial.ts';

/** Designs that differ by less than this share of every range are one optimum. */
export const SAME_OPTIMUM = 0.1;

/** The best trial, and after it the best that each lie at least `distance` from all better ones. */
export function apart<Kind extends Trial>(
  { study }: Search,
  trials: Kind[],
  distance: number,
  count: number,
): Kind[] {
  const ranked = trials.toSorted(compareTrials);
  const chosen: Kind[] = [];
  for (let i = 0; i < ranked.length && chosen.length < count; i++) {
    // Those of nearly the same rank are the likeliest to be near, so look at them first.
    let better = i - 1;
    while (
      better >= 0 &&
      separation(study.variables, ranked[better].point, ranked[i].point) >= distance
    ) {
      better--;
    }
    if (better < 0) chosen.push(ranked[i]);
  }
  return chosen;
}

const OTHER_BASIN = 0.15;
const HOPEFULS_PER_BASIN = 2;
const ON_THE_WAY = [0.1, 0.3, 0.5, 0.75];

/** Once the better half of a ranked population is feasible and in one place, it will not leave. */
export function hasGathered({ study }: Search, population: Trial[]): boolean {
  const isWithLeader = ({ point, violation }: Trial) =>
    violation === 0 && separation(study.variables, point, population[0].point) < 2 * OTHER_BASIN;
  return population.slice(0, population.length / 2).every(isWithLeader);
}

/** Whether the straight way from a trial to a better one gets worse first (Ursem 1999). */
async function isBehindRidge(search: Search, trial: Trial, better: Trial): Promise<boolean> {
  const choices = search.study.variables.map((each) => (isContinuous(each) ? 0 : 1));
  const [from, to] = [trial, better].map(({ point }) => point.map((at, i) => at * choices[i]));
  if (separation(search.study.variables, from, to) > 0) return true;
  if (!search.affords(ON_THE_WAY.length)) return false;
  const way = ON_THE_WAY.map((share) =>
    trial.point.map((at, i) => at + share * (better.point[i] - at)),
  );
  return (await search.score(way)).some((between) => compareTrials(between, trial) > 0);
}

/** The best trial in each of up to `count` basins. */
export async function basinsOf(search: Search, tried: Trial[], count: number): Promise<Trial[]> {
  // Noise hides a shallow ridge, so there every distant start gets its chance.
  if (search.study.isNoisy) return apart(search, tried, OTHER_BASIN, count);
  const starts: Trial[] = [];
  for (const hopeful of apart(search, tried, OTHER_BASIN, HOPEFULS_PER_BASIN * count)) {
    let isSeparate = starts.length < count;
    for (const start of starts) isSeparate &&= await isBehindRidge(search, hopeful, start);
    if (isSeparate) starts.push(hopeful);
  }
  return starts;
}
