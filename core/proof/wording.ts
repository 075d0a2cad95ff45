import { analysePose, describeBlockage } from '../analysis/pose.ts';
import { formatQuantity } from '../format.ts';
import { quantityOf } from '../project/coordinates.ts';
import type { AnyModel } from '../project/model.ts';
import type { Coordinate, Verdict } from '../project/types.ts';
import type { Claim } from './verdict.ts';

const PROVED: Record<Claim, string> = {
  reachable: 'Every pose of the task is within every limit.',
  singularityFree: 'No pose of the task at which the legs close is a parallel singularity.',
};

/** What a verdict means for this machine, a sentence at a time. */
export function explainVerdict(
  model: AnyModel,
  claim: Claim,
  { witness, reason }: Verdict,
): string[] {
  if (!witness) return [reason ?? PROVED[claim]];
  const { units } = model;
  const where = (Object.entries(witness) as [Coordinate, number][])
    .map(([name, value]) => `${name} ${formatQuantity(value, quantityOf(name), units, 6)}`)
    .join(', ');
  if (claim === 'singularityFree') return [`The actuators lose hold of the platform at ${where}.`];
  const { blockedBy } = analysePose(model, witness);
  return [
    `It cannot reach ${where}.`,
    ...blockedBy.map((each) => `${describeBlockage(each, units)}.`),
  ];
}
