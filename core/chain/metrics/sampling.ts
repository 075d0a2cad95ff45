/** Weighted means over the unit cube, of figures that need an arm's postures and so fit no kernel. */
import type { Effort } from '../../analysis/metrics/figures.ts';
import { COVERAGE_FACTOR, SCRAMBLES, type Estimate } from '../../analysis/integrals/integral.ts';
import { hash, Random } from '../../math/random.ts';
import { sumOf } from '../../math/rows.ts';
import { SOBOL_BITS, sobolDigits, sobolDirections } from '../../math/sobol.ts';

/** A sample here costs as much as about so many in a kernel. */
const COST = 2048;
const FIRST_SAMPLES = 256;

function placesOf(dimensions: number, seed: number, first: number, count: number): number[][] {
  const random = new Random(seed);
  const columns = sobolDirections(seed)
    .slice(0, dimensions)
    .map((directions) => {
      const shift = random.below(2 ** SOBOL_BITS);
      return sobolDigits(directions, first, count).map((digits) => digits ^ shift);
    });
  return Array.from({ length: count }, (_, i) => columns.map((axis) => axis[i] / 2 ** SOBOL_BITS));
}

/** Of the sums of all scrambles, with the error that their scatter shows. */
function ratioOf(above: number[], below: number[]): Estimate {
  const value = sumOf(above) / sumOf(below);
  const scatter = Math.hypot(...above.map((sum, i) => sum - value * below[i])) / sumOf(below);
  return { value, error: COVERAGE_FACTOR * scatter * Math.sqrt(SCRAMBLES / (SCRAMBLES - 1)) };
}

/** `terms` gives a weight and then weighted figures. Samples double until `isFine`, if the effort asks. */
export function sampleRatios(
  dimensions: number,
  terms: (place: number[]) => number[],
  { seed, tolerance, mostSamples }: Effort,
  isFine: (ratios: Estimate[]) => boolean,
): { ratios: Estimate[]; samples: number } {
  const sums = Array.from({ length: SCRAMBLES }, (): number[] => []);
  for (let points = 0; ;) {
    const count = points || FIRST_SAMPLES / SCRAMBLES;
    sums.forEach((own, scramble) => {
      for (const place of placesOf(dimensions, hash(seed, scramble), points, count)) {
        terms(place).forEach((term, i) => (own[i] = (own[i] ?? 0) + term));
      }
    });
    points += count;
    const [weights, ...figures] = sums[0].map((_, i) => sums.map((own) => own[i]));
    const ratios = figures.map((figure) => ratioOf(figure, weights));
    const samples = points * SCRAMBLES;
    const most = mostSamples / COST;
    // The first few may all agree by chance, and so show no error.
    const isDone = 2 * samples > most || (8 * samples >= most && isFine(ratios));
    if (!tolerance || isDone) return { ratios, samples };
  }
}
