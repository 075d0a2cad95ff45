import type { Run } from '../project/types.ts';
import { normalised } from './algorithms/pareto.ts';

/** The candidate of a front at which gaining in one objective starts to cost most in the others. */
export function kneeOf({ objectives, candidates }: Run): number | null {
  if (objectives.length < 2 || candidates.length < 3) return null;
  const signs = objectives.map(({ sense }) => (sense === 'maximize' ? -1 : 1));
  const costed = candidates.map((candidate) => ({
    costs: candidate.objectives.map((value, i) => signs[i] * (value ?? 0)),
  }));
  const totals = normalised(costed).map((costs) => costs.reduce((a, b) => a + b));
  const least = Math.min(...totals);
  // A front that is straight, or bends away from the ideal, has no knee.
  const ends = Math.min(totals[0], totals[totals.length - 1]);
  return least < ends - 0.1 ? totals.indexOf(least) : null;
}
