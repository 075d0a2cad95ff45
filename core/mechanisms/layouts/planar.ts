import {
  branches,
  branchOf,
  heading,
  homeYaw,
  length,
  polar,
  rodLength,
  strutLengths,
  type Layout,
} from './layout.ts';

/** Gosselin's order of the corners. */
const BEARINGS = [210, 330, 90];

const RADII = {
  rb: length('Base radius', 300, 'From the centre to each base hinge.'),
  rp: length('Platform radius', 80, 'From the centre to each platform hinge.'),
};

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
    ...branches('Elbow', 'Which way the leg bends: +1 or -1.'),
  },
  home: { yaw: 'turn' },
  legs: () =>
    BEARINGS.map((bearing, i) => ({
      type: 'RRR',
      ...corners(bearing),
      proximal: 'l1',
      distal: 'l2',
      branch: branchOf(i),
    })),
};

export const PLANAR_RPR: Layout = {
  id: 'planar-3rpr',
  label: 'Planar 3-RPR',
  description: 'Three telescoping struts in one plane.',
  family: 'planar',
  parameters: {
    ...RADII,
    ...strutLengths(190, 360),
    turn: homeYaw(45),
  },
  home: { yaw: 'turn' },
  legs: () =>
    BEARINGS.map((bearing) => ({ type: 'RPR', ...corners(bearing), min: 'lmin', max: 'lmax' })),
};

export const PLANAR_PRR: Layout = {
  id: 'planar-3prr',
  label: 'Planar 3-PRR',
  description: 'Three sliders on the sides of a triangle, each with a rod to the platform.',
  family: 'planar',
  parameters: {
    rb: length('Rail distance', 200, 'From the centre to the middle of each rail.'),
    rp: RADII.rp,
    rod: rodLength(220),
    stroke: length('Stroke', 600, 'Of a slider, half each side of the middle of its rail.'),
    turn: homeYaw(20),
    ...branches('Slider', '+1 if the slider pushes its rod counter-clockwise, -1 if it pulls.'),
  },
  home: { yaw: 'turn' },
  legs: () =>
    BEARINGS.map((bearing, i) => ({
      type: 'PRR',
      ...corners(bearing),
      direction: heading(bearing + 90),
      rod: 'rod',
      branch: branchOf(i),
      min: '-stroke/2',
      max: 'stroke/2',
    })),
};

export const PLANAR_RRP: Layout = {
  id: 'planar-3rrp',
  label: 'Planar 3-RRP',
  description: 'Three cranks, whose pins slide along the arms of a star-shaped platform.',
  family: 'planar',
  parameters: {
    rb: RADII.rb,
    rp: length('Hub radius', 60, 'From the centre of the platform to the root of each arm.'),
    crank: length('Crank', 140, 'From the motor to the pin.'),
    arm: length('Arm', 220, 'How far a pin can slide outwards from the hub.'),
    turn: homeYaw(12),
    ...branches('Crank', '+1 if the crank points inwards along its arm, -1 if outwards.'),
  },
  home: { yaw: 'turn' },
  legs: () =>
    BEARINGS.map((bearing, i) => ({
      type: 'RRP',
      ...corners(bearing),
      proximal: 'crank',
      platformDirection: heading(bearing - 180),
      branch: branchOf(i),
      limits: [null, null, [0, 'arm']],
    })),
};

const ALIGNERS = [
  { at: ['-dx', 'dy'], direction: [1, 0], platformDirection: [0, 1] },
  { at: ['-dx', '-dy'], direction: [1, 0], platformDirection: [0, 1] },
  { at: ['dx', 0], direction: [0, 1], platformDirection: [1, 0] },
];

export const ALIGNMENT_STAGE: Layout = {
  id: 'planar-3prp',
  label: 'Alignment stage (3-PRP)',
  description: 'Two sliders along x and one along y, each under a pivot and a free cross slide.',
  family: 'planar',
  parameters: {
    dx: length(
      'Offset in x',
      100,
      'From the centre to the x sliders, and to the y slider opposite.',
    ),
    dy: length('Offset in y', 120, 'Half the distance between the rails of the two x sliders.'),
    stroke: length('Stroke', 100, 'Of a driven slider, half each side of home.'),
    slide: length('Cross slide', 100, 'The travel of a free slide, half each side of home.'),
  },
  home: {},
  legs: () =>
    ALIGNERS.map(({ at, ...rails }) => ({
      type: 'PRP',
      base: at,
      platform: at,
      ...rails,
      min: '-stroke/2',
      max: 'stroke/2',
      limits: [null, null, ['-slide/2', 'slide/2']],
    })),
};
