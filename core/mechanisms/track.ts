import {
  div,
  floor,
  greatest,
  min,
  mul,
  plain,
  select,
  sub,
  sum,
  type Scalar,
} from '../kernel/scalar.ts';
import { TURN } from '../math/angles.ts';
import type { LegState } from './leg-type.ts';
import type { Leg, LegLimit } from './machine.ts';

/** Sliders on one circular track keep their listed order, counter-clockwise (Bonev 2002, 4.4). */
export function trackLimits(legs: Leg[], states: LegState[]): LegLimit[] {
  const tracks = new Set(legs.map((leg) => leg.values.track));
  tracks.delete(undefined);
  return [...tracks].flatMap((track) => {
    const riders = legs.flatMap((leg, index) => (leg.values.track === track ? [index] : []));
    return riders.length < 2 ? [] : orderLimits(riders, legs, states);
  });
}

function orderLimits(riders: number[], legs: Leg[], states: LegState[]): LegLimit[] {
  const next = (i: number) => riders[(i + 1) % riders.length];
  const gaps = riders.map((leg, i) => {
    const difference = sub(states[next(i)].actuator, states[leg].actuator);
    return sub(difference, mul(TURN, floor(div(difference, TURN))));
  });
  // In order, the gaps add up to one turn. Otherwise the widest is really a small negative one.
  const isDisordered = sub(sum(gaps), 1.5 * TURN);
  const widest = greatest(gaps);
  return riders.map((leg, i) => {
    const hasPassed = min(isDisordered, sub(gaps[i], widest));
    const gap = select(hasPassed, sub(gaps[i], TURN), gaps[i]);
    const spare = sub(gap, (legs[leg].values.trackGap as Scalar | undefined) ?? 0);
    return {
      leg,
      otherLeg: next(i),
      slack: div(spare, Math.PI),
      explain: () => ({ limit: 'track', shortfall: -plain(spare), quantity: 'angle' }),
    };
  });
}
