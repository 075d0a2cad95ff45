import {
  add,
  clamp,
  div,
  max,
  min,
  mul,
  plain,
  select,
  square,
  sub,
  TINY,
  type Scalar,
} from '../kernel/scalar.ts';
import { along, dot, minus, normSquared, scale, type Vector } from '../kernel/vector.ts';
import type { LegState, Strut } from './leg-type.ts';
import { AMPLE, type Limit } from './limits.ts';
import type { Leg, LegLimit } from './machine.ts';

interface Body {
  leg: number;
  strut: Strut;
  radius: Scalar | undefined;
  /** Its joint on the platform, in the platform frame, if it has one. */
  platform?: Vector;
}

/** Joints nearer than this share of the struts' radii are one joint, written with CAD's noise. */
const SAME_JOINT = 1e-3;

/** The squared distance between two segments. */
export function gapSquared(first: Strut, second: Strut): Scalar {
  const [u, v] = [minus(first.to, first.from), minus(second.to, second.from)];
  const w = minus(first.from, second.from);
  const [uu, vv] = [max(TINY, normSquared(u)), max(TINY, normSquared(v))];
  const [uv, uw, vw] = [dot(u, v), dot(u, w), dot(v, w)];
  // Start from the nearest point of the two lines, then project onto each segment in turn.
  const determinant = max(TINY, sub(mul(uu, vv), square(uv)));
  const onLine = clamp(div(sub(mul(uv, vw), mul(uw, vv)), determinant), 0, 1);
  const t = clamp(mul(add(mul(uv, onLine), vw), div(1, vv)), 0, 1);
  const s = clamp(mul(sub(mul(uv, t), uw), div(1, uu)), 0, 1);
  return normSquared(minus(along(w, u, s), scale(v, t)));
}

/** Struts that share no joint must stay further apart than the sum of their radii. */
function collisionLimit(first: Body, second: Body): Limit {
  const clearance = add(first.radius ?? 0, second.radius ?? 0);
  const gap = gapSquared(first.strut, second.strut);
  const slack = mul(sub(gap, square(clearance)), div(0.25, max(TINY, square(clearance))));

  let jointsApart: Scalar = 1 / TINY;
  if (first.platform && second.platform) {
    jointsApart = normSquared(minus(first.platform, second.platform));
  }
  if (first.strut.anchored && second.strut.anchored) {
    jointsApart = min(jointsApart, normSquared(minus(first.strut.from, second.strut.from)));
  }
  const isShared = sub(square(mul(SAME_JOINT, clearance)), jointsApart);
  const isExempt = max(isShared, sub(TINY, clearance));
  return {
    slack: select(isExempt, AMPLE, slack),
    loose: true,
    explain: () => {
      const shortfall = plain(clearance) - Math.sqrt(plain(gap));
      return { limit: 'collision', shortfall, quantity: 'length' };
    },
  };
}

/** Between the struts of different legs, and the cranks that have a radius. */
export function collisionLimits(legs: Leg[], states: LegState[]): LegLimit[] {
  const bodies: Body[] = [];
  states.forEach(({ strut, crank }, leg) => {
    const { radius, crankRadius, platform } = legs[leg].values as {
      radius?: Scalar;
      crankRadius?: Scalar;
      platform: Vector;
    };
    if (strut) bodies.push({ leg, strut, radius, platform });
    if (crank && crankRadius !== undefined) bodies.push({ leg, strut: crank, radius: crankRadius });
  });
  return bodies.flatMap((first) =>
    bodies
      .filter((second) => second.leg > first.leg && (first.radius ?? second.radius) !== undefined)
      .map((second) => ({
        ...collisionLimit(first, second),
        leg: first.leg,
        otherLeg: second.leg,
      })),
  );
}
