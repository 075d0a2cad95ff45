/**
 * Within a cell, taken as the cube from -1 to 1, each limit is trapped between two parallel planes:
 * low + slope · u ≤ slack ≤ high + slope · u. Cutting cells by them closes the gap between the
 * bounds on a volume as the square of their size, where counting whole cells would be linear.
 */

/** A pair of planes is five numbers: three slopes, and then these. */
export const LOW = 3;
export const HIGH = 4;
export const PAIR = 5;

/** Covers the rounding of the arithmetic here, on slopes whose sizes add up to 1. */
const ROUNDING = 1e-8;
/** A smaller slope is moved into the offsets, because the share divides by it. */
const LEAST_SLOPE = 1e-3;
/** Limits this nearly parallel are taken as one, so that what both cut off is counted once. */
const PARALLEL = 0.02;

/** Adds a limit to a cell's pairs. One with no form is all doubt. */
export function addPair(pairs: number[], form: ArrayLike<number>): void {
  const size = Math.abs(form[0]) + Math.abs(form[1]) + Math.abs(form[2]);
  const pair = [0, 0, 0, -1, 1];
  if (size > 0 && Number.isFinite(size + form[LOW] / size + form[HIGH] / size)) {
    let spare = ROUNDING;
    for (let axis = 0; axis < 3; axis++) {
      const slope = form[axis] / size;
      if (Math.abs(slope) < LEAST_SLOPE) spare += Math.abs(slope);
      else pair[axis] = slope;
    }
    pair[LOW] = form[LOW] / size - spare;
    pair[HIGH] = form[HIGH] / size + spare;
  }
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
    most = Math.min(most, shareAbove(pairs, at, pairs[at + HIGH]) + ROUNDING);
  }
  return [Math.max(0, least), most];
}

/** Whether any of the square from -1 to 1 has a·s + b·t + c ≥ 0 for all lines, given as a, b, c. */
export function anyLeft(lines: number[]): boolean {
  let holdsCentre = true;
  for (let at = 0; at < lines.length; at += 3) {
    if (lines[at + 2] + Math.abs(lines[at]) + Math.abs(lines[at + 1]) < 0) return false;
    holdsCentre &&= lines[at + 2] >= 0;
  }
  if (holdsCentre) return true;

  let polygon = [-1, -1, 1, -1, 1, 1, -1, 1];
  for (let at = 0; at < lines.length && polygon.length > 0; at += 3) {
    const kept: number[] = [];
    for (let i = 0; i < polygon.length; i += 2) {
      const j = (i + 2) % polygon.length;
      const here = lines[at] * polygon[i] + lines[at + 1] * polygon[i + 1] + lines[at + 2];
      const next = lines[at] * polygon[j] + lines[at + 1] * polygon[j + 1] + lines[at + 2];
      if (here >= 0) kept.push(polygon[i], polygon[i + 1]);
      if (here >= 0 === next >= 0) continue;
      const share = here / (here - next);
      for (let k = 0; k < 2; k++) kept.push(polygon[i + k] * (1 - share) + polygon[j + k] * share);
    }
    polygon = kept;
  }
  return polygon.length > 0;
}

/** Whether all of that square has. */
export function allLeft(lines: number[]): boolean {
  for (let at = 0; at < lines.length; at += 3) {
    if (lines[at + 2] < Math.abs(lines[at]) + Math.abs(lines[at + 1])) return false;
  }
  return true;
}
