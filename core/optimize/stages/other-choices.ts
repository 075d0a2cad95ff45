/**
 * Tries the choices next to a leader's. A scatter cannot rank catalogue parts, since each needs the
 * other dimensions fitted to it first; so each gets a descent, from near the leader's dimensions.
 */
import { DifferentialEvolution } from '../algorithms/differential-evolution.ts';
import type { Search } from '../search/search.ts';
import { bestOf, compareTrials, latinHypercube, type Trial } from '../search/trial.ts';
import { choicesAt, choicesBeside, isContinuous, type Point } from '../space.ts';
import { descendSlopes } from './descend-slopes.ts';
import { SlopeSearch } from './slope-search.ts';

/** The share of each range, either way, within which dimensions are first scattered. */
const REACH = 0.2;
const POPULATION = 16;
const MOST_GENERATIONS = 30;

/** Slopes lead astray where legs do not close, so a small evolution first seeks a feasible start. */
async function startNear(search: Search, point: Point, share: number): Promise<Trial> {
  const [unmoved] = await search.score([point]);
  if (unmoved.violation === 0 || !search.affords(POPULATION, share)) return unmoved;
  const { study, random } = search;
  const scattered = latinHypercube(POPULATION - 1, point.length, random).map((spot) =>
    point.map((at, axis) => {
      if (!isContinuous(study.variables[axis])) return at;
      const [low, high] = [Math.max(0, at - REACH), Math.min(1, at + REACH)];
      return low + spot[axis] * (high - low);
    }),
  );
  const first = [unmoved, ...(await search.score(scattered))];
  const evolution = new DifferentialEvolution(first, POPULATION * MOST_GENERATIONS, random);
  for (let generation = 0; generation < MOST_GENERATIONS; generation++) {
    if (bestOf(evolution.population).violation === 0 || !search.affords(POPULATION, share)) break;
    evolution.tell(await search.score(evolution.ask()));
  }
  return bestOf(evolution.population);
}

/** Goes on for as long as a new design leads and `share` of the budget lasts. Gives all descents. */
export async function tryOtherChoices(search: Search, ends: SlopeSearch[], share: number) {
  const { variables } = search.study;
  const all = [...ends];
  const tried = new Set<string>();
  const lead = () => bestOf(all.map(({ best }) => best));
  for (;;) {
    const leader = lead();
    tried.add(choicesAt(variables, leader.point));
    const starts: SlopeSearch[] = [];
    for (const point of choicesBeside(variables, leader.point)) {
      if (tried.has(choicesAt(variables, point)) || !search.affords(1, share)) continue;
      tried.add(choicesAt(variables, point));
      starts.push(new SlopeSearch(search, await startNear(search, point, share)));
    }
    if (starts.length > 0) all.push(...(await descendSlopes(search, starts, share)));
    if (compareTrials(lead(), leader) >= 0) return all;
  }
}
