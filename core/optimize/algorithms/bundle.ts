/**
 * A model of a study near one design, from the slopes at designs nearby. A worst case is the least
 * of many smooth terms, and each slope adds the term that ruled where it was taken (Kiwiel 1990).
 */
import { nearestWithin, type Inequality } from '../../math/quadratic-program.ts';
import { dotOf } from '../../math/rows.ts';

/** At one design: the cost, then each constraint's shortfall, and their slopes. */
export interface Cut {
  at: number[];
  values: number[];
  slopes: number[][];
}

export interface Proposal {
  step: number[];
  /** The values that the model expects there. */
  expected: number[];
  /** For each value, what a unit of it is worth in cost. */
  prices: number[];
}

/** A cut is lowered by this times its squared distance at least, since the study is not convex. */
const DISTRUST = 0.5;
const LONGEST_STEP = 0.25;
/** Each value is an unknown of the program, in units that make its own square count for little. */
const VALUE_UNIT = 3;

/**
 * The step from `centre` that minimises the model's cost, plus each shortfall at its `penalty`,
 * plus `stiffness` times half the step's square.
 */
export function propose(
  centre: Cut,
  cuts: Cut[],
  stiffness: number,
  penalties: number[],
): Proposal {
  const size = centre.at.length;
  const count = centre.values.length;
  const stepUnit = 1 / Math.sqrt(stiffness);
  const only = (index: number, entry: number) => {
    const normal = new Array<number>(size + count).fill(0);
    normal[index] = entry;
    return normal;
  };

  const planes = cuts.flatMap(({ at, values, slopes }) => {
    const back = centre.at.map((here, axis) => here - at[axis]);
    return slopes.map((slope, which) => {
      const error = Math.abs(centre.values[which] - values[which] - dotOf(slope, back));
      return { which, slope, below: Math.max(error, DISTRUST * dotOf(back, back)) };
    });
  });
  // The cost's unknown is its change; a shortfall's is its size, if it is above 0.
  const inequalities: Inequality[] = planes.map(({ which, slope, below }) => {
    const normal = only(size + which, -VALUE_UNIT);
    for (let axis = 0; axis < size; axis++) normal[axis] = slope[axis] * stepUnit;
    return { normal, limit: below - (which === 0 ? 0 : centre.values[which]) };
  });
  for (let which = 1; which < count; which++) {
    inequalities.push({ normal: only(size + which, -1), limit: 0 });
  }
  centre.at.forEach((here, axis) => {
    inequalities.push(
      { normal: only(axis, stepUnit), limit: Math.min(LONGEST_STEP, 1 - here) },
      { normal: only(axis, -stepUnit), limit: Math.min(LONGEST_STEP, here) },
    );
  });

  const target = [...centre.at.map(() => 0), ...penalties.map((each) => -VALUE_UNIT * each)];
  const { point, multipliers } = nearestWithin(target, inequalities);
  const step = point.slice(0, size).map((entry) => entry * stepUnit);
  const expected = centre.values.map(() => -Infinity);
  const prices = centre.values.map(() => 0);
  planes.forEach(({ which, slope, below }, i) => {
    expected[which] = Math.max(expected[which], centre.values[which] - below + dotOf(slope, step));
    prices[which] += multipliers[i];
  });
  return { step, expected, prices };
}
