/** Spherical 3-RRR wrists. They differ in where their motor and platform axes point. */
import type { Formula, LegSpec } from '../../project/types.ts';
import {
  angle,
  branches,
  branchOf,
  heading,
  homeYaw,
  polar,
  THIRDS,
  type Layout,
} from './layout.ts';

const arcs = (proximal: number, distal: number) => ({
  a1: angle('Proximal arc', proximal, [20, 120], 'From the motor axis to the middle axis.'),
  a2: angle('Distal arc', distal, [20, 120], 'From the middle axis to the platform axis.'),
});

const ELBOW = 'Which way the leg bends: +1 or -1.';

type Axes = Record<'base' | 'platform' | 'zero', Formula[]>;

function wristLegs(axesAt: (bearing: number) => Axes): LegSpec[] {
  return THIRDS.map((bearing, i) => ({
    type: 'RRR',
    ...axesAt(bearing),
    proximal: 'a1',
    distal: 'a2',
    branch: branchOf(i),
  }));
}

const level = (bearing: number) => [...heading(bearing), 0];

export const COPLANAR_WRIST: Layout = {
  id: 'coplanar-wrist',
  label: 'Coplanar wrist',
  description: "Gosselin's wrist: the motor axes lie in one plane, and so do the platform's.",
  family: 'spherical',
  parameters: { ...arcs(60, 80), turn: homeYaw(75), ...branches('Elbow', ELBOW) },
  home: { yaw: 'turn' },
  legs: () =>
    wristLegs((bearing) => ({
      base: level(bearing),
      platform: level(bearing),
      zero: level(bearing + 90),
    })),
};

export const COAXIAL_WRIST: Layout = {
  id: 'coaxial-wrist',
  label: 'Coaxial wrist',
  description: 'Three motors on one upright axis, about which the platform can turn without end.',
  family: 'spherical',
  parameters: { ...arcs(50, 90), ...branches('Elbow', ELBOW, -1) },
  home: {},
  legs: () =>
    wristLegs((bearing) => ({
      base: [0, 0, -1],
      platform: level(bearing + 90),
      zero: level(bearing),
    })),
};

/** Three axes this far from a fourth, and evenly spaced about it, are at right angles. */
const ORTHOGONAL = 54.7356;

export const AGILE_EYE: Layout = {
  id: 'agile-eye',
  label: 'Agile Eye',
  description:
    'Motor and platform axes on two cones. With right angles throughout, it is isotropic.',
  family: 'spherical',
  parameters: {
    ...arcs(90, 90),
    gamma: angle('Motor cone', ORTHOGONAL, [0, 90], 'From straight down to each motor axis.'),
    beta: angle('Platform cone', ORTHOGONAL, [10, 90], "From the platform's z to each hinge axis."),
    turn: homeYaw(60),
    ...branches('Elbow', ELBOW),
  },
  home: { yaw: 'turn' },
  legs: () =>
    wristLegs((bearing) => ({
      base: [...polar('sin(gamma)', bearing), '-cos(gamma)'],
      platform: [...polar('sin(beta)', bearing), 'cos(beta)'],
      zero: level(bearing + 90),
    })),
};
