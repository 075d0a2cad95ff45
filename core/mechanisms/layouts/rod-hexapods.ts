/** Hexapods whose motors stay on the base and push rods of fixed length. */
import {
  halfAngle,
  pairedJoints,
  platformRadius,
  STRUT_PARAMETERS,
  symmetricLegs,
} from './hexapod-pairs.ts';
import {
  angle,
  beside,
  heading,
  homeHeight,
  length,
  polar,
  rodLength,
  type Layout,
} from './layout.ts';

export const SERVO_HEXAPOD: Layout = {
  id: 'servo-hexapod',
  label: 'Servo hexapod',
  description: 'Six cranks on radial shafts, in pairs that point away from each other.',
  family: 'hexapod',
  parameters: {
    rb: length('Base radius', 90, 'From the centre to the plane in which a pair of cranks turns.'),
    db: length('Shaft offset', 25, 'Half the distance between the two shafts of a pair.'),
    rp: platformRadius(75),
    ap: halfAngle('Platform half-angle', 12),
    crank: length('Crank', 35, 'From the shaft to the rod end.'),
    rod: rodLength(150),
    h: length('Home height', 140, 'Of the platform origin above the shafts, at home.'),
    qmin: angle('Crank lowest', -70, [-180, 0], 'From level; upwards is positive on every servo.'),
    qmax: angle('Crank highest', 70, [0, 180], 'From level; upwards is positive on every servo.'),
    ...STRUT_PARAMETERS,
  },
  home: { z: 'h' },
  legs: (has) =>
    symmetricLegs(has, ({ bearing, side }, platformZ) => {
      const outwards = side === '+' ? bearing + 90 : bearing - 90;
      return {
        type: 'RUS',
        base: [...beside(bearing, 'rb', side, 'db'), 0],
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
    rp: platformRadius(120),
    ab: angle('Rail half-angle', 10, [0, 60], 'Half the angle between the two rails of a pair.'),
    ap: halfAngle('Platform half-angle', 15),
    rod: rodLength(380),
    stroke: length('Stroke', 300, 'How far a slider rises from the base.'),
    h: homeHeight(450),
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

export const ROTOBOT: Layout = {
  id: 'rotobot',
  label: 'Rotobot',
  description: 'Six sliders on one circular track, so that the platform can turn without end.',
  family: 'hexapod',
  parameters: {
    rb: length('Track radius', 500, 'From the centre to the joints on the sliders.'),
    rp: platformRadius(400),
    rod: rodLength(433),
    h: homeHeight(330),
    gap: angle('Slider gap', 10, [0, 50], 'The least angle between neighbours on the track.'),
    ...STRUT_PARAMETERS,
  },
  home: { z: 'h' },
  legs: (has) =>
    symmetricLegs(has, ({ bearing, side }, platformZ) => ({
      type: 'RUS',
      base: [0, 0, 0],
      axis: [0, 0, 1],
      zero: [1, 0, 0],
      crank: 'rb',
      rod: 'rod',
      platform: [...polar('rp', bearing + 90), platformZ],
      branch: side === '-' ? 1 : -1,
      track: 'ring',
      trackGap: 'gap',
    })),
};
