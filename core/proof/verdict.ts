import type { Proof, Verdict } from '../project/types.ts';

export type Claim = keyof Proof;

export const CLAIMS: Claim[] = ['reachable', 'singularityFree'];

/** The work allowed for each claim. */
export const DEFAULT_BUDGET = 1_000_000;

export const CLAIM_LABELS: Record<Claim, string> = {
  reachable: 'Reachable',
  singularityFree: 'Free of singularities',
};

/** Refuted if either claim is, and proved if both are. */
export function verdictOf(proof: Proof): Verdict['verdict'] {
  const verdicts = CLAIMS.map((claim) => proof[claim].verdict);
  if (verdicts.includes('refuted')) return 'refuted';
  return verdicts.includes('undecided') ? 'undecided' : 'proved';
}

export function describeVerdict({ verdict, share }: Verdict): string {
  if (!share) return verdict;
  // Rounded down, so that it claims no more than was shown.
  return `${verdict}, ${Math.min(9999, Math.floor(share * 1e4)) / 100}% proved`;
}

export function describeProof(proof: Proof): string[] {
  return CLAIMS.map((claim) => `${CLAIM_LABELS[claim]}: ${describeVerdict(proof[claim])}`);
}
