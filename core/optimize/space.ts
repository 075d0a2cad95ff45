/** Searches work in the unit cube. This maps its points to a design's parameters. */
import type { Candidate } from '../project/types.ts';
import type { Variable } from './study.ts';

export type Point = readonly number[];

/** Values are rounded to about a millionth of their range, so what is shown is what was tried. */
const DIGITS = 6;
const TENS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

function valueAt({ variation }: Variable, at: number): number {
  if (!Array.isArray(variation)) {
    const { choices } = variation;
    return choices[Math.min(choices.length - 1, Math.floor(at * choices.length))];
  }
  const [low, high] = variation;
  if (low === high) return low;
  const decimals = DIGITS - Math.floor(Math.log10(high - low));
  const exact = low + at * (high - low);
  // A power of ten up to this is exact, so the quotient is the double nearest to a short decimal.
  const rounded =
    decimals < 0 || decimals > 22 ? exact : Math.round(exact * TENS[decimals]) / TENS[decimals];
  return Math.min(high, Math.max(low, rounded));
}

export function valuesAt(variables: Variable[], point: Point): Record<string, number> {
  const values: Record<string, number> = {};
  variables.forEach((variable, i) => (values[variable.name] = valueAt(variable, point[i])));
  return values;
}

/** The step of a finite difference, as a share of a range. It goes towards the middle. */
export const nudgeAt = (at: number) => (at > 0.5 ? -1e-7 : 1e-7);

/** A design, and then the same with each continuous variable nudged in turn. */
export function nudgesAt(variables: Variable[], point: Point): Record<string, number>[] {
  const values = valuesAt(variables, point);
  const nudged = continuousAxes(variables).map((axis) => {
    const { name, variation } = variables[axis];
    const [low, high] = variation as [number, number];
    return { ...values, [name]: values[name] + nudgeAt(point[axis]) * (high - low) };
  });
  return [values, ...nudged];
}

/** The point nearest to a design. */
export function pointOf(variables: Variable[], values: Record<string, number>): Point {
  return variables.map(({ name, variation }) => {
    if (Array.isArray(variation)) {
      const [low, high] = variation;
      return Math.min(1, Math.max(0, (values[name] - low) / (high - low || 1)));
    }
    const distances = variation.choices.map((choice) => Math.abs(choice - values[name]));
    return (distances.indexOf(Math.min(...distances)) + 0.5) / distances.length;
  });
}

export function isContinuous({ variation }: Variable): boolean {
  return Array.isArray(variation) && variation[0] < variation[1];
}

export function continuousAxes(variables: Variable[]): number[] {
  return variables.flatMap((variable, axis) => (isContinuous(variable) ? [axis] : []));
}

/** Every design there is, if there are no more than `most`. */
export function everyPoint(variables: Variable[], most: number): Point[] | null {
  if (variables.some(isContinuous)) return null;
  const counts = variables.map(({ variation }) =>
    'choices' in variation ? variation.choices.length : 1,
  );
  if (counts.reduce((a, b) => a * b, 1) > most) return null;
  return counts.reduce<Point[]>(
    (points, count) =>
      points.flatMap((point) =>
        Array.from({ length: count }, (_, i) => [...point, (i + 0.5) / count]),
      ),
    [[]],
  );
}

/** A text that is equal for two points when they make the same choices. */
export function choicesAt(variables: Variable[], point: Point): string {
  return variables.map((each, i) => (isContinuous(each) ? '' : valueAt(each, point[i]))).join();
}

/** The point with one of its choices changed to the next larger or smaller, in every way. */
export function choicesBeside(variables: Variable[], point: Point): Point[] {
  return variables.flatMap((variable, axis) => {
    if (Array.isArray(variable.variation)) return [];
    const { choices } = variable.variation;
    const sorted = [...new Set(choices)].sort((a, b) => a - b);
    const rank = sorted.indexOf(valueAt(variable, point[axis]));
    return sorted
      .filter((_, other) => Math.abs(other - rank) === 1)
      .map((choice) => point.with(axis, (choices.indexOf(choice) + 0.5) / choices.length));
  });
}

/** A scatter lands about this near to the best choice of even a long list. */
const LONGEST_WALK = 6;

/** How many moves to a next choice a search may need in all. */
export function stepsAmongChoices(variables: Variable[]): number {
  const lengths = variables.map(({ variation }) =>
    Array.isArray(variation) ? 0 : Math.min(LONGEST_WALK, variation.choices.length - 1),
  );
  return lengths.reduce((a, b) => a + b, 0);
}

/** The largest difference in any variable, as a share of its range. Another choice counts as 1. */
export function separation(variables: Variable[], a: Point, b: Point): number {
  let largest = 0;
  variables.forEach((variable, i) => {
    const difference = isContinuous(variable)
      ? Math.abs(a[i] - b[i])
      : Number(valueAt(variable, a[i]) !== valueAt(variable, b[i]));
    largest = Math.max(largest, difference);
  });
  return largest;
}

const NEAR_BOUND = 1e-3;

export function boundsTouched(variables: Variable[], values: Record<string, number>) {
  const touched: Candidate['onBound'] = {};
  const point = pointOf(variables, values);
  variables.forEach((variable, i) => {
    if (!isContinuous(variable)) return;
    if (point[i] <= NEAR_BOUND) touched[variable.name] = 'min';
    if (point[i] >= 1 - NEAR_BOUND) touched[variable.name] = 'max';
  });
  return touched;
}
