/** Proves a study's winners, and moves those that cannot be proved until they can. */
import type { Place } from '../../analysis/places.ts';
import type { JobContext } from '../../jobs/types.ts';
import { withParameters } from '../../project/designs.ts';
import type { Project } from '../../project/types.ts';
import { pursue, verdictOn } from '../../proof/certify.ts';
import { CLAIMS, verdictOf } from '../../proof/verdict.ts';
import { advance, LocalSearch } from './local-search.ts';
import type { Finalist, Search } from '../search/search.ts';
import { isContinuous, valuesAt } from '../space.ts';

/** Of the study's budget, kept for moving winners. */
export const RESERVED = 0.25;
/** The margins that are tried in turn. The search keeps the first from the start. */
export const ROOMS = [1e-4, 2e-3, 8e-3, 3e-2];

/** The work allowed on each claim. A front has many winners, which therefore get less. */
const WORK = { optimum: 300_000, front: 40_000 };
const GENERATIONS = 30;
const FIRST_STEP = 0.004;

interface Attempt {
  finalist: Finalist;
  witnesses: Place[];
  /** It was undecided for lying near a limit, which more room would mend. */
  isCramped: boolean;
}

const isProved = ({ candidate: { proof } }: Finalist) => proof && verdictOf(proof) === 'proved';

/** `project` holds the study's design alone. */
export async function proveWinners(
  search: Search,
  winners: Finalist[],
  project: Project,
  { runner, signal }: JobContext<never>,
): Promise<Finalist[]> {
  const { variables, objectives, worstCases } = search.study;
  const isFront = objectives.length > 1;
  const budget = isFront ? WORK.front : WORK.optimum;

  async function attempt(finalist: Finalist): Promise<Attempt> {
    search.log.report();
    const design = withParameters(project.designs[0], valuesAt(variables, finalist.point));
    const standings = await Promise.all(
      CLAIMS.map((claim) =>
        pursue({ ...project, designs: [design] }, claim, budget, { runner, signal }),
      ),
    );
    const [reachable, singularityFree] = standings.map((each) => verdictOn(each, budget));
    const candidate = { ...finalist.candidate, proof: { reachable, singularityFree } };
    return {
      finalist: { ...finalist, candidate },
      witnesses: standings.flatMap(({ witness }) => (witness ? [witness.place] : [])),
      isCramped: reachable.verdict === 'undecided' && standings[0].work > 0,
    };
  }

  /** The nearest feasible design that keeps `room`, if the budget finds one. */
  async function moved(finalist: Finalist, room: number): Promise<Finalist | undefined> {
    search.room = room;
    const [start] = await search.rescore([finalist.point]);
    if (start.violation === 0) return undefined;
    const local = new LocalSearch(search, start, [], FIRST_STEP);
    for (let round = 0; round < 2; round++) {
      await advance(search, [local], GENERATIONS, 1);
      if (await search.scout([local.best])) [local.best] = await search.rescore([local.best.point]);
    }
    if (local.best.violation > 0) return undefined;
    return (await search.check([local.best])).find(({ violation }) => violation === 0);
  }

  async function settle(winner: Finalist): Promise<Finalist> {
    const first = await attempt(winner);
    const canMove = !isFront && worstCases.length > 0 && variables.some(isContinuous);
    if (!canMove || winner.violation > 0) return first.finalist;
    let latest = first;
    for (const room of ROOMS) {
      const { finalist, witnesses, isCramped } = latest;
      if (search.isStopped || (witnesses.length === 0 && !isCramped)) break;
      search.watch(witnesses);
      const next = await moved(finalist, room);
      if (next) latest = await attempt(next);
    }
    // Moving costs a little of the objective, so it must have bought something.
    const isMended = latest.witnesses.length < first.witnesses.length;
    return isProved(latest.finalist) || isMended ? latest.finalist : first.finalist;
  }

  const settled: Finalist[] = [];
  for (const winner of winners) settled.push(search.isStopped ? winner : await settle(winner));
  if (isFront) return settled;
  const isRefuted = ({ candidate: { proof } }: Finalist) => proof?.reachable.verdict === 'refuted';
  const mustReach = worstCases.includes('task.margin');
  const demerit = (finalist: Finalist) => Number(mustReach && isRefuted(finalist));
  return settled.sort((a, b) => demerit(a) - demerit(b) || a.costs[0] - b.costs[0]);
}
