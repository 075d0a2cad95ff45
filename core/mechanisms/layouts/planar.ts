import { angle, branch, length, polar, type Layout } from './layout.ts';

/** Gosselin's order of the corners. */
const BEARINGS = [210, 330, 90];

const RADII = {
  rb: length('Base radius', 300, 'From the centre to each base hinge.'),
  rp: length('Platform radius', 80, 'From the centre to each platform hinge.'),
};

const homeYaw = (value: number) =>
  angle('Home yaw', value, [-180, 180], 'How far the platform is turned at home.');

const corners = (bearing: number) => ({
  base: polar('rb', bearing),
  platform: polar('rp', bearing),
});

export const PLANAR_RRR: Layout = {
  id: 'planar-3rrr',
  label: 'Planar 3-RRR',
  description: 'Three motors on the base, each moving the platform through two links.',
  family: 'planar',
  parameters: {
    ...RADII,
    l1: length('Proximal link', 220, 'From the motor to the elbow.'),
    l2: length('Distal link', 200, 'From the elbow to the platform.'),
    turn: homeYaw(-30),
    b1: branch('Elbow 1'),
    b2: branch('Elbow 2'),
    b3: branch('Elbow 3'),
  },
  home: { yaw: 'turn' },
  legs: () =>
    BEARINGS.map((bearing, i) => ({
      type: 'RRR',
      ...corners(bearing),
      proximal: 'l1',
      distal: 'l2',
      branch: `b${i + 1}`,
    })),
};

export const PLANAR_RPR: Layout = {
  id: 'planar-3rpr',
  label: 'Planar 3-RPR',
  description: 'Three telescoping struts in one plane.',
  family: 'planar',
  parameters: {
    ...RADII,
    lmin: length('Strut retracted', 190, 'Between hinges, at its shortest.'),
    lmax: length('Strut extended', 360, 'Between hinges, at its longest.'),
    turn: homeYaw(45),
  },
  home: { yaw: 'turn' },
  legs: () =>
    BEARINGS.map((bearing) => ({ type: 'RPR', ...corners(bearing), min: 'lmin', max: 'lmax' })),
};
