/** Where along a line some quantity first falls below zero, however briefly. */
import { SLACK_ROUNDING } from '../analysis/pose.ts';

/** The quantities at each distance, in turn. The reader may stop early. */
export type Sampler = (distances: number[]) => Iterable<ArrayLike<number>>;

export interface Scan {
  /** Along the whole line. They grow, so that any scale of stroke suits. */
  steps: number;
  /** Into which a stretch that needs a closer look is cut; 3 or more. */
  parts: number;
  /** As a share of the line. */
  resolution: number;
}

/** The last distance that is clear, and the first that is not. */
export type Breach = [number, number];

/** A dip shallower than this is rounding. */
const NOISE = 1e-10;
/** Neither a V nor a parabola falls below its lowest sample by so many times its rise to the next. */
const DEEPEST = 4;

function isClear(row: ArrayLike<number>): boolean {
  for (let i = 0; i < row.length; i++) if (!(row[i] >= -SLACK_ROUNDING)) return false;
  return true;
}

/** Whether some quantity turns round at the middle sample, near enough to zero to touch it. */
function mayDip([before, at, after]: ArrayLike<number>[]): boolean {
  for (let i = 0; i < at.length; i++) {
    const rise = Math.max(before[i], after[i]) - at[i];
    const isLowest = at[i] < before[i] && at[i] <= after[i];
    if (isLowest && rise > NOISE && at[i] < DEEPEST * rise) return true;
  }
  return false;
}

/**
 * Each quantity is watched by itself, and wherever one dips between samples the dip is followed to
 * its bottom. So a gap is found even if it is far thinner than a step.
 */
export function firstBreach(sample: Sampler, length: number, scan: Scan): Breach | null {
  const { steps, parts, resolution } = scan;
  const isNarrow = (from: number, to: number) => to - from <= resolution * length;

  function within(from: number, to: number): Breach | null {
    if (isNarrow(from, to)) return null;
    const inner = Array.from({ length: parts }, (_, i) => from + ((to - from) * i) / parts);
    return among([...inner, to]);
  }

  function among(distances: number[]): Breach | null {
    const rows: ArrayLike<number>[] = [];
    for (const row of sample(distances)) {
      const i = rows.push(row) - 1;
      const [earlier, last, here] = [i - 2, i - 1, i].map((k) => distances[Math.max(0, k)]);
      const inDip = i >= 2 && mayDip(rows.slice(-3)) && within(earlier, here);
      if (inDip) return inDip;
      if (!isClear(row)) return within(last, here) ?? [last, here];
    }
    return null;
  }

  return among(Array.from({ length: steps + 1 }, (_, i) => length * (i / steps) ** 2));
}
