import { runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { placePose } from '../project/coordinates.ts';
import { refuse } from '../project/input-error.ts';
import { isMachine } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Pose, Project, Units } from '../project/types.ts';
import type { ParasiticLines, ParasiticPoint } from './parasitic-lines.ts';
import { isolate } from './survey.ts';

export interface ParasiticOptions {
  design?: string;
  /** The height. By default, that of home. */
  z?: number;
  /** The greatest tilt. By default, what it reaches all round. */
  tilt?: number;
}

export interface Parasitic extends ParasiticLines {
  design: string;
  units: Units;
  z: number;
  /** Among the points of the lines: the shift in x and y from the level pose, and the torsion. */
  greatest: Record<'shift' | 'torsion', { value: number; pose: Pose } | null>;
}

export function checkTilt(tilt: number): void {
  if (tilt > 0 && tilt < 180) return;
  refuse(['tilt'], `It is ${tilt}.`, 'Give an angle above 0 and below 180.');
}

/** The greatest shift and torsion among points whose legs close. */
export function greatestAmong(
  points: ParasiticPoint[],
  { z, equalAzimuth }: Pick<Parasitic, 'z' | 'equalAzimuth'>,
): Parasitic['greatest'] {
  const [level] = equalAzimuth[0].points;
  const greatest = (size: (point: ParasiticPoint) => number) => {
    const known = points.filter((point) => !Number.isNaN(size(point)));
    if (known.length === 0) return null;
    const point = known.reduce((a, b) => (size(b) > size(a) ? b : a));
    return { value: size(point), pose: { z, azimuth: point.azimuth, tilt: point.tilt } };
  };
  const moved = (point: ParasiticPoint, axis: 'x' | 'y') =>
    (point[axis] ?? NaN) - (level[axis] ?? NaN);
  return {
    shift: greatest((point) => Math.hypot(moved(point, 'x'), moved(point, 'y'))),
    torsion: greatest(({ torsion }) => Math.abs(torsion ?? NaN)),
  };
}

/** A tripod's x, y and torsion along lines of equal tilt and of equal azimuth. */
export async function parasitic(
  project: Project,
  options: ParasiticOptions = {},
  context: JobContext = {},
): Promise<Parasitic> {
  const alone = isolate(project, options.design);
  const model = resolveDesign(alone, alone.designs[0]);
  const { name, units, family } = model;
  if (!isMachine(model) || !family.parasitic) {
    refuse([], `The ${family.id} family has no parasitic motion.`, 'Choose a tripod.');
  }
  const { tilt } = options;
  if (tilt !== undefined) checkTilt(tilt);
  const z = placePose(model.machine, { z: options.z }).z as number;
  const lines = await runOn(context.runner, 'traceParasitic', { project: alone, z, tilt });
  context.onProgress?.({ fraction: 1 });
  const points = [...lines.equalTilt, ...lines.equalAzimuth].flatMap((line) => line.points);
  return { design: name, units, z, greatest: greatestAmong(points, { z, ...lines }), ...lines };
}
