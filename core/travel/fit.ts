/** Grows a shape of poses until it meets a limit or a singularity. */
import { lattice, poseAt, type Place } from '../analysis/places.ts';
import { analysePose, SLACK_ROUNDING } from '../analysis/pose.ts';
import type { Probe } from '../analysis/probe.ts';
import { lowestOver, type Aspects } from '../analysis/extremes/worst-case.ts';
import { neg } from '../kernel/scalar.ts';
import type { Region } from '../project/model.ts';
import { resolveTask } from '../project/resolve/box.ts';
import type { Pose, TaskSpec } from '../project/types.ts';
import { stopsOf, type Stop } from './axes.ts';

export interface Shape {
  /** The task of those sizes. */
  task(sizes: number[]): TaskSpec;
  /** For each size, a value that cannot be exceeded. */
  bounds: number[];
  /** The power of each size in the shape's volume. */
  powers: number[];
}

export interface Fit {
  sizes: number[];
  task: TaskSpec;
  /** What a slightly larger one would meet. Both are empty if it has reached its bounds. */
  stops: Stop[];
  singular: boolean;
  witness: Pose | null;
}

const ASPECTS: Aspects<'margin' | 'determinant' | 'negatedDeterminant' | 'dexterity'> = {
  id: 'fit',
  terms: {
    margin: ({ state }) => state.limits.map((limit) => limit.slack),
    determinant: ({ conditioning }) => [conditioning().determinant],
    negatedDeterminant: ({ conditioning }) => [neg(conditioning().determinant)],
    // A positioner's is 0 whenever it is level, which is no singularity of its legs.
    dexterity: ({ machine, conditioning }) =>
      machine.positioner ? [] : [conditioning().dexterity],
  },
};

/** A descent gets at least this near to a singularity that is only touched, as the Agile Eye's are. */
const TOUCHING = 1e-5;

/** Sizes are rounded down to this many digits, so that what is shown is what was tried. */
const DIGITS = 4;
/** Shares of the bounds. A shape smaller than the least is no shape. */
const LEAST_SCALE = 1e-6;
const SCALE_PRECISION = 2e-5;
/** Enough to outgrow the rounding of the sizes. */
const SLIGHTLY_LARGER = 1.002;
/** After so many searches that each found a worse place, the scale is halved in on instead. */
const GUESSES = 8;
const RESHAPINGS = 4;
/** The most by which one size may outdo another, against their bounds, as a logarithm. */
const MOST_SKEW = Math.log(30);
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function roundedDown(size: number): number {
  const nearest = Number(size.toPrecision(DIGITS));
  const step = 10 ** (Math.floor(Math.log10(size)) + 1 - DIGITS);
  return nearest <= size ? nearest : Number((nearest - step).toPrecision(DIGITS));
}

/** The greatest of a function with one peak, over so many skews, by golden sections within sections. */
function bestSkews(count: number, worth: (skews: number[]) => number): number[] {
  if (count === 0) return [];
  const trial = (first: number) => {
    const skews = [first, ...bestSkews(count - 1, (rest) => worth([first, ...rest]))];
    return { first, skews, value: worth(skews) };
  };
  let [far, near] = [-MOST_SKEW, MOST_SKEW];
  let best = trial(far + GOLDEN * (near - far));
  while (Math.abs(near - far) > 0.02) {
    const other = trial(near + GOLDEN * (far - near));
    if (other.value > best.value) [near, best] = [best.first, other];
    else [far, near] = [near, other.first];
  }
  return best.skews;
}

class Fitter {
  private readonly probe: Probe;
  private readonly shape: Shape;
  /** Corners, the centres of edges and faces, and every worst place found so far. */
  private readonly suspects: Place[];

  constructor(probe: Probe, shape: Shape) {
    this.probe = probe;
    this.shape = shape;
    const dimensions = this.regionOf(shape.bounds).box.ranged.length;
    this.suspects = lattice(dimensions, dimensions > 3 ? [0, 1] : [0, 0.5, 1]);
  }

  private regionOf(sizes: number[]): Region {
    return resolveTask(this.shape.task(sizes), this.probe.model.machine, {}, []) as Region;
  }

  /** By a search, or by a quick look at the suspects. */
  judge(sizes: number[], search: boolean) {
    const region = this.regionOf(sizes);
    const found = lowestOver(this.probe, region, search ? null : this.suspects, ASPECTS);
    const { margin, determinant, negatedDeterminant, dexterity } = found;
    const blocked = !(margin.value >= -SLACK_ROUNDING);
    const isCrossed = determinant.value <= 0 && negatedDeterminant.value <= 0;
    const singular = !blocked && (isCrossed || dexterity.value < TOUCHING);
    const nearer = determinant.value > negatedDeterminant.value ? determinant : negatedDeterminant;
    const atSingularity = isCrossed ? nearer : dexterity;
    const places = (singular ? atSingularity : margin).places.slice(0, 6);
    this.suspects.push(...places);
    const witness = places.length > 0 ? poseAt(region.box, places[0]) : null;
    return { fits: !blocked && !singular, singular, witness };
  }

  /** The sizes at a scale of 1, where the first of them reaches its bound. */
  proportions(skews: number[]): number[] {
    const logarithms = [0, ...skews];
    const most = Math.max(...logarithms);
    return this.shape.bounds.map((bound, i) => bound * Math.exp(logarithms[i] - most));
  }

  /** The greatest scale up to `high` at which the suspects are clear. */
  guessScale(full: number[], high: number): number {
    const fits = (scale: number) =>
      this.judge(
        full.map((size) => size * scale),
        false,
      ).fits;
    if (fits(high)) return high;
    let low = 0;
    while (high - low > SCALE_PRECISION * high && high > LEAST_SCALE) {
      const middle = (low + high) / 2;
      if (fits(middle)) low = middle;
      else high = middle;
    }
    return low;
  }

  /** The greatest sizes in these proportions that a search finds clear, or null. */
  grow(full: number[]): number[] | null {
    let [low, high] = [0, 1];
    let best: number[] | null = null;
    for (let round = 0; high > LEAST_SCALE && high - low > 10 ** -DIGITS * high; round++) {
      const isGuess = round < GUESSES;
      const scale = isGuess ? this.guessScale(full, high) : (low + high) / 2;
      if (scale < LEAST_SCALE) break;
      const sizes = full.map((size) => roundedDown(size * scale));
      if (!this.judge(sizes, true).fits) high = scale;
      else if (isGuess) return sizes;
      else [low, best] = [scale, sizes];
    }
    return best;
  }
}

/** The shape of the greatest volume. Null if not even a tiny one fits. */
export function fitShape(probe: Probe, shape: Shape): Fit | null {
  const { bounds, powers } = shape;
  if (!bounds.every((bound) => bound > 0 && bound < Infinity)) return null;
  const fitter = new Fitter(probe, shape);
  const volume = (sizes: number[]) => sizes.reduce((all, size, i) => all * size ** powers[i], 1);
  const guessVolume = (skews: number[]) => {
    const full = fitter.proportions(skews);
    const scale = fitter.guessScale(full, 1);
    return volume(full.map((size) => size * scale));
  };

  let best: number[] | null = null;
  for (let round = 0; round < RESHAPINGS; round++) {
    const skews = bestSkews(bounds.length - 1, guessVolume);
    const hoped = guessVolume(skews);
    const sizes = fitter.grow(fitter.proportions(skews));
    if (sizes && (!best || volume(sizes) > volume(best))) best = sizes;
    // Where the search found worse places than were known, other proportions may now do better.
    if (!best || bounds.length === 1 || volume(best) > 0.99 * hoped) break;
  }
  if (!best) return null;

  const { fits, singular, witness } = fitter.judge(
    best.map((size) => size * SLIGHTLY_LARGER),
    true,
  );
  const stops = witness ? stopsOf(analysePose(probe.model, witness).blockedBy) : [];
  return { sizes: best, task: shape.task(best), stops, singular, witness: fits ? null : witness };
}
