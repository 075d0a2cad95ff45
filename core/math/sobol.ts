/** Sobol points in up to six dimensions, with Matoušek's (1998) random linear scramble. */
import { Random } from './random.ts';

/** Of Joe and Kuo (2008): each primitive polynomial's inner coefficients, and its first numbers. */
const GENERATORS = [
  { inner: 0, first: [1] },
  { inner: 1, first: [1, 3] },
  { inner: 1, first: [1, 3, 1] },
  { inner: 2, first: [1, 1, 1] },
  { inner: 1, first: [1, 1, 3, 3] },
];

/** Digits are kept to 30 bits, which the engine holds as small integers. */
export const SOBOL_BITS = 30;

function directionNumbers(dimension: number): number[] {
  const top = (bit: number) => 1 << (SOBOL_BITS - 1 - bit);
  if (dimension === 0) return Array.from({ length: SOBOL_BITS }, (_, bit) => top(bit));
  const { inner, first } = GENERATORS[dimension - 1];
  const degree = first.length;
  const numbers = first.map((odd, bit) => odd * top(bit));
  for (let bit = degree; bit < SOBOL_BITS; bit++) {
    let next = numbers[bit - degree] ^ (numbers[bit - degree] >> degree);
    for (let k = 1; k < degree; k++) if ((inner >> (degree - 1 - k)) & 1) next ^= numbers[bit - k];
    numbers.push(next);
  }
  return numbers;
}

/** Lets each digit disturb the finer ones, which keeps every stratification that the points have. */
function scramble(numbers: number[], random: Random): Int32Array {
  const spill = numbers.map((_, bit) => (1 << bit) | (random.word() & ((1 << bit) - 1)));
  return Int32Array.from(numbers, (number) =>
    spill.reduce((total, digits, bit) => ((number >> bit) & 1 ? total ^ digits : total), 0),
  );
}

const MOST_CACHED = 64;
const sequences = new Map<number, Int32Array[]>();

/** The scrambled direction numbers of each dimension. */
export function sobolDirections(seed: number): Int32Array[] {
  let directions = sequences.get(seed);
  if (!directions) {
    const random = new Random(seed);
    directions = [0, 1, 2, 3, 4, 5].map((axis) => scramble(directionNumbers(axis), random));
    if (sequences.size >= MOST_CACHED) sequences.clear();
    sequences.set(seed, directions);
  }
  return directions;
}

/** One coordinate's digits for points `first` onwards, in Gray code order. */
export function sobolDigits(
  directions: Int32Array,
  first: number,
  count: number,
  digits: Int32Array = new Int32Array(count),
): Int32Array {
  let current = 0;
  for (let gray = first ^ (first >> 1), bit = 0; gray > 0; gray >>= 1, bit++) {
    if (gray & 1) current ^= directions[bit];
  }
  for (let i = 0; i < count; i++) {
    digits[i] = current;
    const next = first + i + 1;
    current ^= directions[31 - Math.clz32(next & -next)];
  }
  return digits;
}

/** The first `count` points of the unit cube. */
export function sobolPoints(dimensions: number, count: number, seed: number): number[][] {
  const axes = sobolDirections(seed).slice(0, dimensions);
  const columns = axes.map((directions) => sobolDigits(directions, 0, count));
  return Array.from({ length: count }, (_, i) => columns.map((axis) => axis[i] / 2 ** SOBOL_BITS));
}
