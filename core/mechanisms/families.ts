import type { BoxSpec, Coordinate } from '../project/types.ts';
import type { LegType } from './leg-type.ts';
import { RPR } from './legs/planar/rpr.ts';
import { RRR } from './legs/planar/rrr.ts';
import { PUS } from './legs/pus.ts';
import { RUS } from './legs/rus.ts';
import { UPS } from './legs/ups.ts';

export interface Family {
  id: string;
  label: string;
  legCount: number;
  /** Lies in z = 0, so that its points have two coordinates. */
  flat: boolean;
  coordinates: Coordinate[];
  /** The same poses in the other set of angles. */
  tiltCoordinates?: Coordinate[];
  /** The Jacobian's columns, as indices into (vx, vy, vz, Lωx, Lωy, Lωz). */
  rates: number[];
  /** What is measured when a project names no workspace. */
  workspace: BoxSpec;
  legTypes: Record<string, LegType>;
}

const byName = (...types: LegType[]) => Object.fromEntries(types.map((type) => [type.name, type]));

export const FAMILIES: Record<string, Family> = {
  hexapod: {
    id: 'hexapod',
    label: 'Hexapod',
    legCount: 6,
    flat: false,
    coordinates: ['x', 'y', 'z', 'roll', 'pitch', 'yaw'],
    tiltCoordinates: ['x', 'y', 'z', 'azimuth', 'tilt', 'torsion'],
    rates: [0, 1, 2, 3, 4, 5],
    workspace: { x: 'free', y: 'free', z: 'free' },
    legTypes: byName(UPS, RUS, PUS),
  },
  planar: {
    id: 'planar',
    label: 'Planar',
    legCount: 3,
    flat: true,
    coordinates: ['x', 'y', 'yaw'],
    rates: [0, 1, 5],
    workspace: { x: 'free', y: 'free', yaw: 'free' },
    legTypes: byName(RRR, RPR),
  },
};

export const translates = (family: Family) => family.rates.some((rate) => rate < 3);
export const rotates = (family: Family) => family.rates.some((rate) => rate >= 3);

/** Only a Jacobian that mixes translation with rotation needs a length to compare them by. */
export const needsLength = (family: Family) => translates(family) && rotates(family);
