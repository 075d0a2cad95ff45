import type { Pose } from '../project/types.ts';

export const VERDICTS = ['proved', 'refuted', 'undecided'] as const;

export interface Verdict {
  verdict: (typeof VERDICTS)[number];
  /** If refuted: a pose of the task that is out of reach, or singular. */
  witness?: Pose;
  /** If undecided: the share of the task that was proved, from 0 to 1. */
  share?: number;
  /** If undecided: why. */
  reason?: string;
}

export interface Proof {
  reachable: Verdict;
  /** Of parallel singularities, wherever the legs close, whatever their limits. */
  singularityFree: Verdict;
}

export type Claim = keyof Proof;

export const CLAIMS: Claim[] = ['reachable', 'singularityFree'];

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
