/**
 * Refines a design under equality constraints. Their feasible band is too thin for samples to hit,
 * so each step is taken along it and then brought back onto it by Newton's method.
 */
import { Matrix, pseudoInverse } from 'ml-matrix';
import { EQUALITY_TOLERANCE } from './assess.ts';
import type { Search } from './search.ts';
import { isContinuous, type Point } from './space.ts';
import { bestOf, compareTrials, type Trial } from './trial.ts';

/** Well above the rounding of a variable's value, which is a millionth of its range. */
const DIFFERENCE = 5e-4;
const FIRST_STEP = 0.1;
const LAST_STEP = 2e-4;
const NEWTON_STEPS = 6;
/** Much nearer than is judged, so that no step wins merely by leaning on the tolerance. */
const ON_TARGET = EQUALITY_TOLERANCE / 5;

const equalitiesOf = ({ study }: Search) =>
  study.constraints.flatMap(({ relation }, i) => (relation === '==' ? [i] : []));

/** Differences of sampled figures would be mostly noise. */
export const canFollowEqualities = (search: Search) =>
  equalitiesOf(search).length > 0 && !search.isNoisy;

const gapsOf = (search: Search, { gaps }: Trial) => equalitiesOf(search).map((i) => gaps[i]);

function moved(point: Point, by: number[], factor: number): Point {
  return point.map((at, i) => Math.min(1, Math.max(0, at + factor * by[i])));
}

/** A row for each equality and a column for each variable; null where a figure has no value. */
async function slopesAt(search: Search, trial: Trial): Promise<Matrix | null> {
  const { point } = trial;
  const steps = search.study.variables.map((variable, i) => {
    if (!isContinuous(variable)) return 0;
    return point[i] > 0.5 ? -DIFFERENCE : DIFFERENCE;
  });
  const beside = await search.score(steps.map((step, i) => point.with(i, point[i] + step)));
  const here = gapsOf(search, trial);
  const columns = beside.map((each, i) =>
    gapsOf(search, each).map((gap, k) => (steps[i] === 0 ? 0 : (gap - here[k]) / steps[i])),
  );
  return columns.flat().every(Number.isFinite) ? new Matrix(columns).transpose() : null;
}

/** The shortest move that changes the gaps by `change`, leaving alone what is on a bound. */
function moveFor(slopes: Matrix, change: number[], point: Point = []): number[] {
  const free = slopes.clone();
  point.forEach((at, i) => (at === 0 || at === 1) && free.mulColumn(i, 0));
  return pseudoInverse(free).mmul(Matrix.columnVector(change)).to1DArray();
}

/** Newton's method on slopes that are kept, for as long as it gains. */
async function restore(search: Search, slopes: Matrix, points: Point[]): Promise<Trial[]> {
  const missOf = (trial: Trial) => Math.hypot(...gapsOf(search, trial));
  const trials = await search.score(points);
  let open = trials.map((_, i) => i);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    open = open.filter((i) => missOf(trials[i]) > ON_TARGET);
    if (open.length === 0) break;
    const from = open.map((i) => trials[i]);
    const next = await search.score(
      from.map((each) => moved(each.point, moveFor(slopes, gapsOf(search, each), each.point), -1)),
    );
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
    const slopes = await slopesAt(search, best);
    if (!slopes) break;
    const { point } = best;
    const polls = directionsAlong(search, slopes).flatMap((direction) => [
      moved(point, direction, step),
      moved(point, direction, -step),
    ]);
    const points = best.violation > 0 ? [point, ...polls] : polls;
    if (points.length === 0) break;
    const leader = bestOf([best, ...(await restore(search, slopes, points))]);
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
    if (hasArrived || optima.every((other) => compareTrials(best, other) < 0)) optima.push(best);
  }
  return optima;
}
