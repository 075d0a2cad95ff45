/** Where a tripod's legs put its tool point, and how they twist its platform, as it tilts. */
import { reachAlong } from '../analysis/pose-axes.ts';
import { analysePose } from '../analysis/pose.ts';
import { tiltAndTorsionOf, toDegrees } from '../math/angles.ts';
import type { Model } from '../project/model.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import { evenlySpaced } from './survey.ts';

export interface ParasiticPoint {
  azimuth: number;
  tilt: number;
  /** These three are null where the legs cannot close. */
  x: number | null;
  y: number | null;
  torsion: number | null;
  /** Within every limit too. */
  reachable: boolean;
}

export interface ParasiticLines {
  /** The greatest. */
  tilt: number;
  equalTilt: { tilt: number; points: ParasiticPoint[] }[];
  equalAzimuth: { azimuth: number; points: ParasiticPoint[] }[];
}

const RINGS = 4;
const RING_POINTS = 121;
const SPOKES = 12;
const SPOKE_POINTS = 25;
const STEEPEST_BY_DEFAULT = 60;
const TILT_IF_OUT_OF_REACH = 30;

/** A round tilt that it reaches towards every azimuth tried. */
function tiltAllRound(model: Model, z: number): number {
  const limits = evenlySpaced([-180, 170], 36).map(
    (azimuth) => reachAlong(model, { z, azimuth, tilt: 0 }, 'tilt')?.[1] ?? 0,
  );
  const limit = Math.min(STEEPEST_BY_DEFAULT, ...limits);
  if (limit === 0) return TILT_IF_OUT_OF_REACH;
  const step = 10 ** Math.floor(Math.log10(limit) - 1);
  return Number((Math.floor(limit / step) * step).toPrecision(2));
}

/** Of a degree, and of the characteristic length: less is rounding, in the dimensions or here. */
const NOISE = 1e-7;

function pointAt(model: Model, z: number, azimuth: number, tilt: number): ParasiticPoint {
  const { reachable, actuators, position, rotation } = analysePose(model, { z, azimuth, tilt });
  if (!actuators) return { azimuth, tilt, x: null, y: null, torsion: null, reachable };
  const clean = (value: number, size: number) => (Math.abs(value) < NOISE * size ? 0 : value);
  const [x, y] = position.map((value) => clean(value, Number(model.machine.characteristicLength)));
  const torsion = clean(toDegrees(tiltAndTorsionOf(rotation).torsion), 1);
  return { azimuth, tilt, x, y, torsion, reachable };
}

/** The project has one design. */
export function traceParasitic(input: { project: Project; z: number; tilt?: number }) {
  const { project, z } = input;
  const model = resolveMachine(project, project.designs[0]);
  const { tilt: steepest = tiltAllRound(model, z) } = input;
  const rings = evenlySpaced([0, steepest], RINGS + 1).slice(1);
  const spokes = evenlySpaced([-180, 180], SPOKES + 1).slice(1);
  const azimuths = evenlySpaced([-180, 180], RING_POINTS);
  const tilts = evenlySpaced([0, steepest], SPOKE_POINTS);
  const lines: ParasiticLines = {
    tilt: steepest,
    equalTilt: rings.map((tilt) => ({
      tilt,
      points: azimuths.map((azimuth) => pointAt(model, z, azimuth, tilt)),
    })),
    equalAzimuth: spokes.map((azimuth) => ({
      azimuth,
      points: tilts.map((tilt) => pointAt(model, z, azimuth, tilt)),
    })),
  };
  return lines;
}
