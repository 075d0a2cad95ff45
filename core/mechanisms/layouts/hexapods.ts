import type { Formula, LegSpec } from '../../project/types.ts';
import { angle, givenFields, heading, ifGiven, length, polar, type Layout } from './layout.ts';

/** Three mirrored pairs, counter-clockwise from the x axis. */
const PLACES = [0, 120, 240].flatMap((bearing) =>
  (['-', '+'] as const).map((side) => ({ bearing, side })),
);

const BASE_RADIUS = 'From the centre to each base joint.';
const PLATFORM_RADIUS = 'From the centre to each platform joint.';
const HEIGHT = 'Of the platform origin above the base, at home.';
const HALF_ANGLE = 'Half the angle between the two joints of a pair; 0 joins them.';

const STRUT_PARAMETERS = {
  drop: ifGiven(length('Joint drop', 40, 'How far the platform joints lie below its origin.')),
  baseCone: ifGiven(angle('Base joint range', 30, [5, 90], 'Half-angle about the strut at home.')),
  platformCone: ifGiven(
    angle('Platform joint range', 30, [5, 90], 'Half-angle about the strut at home.'),
  ),
  radius: ifGiven(length('Strut radius', 10, 'For collisions between struts.')),
};

function symmetricLegs(
  has: (parameter: string) => boolean,
  leg: (place: (typeof PLACES)[number], platformZ: Formula) => LegSpec,
): LegSpec[] {
  const limits = givenFields(['baseCone', 'platformCone', 'radius'], has);
  return PLACES.map((place) => ({ ...leg(place, has('drop') ? '-drop' : 0), ...limits }));
}

function pairedJoints({ bearing, side }: (typeof PLACES)[number], platformZ: Formula) {
  return {
    base: [...polar('rb', `${bearing} ${side} (60 - ab)`), 0],
    platform: [...polar('rp', `${bearing} ${side} ap`), platformZ],
  };
}

export const LINEAR_HEXAPOD: Layout = {
  id: 'linear-hexapod',
  label: 'Linear hexapod',
  description: 'Six telescoping struts in three mirrored pairs: the Gough-Stewart platform.',
  family: 'hexapod',
  parameters: {
    rb: length('Base radius', 300, BASE_RADIUS),
    rp: length('Platform radius', 200, PLATFORM_RADIUS),
    ab: angle('Base half-angle', 12, [0, 60], HALF_ANGLE),
    ap: angle('Platform half-angle', 12, [0, 60], HALF_ANGLE),
    h: length('Home height', 370, HEIGHT),
    lmin: length('Strut retracted', 330, 'Between joint centres, at its shortest.'),
    lmax: length('Strut extended', 520, 'Between joint centres, at its longest.'),
    ...STRUT_PARAMETERS,
  },
  home: { z: 'h' },
  legs: (has) =>
    symmetricLegs(has, (place, platformZ) => ({
      type: 'UPS',
      ...pairedJoints(place, platformZ),
      min: 'lmin',
      max: 'lmax',
    })),
};

export const SERVO_HEXAPOD: Layout = {
  id: 'servo-hexapod',
  label: 'Servo hexapod',
  description: 'Six cranks on radial shafts, in pairs that point away from each other.',
  family: 'hexapod',
  parameters: {
    rb: length('Base radius', 90, 'From the centre to the plane in which a pair of cranks turns.'),
    db: length('Shaft offset', 25, 'Half the distance between the two shafts of a pair.'),
    rp: length('Platform radius', 75, PLATFORM_RADIUS),
    ap: angle('Platform half-angle', 12, [0, 60], HALF_ANGLE),
    crank: length('Crank', 35, 'From the shaft to the rod end.'),
    rod: length('Rod', 150, 'Between the centres of its two ends.'),
    h: length('Home height', 140, 'Of the platform origin above the shafts, at home.'),
    qmin: angle('Crank lowest', -70, [-180, 0], 'From level; upwards is positive on every servo.'),
    qmax: angle('Crank highest', 70, [0, 180], 'From level; upwards is positive on every servo.'),
    ...STRUT_PARAMETERS,
  },
  home: { z: 'h' },
  legs: (has) =>
    symmetricLegs(has, ({ bearing, side }, platformZ) => {
      const outwards = side === '+' ? bearing + 90 : bearing - 90;
      const [radial, offset] = [polar('rb', bearing), polar('db', outwards)];
      return {
        type: 'RUS',
        base: [`${radial[0]} + ${offset[0]}`, `${radial[1]} + ${offset[1]}`, 0],
        axis: [...heading(outwards - 90), 0],
        zero: [...heading(outwards), 0],
        crank: 'crank',
        rod: 'rod',
        platform: [...polar('rp', `${bearing} ${side} (60 - ap)`), platformZ],
        branch: 1,
        min: 'qmin',
        max: 'qmax',
      };
    }),
};

export const SLIDER_HEXAPOD: Layout = {
  id: 'slider-hexapod',
  label: 'Vertical sliders',
  description: 'Six rods of fixed length, carried by sliders on upright rails.',
  family: 'hexapod',
  parameters: {
    rb: length('Rail radius', 280, 'From the centre to each rail.'),
    rp: length('Platform radius', 120, PLATFORM_RADIUS),
    ab: angle('Rail half-angle', 10, [0, 60], 'Half the angle between the two rails of a pair.'),
    ap: angle('Platform half-angle', 15, [0, 60], HALF_ANGLE),
    rod: length('Rod', 380, 'Between the centres of its two ends.'),
    stroke: length('Stroke', 300, 'How far a slider rises from the base.'),
    h: length('Home height', 450, HEIGHT),
    ...STRUT_PARAMETERS,
  },
  home: { z: 'h' },
  legs: (has) =>
    symmetricLegs(has, (place, platformZ) => ({
      type: 'PUS',
      ...pairedJoints(place, platformZ),
      direction: [0, 0, 1],
      rod: 'rod',
      branch: 1,
      min: 0,
      max: 'stroke',
    })),
};
