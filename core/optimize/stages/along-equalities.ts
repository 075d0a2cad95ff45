/**
 * Refines a design under equality constraints. Their feasible band is too thin for samples to hit,
 * so each step is taken along it and then brought back onto it by Newton's method.
 */
import { Matrix } from 'ml-matrix';
import {
  moved,
  moveFor,
  NEWTON_STEPS,
  ON_TARGET,
  pointsBeside,
  slopesAt,
} from '../algorithms/newton.ts';
import type { Search } from '../search/search.ts';
import { isContinuous } from '../space.ts';
import { bestOf, compareTrials, type Trial } from '../search/trial.ts';

const FIRST_STEP = 0.1;
const LAST_STEP = 2e-4;

const equalitiesOf = ({ study }: Search) =>
  study.constraints.flatMap(({ relation }, i) => (relation === '==' ? [i] : []));

/** Differences of sampled figures would be mostly noise. */
export const canFollowEqualities = ({ study }: Search) => study.hasEquality && !study.isNoisy;

const gapsOf = (search: Search, { gaps }: Trial) => equalitiesOf(search).map((i) => gaps[i]);

/** Slopes have a row for each equality and a column for each variable. */
interface Sloped {
  trial: Trial;
  slopes: Matrix;
}

/** Leaves out a trial beside which a figure has no value. */
async function withSlopes(search: Search, trials: Trial[]): Promise<Sloped[]> {
  const { variables } = search.study;
  const scored = await search.score(trials.flatMap(({ point }) => pointsBeside(variables, point)));
  const gaps = scored.map((near) => gapsOf(search, near));
  return trials.flatMap((trial, i) => {
    const beside = gaps.slice(i * variables.length, (i + 1) * variables.length);
    const slopes = slopesAt(variables, trial.point, gapsOf(search, trial), beside);
    return slopes ? [{ trial, slopes }] : [];
  });
}

/** Newton's method on slopes that are kept, for as long as it gains. */
async function restore(search: Search, starts: Sloped[]): Promise<Trial[]> {
  const missOf = (trial: Trial) => Math.hypot(...gapsOf(search, trial));
  const trials = starts.map(({ trial }) => trial);
  const stepFrom = (i: number) => {
    const { point } = trials[i];
    return moved(point, moveFor(starts[i].slopes, gapsOf(search, trials[i]), point), -1);
  };
  let open = trials.map((_, i) => i);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    open = open.filter((i) => missOf(trials[i]) > ON_TARGET);
    if (open.length === 0) break;
    const next = await search.score(open.map(stepFrom));
    open = open.filter((i, k) => {
      const gains = missOf(next[k]) < missOf(trials[i]);
      if (gains) trials[i] = next[k];
      return gains;
    });
  }
  return trials;
}

/** Random directions at right angles that leave the equalities unchanged, to first order. */
function directionsAlong(search: Search, slopes: Matrix): number[][] {
  const { variables } = search.study;
  const directions: number[][] = [];
  while (directions.length < variables.length) {
    const trial = variables.map((each) => (isContinuous(each) ? search.random.uniform() - 0.5 : 0));
    const fixed = new Matrix([...slopes.to2DArray(), ...directions]);
    const across = moveFor(fixed, fixed.mmul(Matrix.columnVector(trial)).to1DArray());
    const along = trial.map((value, i) => value - across[i]);
    const length = Math.hypot(...along);
    if (length < 1e-6) break;
    directions.push(along.map((value) => value / length));
  }
  return directions;
}

async function follow(search: Search, start: Trial, share: number) {
  const size = start.point.length;
  const mostPerRound = size + (2 * size + 1) * (NEWTON_STEPS + 1);
  let best = start;
  let step = FIRST_STEP;
  while (step > LAST_STEP) {
    if (!search.affords(mostPerRound, share)) return { best, hasArrived: false };
    const slopes = (await withSlopes(search, [best])).at(0)?.slopes;
    if (!slopes) break;
    const { point } = best;
    const polls = directionsAlong(search, slopes).flatMap((direction) => [
      moved(point, direction, step),
      moved(point, direction, -step),
    ]);
    const points = best.violation > 0 ? [point, ...polls] : polls;
    if (points.length === 0) break;
    const stepped = (await search.score(points)).map((trial) => ({ trial, slopes }));
    const leader = bestOf([best, ...(await restore(search, stepped))]);
    step = compareTrials(leader, best) < 0 ? Math.min(2 * FIRST_STEP, 1.3 * step) : step / 2.5;
    best = leader;
  }
  return { best, hasArrived: true };
}

/** One start after another, while `share` of the budget lasts. */
export async function followEqualities(search: Search, starts: Trial[], share: number) {
  const optima: Trial[] = [];
  for (const start of starts) {
    await search.scout([start]);
    const [current] = await search.rescore([start.point]);
    const { best, hasArrived } = await follow(search, current, share);
    const leads = optima.every((other) => compareTrials(best, other) < 0);
    if (leads) search.isCutShort = !hasArrived;
    if (hasArrived || leads) optima.push(best);
  }
  return optima;
}

/** Adds to the trials as many of them, brought onto the equalities, as the budget allows. */
export async function ontoEqualities(search: Search, trials: Trial[], share: number) {
  if (!canFollowEqualities(search)) return trials;
  const mostEach = search.study.variables.length + NEWTON_STEPS;
  const chosen = trials
    .filter((trial) => trial.violation > 0 && gapsOf(search, trial).every(Number.isFinite))
    .filter((_, i) => search.affords((i + 1) * mostEach, share));
  if (chosen.length === 0) return trials;
  return [...trials, ...(await restore(search, await withSlopes(search, chosen)))];
}
