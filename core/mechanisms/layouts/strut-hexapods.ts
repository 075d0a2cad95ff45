/** Hexapods on telescoping struts. They differ in how their joints are measured out. */
import {
  halfAngle,
  pairedJoints,
  platformRadius,
  STRUT_LIMITS,
  STRUT_PARAMETERS,
  symmetricLegs,
} from './hexapod-pairs.ts';
import { beside, homeHeight, length, polar, strutLengths, type Layout } from './layout.ts';

const BASE_RADIUS = length('Base radius', 300, 'From the centre to each base joint.');

const aboutMidStroke = (strut: number, stroke: number) => ({
  strut: length('Strut', strut, 'Between joint centres at home, which is at mid-stroke.'),
  stroke: length('Stroke', stroke, 'From retracted to extended.'),
});
const CENTRED_STROKE = { min: 'strut - stroke/2', max: 'strut + stroke/2' };

export const LINEAR_HEXAPOD: Layout = {
  id: 'linear-hexapod',
  label: 'Linear hexapod',
  description: 'Six telescoping struts in three mirrored pairs: the Gough-Stewart platform.',
  family: 'hexapod',
  parameters: {
    rb: BASE_RADIUS,
    rp: platformRadius(200),
    ab: halfAngle('Base half-angle', 12),
    ap: halfAngle('Platform half-angle', 12),
    h: homeHeight(370),
    ...strutLengths(330, 520),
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

export const OCTAHEDRAL_HEXAPOD: Layout = {
  id: 'octahedral-hexapod',
  label: 'Octahedral hexapod',
  description: 'Six struts that zigzag between two triangles, sharing their joints in pairs.',
  family: 'hexapod',
  parameters: {
    rb: BASE_RADIUS,
    rp: platformRadius(170),
    h: homeHeight(300),
    ...strutLengths(310, 490),
    ...STRUT_PARAMETERS,
  },
  home: { z: 'h' },
  legs: (has) =>
    symmetricLegs(has, ({ bearing, side }, platformZ) => ({
      type: 'UPS',
      base: [...polar('rb', `${bearing} ${side} 60`), 0],
      platform: [...polar('rp', bearing), platformZ],
      min: 'lmin',
      max: 'lmax',
    })),
};

export const CUBIC_HEXAPOD: Layout = {
  id: 'cubic-hexapod',
  label: 'Cubic hexapod',
  description:
    'Six struts along the edges of a cube stood on its corner, as in vibration isolators.',
  family: 'hexapod',
  parameters: {
    edge: length('Cube edge', 200, 'Each strut is centred on one edge of this cube.'),
    ...aboutMidStroke(160, 30),
    pivot: length('Pivot height', 0, 'Of the platform origin above the centre of the cube.'),
    ...STRUT_LIMITS,
  },
  home: { z: 'strut/sqrt(12) + pivot' },
  legs: (has) =>
    symmetricLegs(has, ({ bearing, side }) => {
      // An edge's middle lies edge/√2 from the axis, and the edge rises by 1/√3 of its length.
      const middle = bearing + (side === '+' ? 30 : -30);
      const end = (way: '+' | '-') => beside(middle, 'edge/sqrt(2)', way, 'strut/sqrt(6)');
      return {
        type: 'UPS',
        base: [...end(side), 0],
        platform: [...end(side === '+' ? '-' : '+'), 'strut/sqrt(12) - pivot'],
        ...CENTRED_STROKE,
      };
    }),
};

/** From the centre to the base's long sides, and to the platform's short sides, above them. */
const TO_BASE_SIDE = '(baseLong + 2*baseShort)/sqrt(12)';
const TO_TOP_SIDE = '(2*topLong + topShort)/sqrt(12)';
const STRUT_RUN_SQUARED = `(${TO_BASE_SIDE} - ${TO_TOP_SIDE})^2 + (baseLong - topShort)^2/4`;

export const MOTION_BASE: Layout = {
  id: 'motion-base',
  label: 'Motion base',
  description: 'A simulator hexapod, given by the sides of its frames and turning about the seat.',
  family: 'hexapod',
  parameters: {
    baseLong: length('Base, long side', 1100, 'Between base joints of different pairs.'),
    baseShort: length('Base, short side', 160, 'Between the two base joints of a pair.'),
    topLong: length('Top, long side', 800, 'Between platform joints of different pairs.'),
    topShort: length('Top, short side', 120, 'Between the two platform joints of a pair.'),
    ...aboutMidStroke(850, 300),
    seat: length(
      'Seat height',
      250,
      'Of the point that it turns about, above the platform joints.',
    ),
    ...STRUT_LIMITS,
  },
  home: { z: `seat + sqrt(strut^2 - (${STRUT_RUN_SQUARED}))` },
  legs: (has) =>
    symmetricLegs(has, ({ bearing, side }) => ({
      type: 'UPS',
      base: [...beside(bearing, TO_BASE_SIDE, side, 'baseLong/2'), 0],
      platform: [...beside(bearing, TO_TOP_SIDE, side, 'topShort/2'), '-seat'],
      ...CENTRED_STROKE,
    })),
};
