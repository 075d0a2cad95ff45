import { cos, sin, sub } from '../kernel/scalar.ts';
import type { Range } from './fields.ts';
import type { LegState } from './leg-type.ts';
import { strokeLimits, turnLimits } from './limits.ts';
import type { LegLimit, Machine } from './machine.ts';

/** Bounds one actuator's value less another's, as where two arms on one axis must not meet. */
export interface Coupling {
  /** Counted from 0. */
  legs: readonly [number, number];
  revolute: boolean;
  range: Range;
}

export function couplingLimits({ couplings }: Machine, states: LegState[]): LegLimit[] {
  return couplings.flatMap(({ legs: [leg, otherLeg], revolute, range: [low, high] }) => {
    const lead = sub(states[leg].actuator, states[otherLeg].actuator);
    const limits = revolute
      ? turnLimits([cos(lead), sin(lead)], low, high, 'coupling.')
      : strokeLimits(lead, low, high, 'coupling.');
    return limits.map((limit) => ({ ...limit, leg, otherLeg }));
  });
}
