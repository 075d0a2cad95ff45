/** Which limit is nearest to stopping the machine. */
import type { Recipe } from '../analysis/probe.ts';
import { min, plain, select, sub, type Scalar } from '../kernel/scalar.ts';
import { marginOf, type LegLimit, type MachineState } from '../mechanisms/machine.ts';

export interface Binding {
  /** Counted from 1. */
  leg: number;
  limit: string;
  otherLeg?: number;
}

export const MARGIN: Recipe = {
  id: 'margin alone',
  write: ({ state }) => ({ columns: [marginOf(state.limits)] }),
};

/** The index of the limit with the least slack. */
export function tightestOf(limits: readonly LegLimit[]): Scalar {
  let [index, least]: Scalar[] = [0, limits.at(0)?.slack ?? 0];
  limits.slice(1).forEach(({ slack }, i) => {
    // The first of two limits that coincide keeps its place, whatever the rounding.
    index = select(sub(sub(slack, least), -1e-9), index, i + 1);
    least = min(least, slack);
  });
  return index;
}

/** For a machine that was closed in plain numbers. */
export function bindingAt({ limits }: MachineState): Binding {
  const { leg, otherLeg, explain } = limits[plain(tightestOf(limits))];
  const other = otherLeg === undefined ? {} : { otherLeg: otherLeg + 1 };
  const { limit, quantity } = explain();
  // One slack serves both ends of a hinge's range.
  const name = quantity === 'angle' ? limit.replace(/m(in|ax)$/, 'min or max') : limit;
  return { leg: leg + 1, limit: name, ...other };
}

export function describeBinding({ leg, otherLeg, limit }: Binding): string {
  return otherLeg ? `legs ${leg} and ${otherLeg} ${limit}` : `leg ${leg} ${limit}`;
}
