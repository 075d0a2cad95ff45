/** What hexapods made of three mirrored pairs of legs have in common. */
import type { Formula, LegSpec } from '../../project/types.ts';
import { angle, givenFields, ifGiven, length, polar, THIRDS } from './layout.ts';

/** Counter-clockwise from the x axis. */
const PLACES = THIRDS.flatMap((bearing) =>
  (['-', '+'] as const).map((side) => ({ bearing, side })),
);
type Place = (typeof PLACES)[number];

export const platformRadius = (value: number) =>
  length('Platform radius', value, 'From the centre to each platform joint.');

export const halfAngle = (label: string, value: number) =>
  angle(label, value, [0, 60], 'Half the angle between the two joints of a pair; 0 joins them.');

export const STRUT_LIMITS = {
  baseCone: ifGiven(angle('Base joint range', 30, [1, 90], 'Half-angle about the strut at home.')),
  platformCone: ifGiven(
    angle('Platform joint range', 30, [1, 90], 'Half-angle about the strut at home.'),
  ),
  radius: ifGiven(length('Strut radius', 10, 'For collisions between struts.')),
};

export const STRUT_PARAMETERS = {
  drop: ifGiven(length('Joint drop', 40, 'How far the platform joints lie below its origin.')),
  ...STRUT_LIMITS,
};

export function symmetricLegs(
  has: (parameter: string) => boolean,
  leg: (place: Place, platformZ: Formula) => LegSpec,
): LegSpec[] {
  const limits = givenFields(Object.keys(STRUT_LIMITS), has);
  return PLACES.map((place) => ({ ...leg(place, has('drop') ? '-drop' : 0), ...limits }));
}

export function pairedJoints({ bearing, side }: Place, platformZ: Formula) {
  return {
    base: [...polar('rb', `${bearing} ${side} (60 - ab)`), 0],
    platform: [...polar('rp', `${bearing} ${side} ap`), platformZ],
  };
}
