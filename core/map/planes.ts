/**
 * Within a cell, taken as the cube from -1 to 1, each limit is trapped between two parallel planes:
 * low + slope · u ≤ slack ≤ high + slope · u. Cutting cells by them closes the gap between the
 * bounds on a volume as the square of their size, where counting whole cells would be linear.
 */

/** A pair of planes is five numbers: three slopes, and then these. */
export const LOW = 3;
export const HIGH = 4;
export const PAIR = 5;
/** A cell that more limits cut keeps none of their planes, which bounds its memory. */
export const MOST_PAIRS = 12;

/** Covers the rounding of the arithmetic here, on slopes whose sizes add up to 1. */
const ROUNDING = 1e-8;
/** A smaller slope is moved into the offsets, because the share divides by it. */
const LEAST_SLOPE = 1e-3;
/** Limits this nearly parallel are taken as one, so that what both cut off is counted once. */
const PARALLEL = 0.02;

/** An offset that leaves all of the cube. */
const CLEAR = 2;

/** Adds a limit to a cell's pairs. A plane that is not to cut anything lies at infinity. */
export function addPair(pairs: number[], form: ArrayLike<number>): void {
  const size = Math.abs(form[0]) + Math.abs(form[1]) + Math.abs(form[2]);
  const pair = [0, 0, 0, form[LOW] === Infinity ? CLEAR : -CLEAR, CLEAR];
  if (size > 0 && size < Infinity && form[LOW] > -Infinity && form[HIGH] > -Infinity) {
    let spare = ROUNDING;
    for (let axis = 0; axis < 3; axis++) {
      const slope = form[axis] / size;
      if (Math.abs(slope) < LEAST_SLOPE) spare += Math.abs(slope);
      else pair[axis] = slope;
    }
    pair[LOW] = Math.min(CLEAR, form[LOW] / size - spare);
    pair[HIGH] = Math.min(CLEAR, form[HIGH] / size + spare);
  }
  if (pair[LOW] > 1 && pair[HIGH] > 1) return;
  for (let at = 0; at < pairs.length; at += PAIR) {
    let apart = 0;
    for (let axis = 0; axis < 3; axis++) apart += Math.abs(pairs[at + axis] - pair[axis]);
    if (apart > PARALLEL) continue;
    pairs[at + LOW] = Math.min(pairs[at + LOW], pair[LOW] - apart);
    pairs[at + HIGH] = Math.min(pairs[at + HIGH], pair[HIGH] + apart);
    return;
  }
  pairs.push(...pair);
}

const ramp = (x: number, power: number) => (x <= 0 ? 0 : power === 3 ? x * x * x : x ** power);

/** The share of the cube where offset + slope · u ≥ 0: a sum over its corners. */
export function shareAbove(pairs: ArrayLike<number>, at: number, offset: number): number {
  let [count, reach, divisor] = [0, 0, 1];
  for (let axis = 0; axis < 3; axis++) {
    const size = Math.abs(pairs[at + axis]);
    if (size === 0) continue;
    reach += size;
    divisor *= 2 * size * ++count;
  }
  if (offset >= reach) return 1;
  if (offset <= -reach) return 0;
  let total = 0;
  corners: for (let corner = 0; corner < 8; corner++) {
    let [height, sign] = [offset + reach, 1];
    for (let axis = 0; axis < 3; axis++) {
      if (!((corner >> axis) & 1)) continue;
      if (pairs[at + axis] === 0) continue corners;
      height -= 2 * Math.abs(pairs[at + axis]);
      sign = -sign;
    }
    total += sign * ramp(height, count);
  }
  return total / divisor;
}

/** Bounds on the reachable share of a cell. */
export function sharesOf(pairs: number[]): [number, number] {
  let [least, most] = [1, 1];
  for (let at = 0; at < pairs.length; at += PAIR) {
    least -= 1 - shareAbove(pairs, at, pairs[at + LOW]) + ROUNDING;
    const left = shareAbove(pairs, at, pairs[at + HIGH]);
    most = Math.min(most, left === 0 ? 0 : Math.max(0, left) + ROUNDING);
  }
  return [Math.max(0, least), most];
}

/** Each is three numbers a, b, c, and leaves what has a·s + b·t + c ≥ 0 of the square from -1 to 1. */
export interface Lines {
  lines: Float64Array;
  length: number;
}

const SQUARE = [-1, -1, 1, -1, 1, 1, -1, 1];
/** Each line adds one corner at most. */
const POLYGONS = [0, 1].map(() => new Float64Array(SQUARE.length + 8 * MOST_PAIRS));

export function anyLeft({ lines, length }: Lines): boolean {
  let holdsCentre = true;
  for (let at = 0; at < length; at += 3) {
    if (lines[at + 2] + Math.abs(lines[at]) + Math.abs(lines[at + 1]) < 0) return false;
    holdsCentre &&= lines[at + 2] >= 0;
  }
  if (holdsCentre) return true;

  POLYGONS[0].set(SQUARE);
  let size = SQUARE.length;
  for (let at = 0; at < length && size > 0; at += 3) {
    const polygon = POLYGONS[at % 2];
    const kept = POLYGONS[1 - (at % 2)];
    let count = 0;
    for (let i = 0; i < size; i += 2) {
      const j = (i + 2) % size;
      const here = lines[at] * polygon[i] + lines[at + 1] * polygon[i + 1] + lines[at + 2];
      const next = lines[at] * polygon[j] + lines[at + 1] * polygon[j + 1] + lines[at + 2];
      if (here >= 0) for (let k = 0; k < 2; k++) kept[count++] = polygon[i + k];
      if (here >= 0 === next >= 0) continue;
      const share = here / (here - next);
      for (let k = 0; k < 2; k++)
        kept[count++] = polygon[i + k] * (1 - share) + polygon[j + k] * share;
    }
    size = count;
  }
  return size > 0;
}

export function allLeft({ lines, length }: Lines): boolean {
  for (let at = 0; at < length; at += 3) {
    if (lines[at + 2] < Math.abs(lines[at]) + Math.abs(lines[at + 1])) return false;
  }
  return true;
}
