/** A design's singularities in a slice of poses, at one pose, and as a polynomial. */
import { withinReach } from '../analysis/integrals/bounds.ts';
import { runEach } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import type { Placement } from '../mechanisms/machine.ts';
import { allModes, modeName, modeOf } from '../mechanisms/working-modes.ts';
import { isTranslation, poseOf, toWritten } from '../project/coordinates.ts';
import { checkWhole, refuse } from '../project/input-error.ts';
import type { Model } from '../project/model.ts';
import { fullRange } from '../project/resolve/box.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Coordinate, Pose, Project, Units } from '../project/types.ts';
import { adoptMode } from '../survey/modes.ts';
import { roundOutward } from '../survey/plane.ts';
import { checkRange, isolate, statusOf } from '../survey/survey.ts';
import type { Range, SurveyStatus } from '../survey/survey.ts';
import { classifyPose, type PoseSingularity } from './at-pose.ts';
import type { LocusName, Shape, SliceAxis } from './loci.ts';
import { hasPolynomial, termsOf, type Term } from './polynomial.ts';
import { boxThrough, checkDistinct, placeAmong } from './slice.ts';

export interface SingularitiesOptions {
  design?: string;
  /** The pose to classify, which the slice passes through. What is left out is taken from home. */
  at?: Pose;
  /** Two or three coordinates. */
  slice?: Coordinate[];
  /** By default every angle, and as far as the legs could reach. */
  ranges?: Partial<Record<Coordinate, Range>>;
  /** Working modes such as `++-`. By default the design's own. */
  modes?: string[] | 'all';
  /** Samples along each side. */
  points?: number;
  /** The polynomial's variables: the slice's coordinates, by default, or all of them. */
  polynomial?: 'slice' | 'full';
}

/** Only a parallel locus depends on the working mode, which is '' for legs without branches. */
export type SingularLocus = LocusName & Shape & { mode?: string };

export interface Singularities {
  design: string;
  units: Units;
  status: SurveyStatus;
  at: Pose;
  /** In the design's own mode. Null where the legs cannot close. */
  pose: PoseSingularity | null;
  axes: SliceAxis[];
  loci: SingularLocus[];
  /** A length enters as itself, an angle as tan(angle / 2). Null unless all legs are plain struts. */
  polynomial: { variables: Coordinate[]; terms: Term[] } | null;
}

/** By the number of coordinates. */
const POINTS: Record<number, { usual: number; most: number } | undefined> = {
  2: { usual: 160, most: 1000 },
  3: { usual: 40, most: 128 },
};

/** In sizes of the machine, for legs whose slides have no end. */
const FAR = 4;

/** A level platform is seldom singular anywhere, so a spatial machine is shown its angles. */
export function defaultSlice(coordinates: readonly Coordinate[]): Coordinate[] {
  const angles = coordinates.filter((name) => !isTranslation(name));
  if (angles.length === 0) return ['x', 'z'];
  return angles.length === 1 ? ['x', 'y'] : angles.slice(0, 2);
}

function widestRange({ machine }: Model, held: Placement<number>, name: Coordinate): Range {
  const { low, high, ranged } = withinReach(machine, boxThrough(held, [name], [fullRange(name)]));
  const [from, to] = [low, high].map((ends) => toWritten(name, ends[ranged[0]]));
  if (!isTranslation(name)) return [from, to];
  const [centre, far] = [held[name] as number, FAR * sizeOf(machine)];
  const isBounded = from < to && Number.isFinite(to - from);
  return roundOutward(isBounded ? [from, to] : [centre - far, centre + far]);
}

function axesOf(model: Model, held: Placement<number>, options: SingularitiesOptions): SliceAxis[] {
  const { slice = defaultSlice(Object.keys(held) as Coordinate[]), ranges = {} } = options;
  checkDistinct(slice, ['slice']);
  for (const [name, range] of Object.entries(ranges) as [Coordinate, Range][]) {
    const mend = `Give ranges for ${slice.join(', ')} only.`;
    if (!slice.includes(name)) refuse(['ranges', name], 'It is not in the slice.', mend);
    checkRange(range, ['ranges', name]);
  }
  return slice.map((coordinate) => {
    return { coordinate, range: ranges[coordinate] ?? widestRange(model, held, coordinate) };
  });
}

/** Cancelling it returns the first loci only. */
export async function singularities(
  project: Project,
  options: SingularitiesOptions = {},
  context: JobContext = {},
): Promise<Singularities> {
  const alone = isolate(project, options.design);
  const model = resolveMachine(alone, alone.designs[0]);
  const { machine } = model;
  const held = placeAmong(model, options.at ?? {}, { slice: options.slice ?? [] });
  const axes = axesOf(model, held, options);
  const allowed = POINTS[axes.length];
  if (!allowed) refuse(['slice'], 'A slice has two or three coordinates.', 'Name some, like x, z.');
  const { points = allowed.usual } = options;
  checkWhole('points', points, 2, allowed.most);

  const own = modeOf(alone.designs[0]);
  const modes = options.modes === 'all' ? allModes(own.length).map(modeName) : options.modes;
  const parallel = [...new Set(modes ?? [modeName(own)])].map((mode) => ({
    name: { kind: 'parallel' as const, mode },
    project: mode === modeName(own) ? alone : adoptMode(alone, mode),
  }));
  const serial = machine.legs.flatMap(({ type, values }, leg) =>
    type.isPlainStrut?.(values) ? [] : { kind: 'serial' as const, leg: leg + 1 },
  );
  const others = [...serial, { kind: 'limits' as const }].map((name) => ({ name, project: alone }));
  const tasks = [...parallel, ...others].map((task) => ({ ...task, held, axes, points }));
  const shapes = await runEach(context, 'traceLocus', tasks);

  const variables =
    options.polynomial === 'full'
      ? (Object.keys(held) as Coordinate[])
      : axes.map(({ coordinate }) => coordinate);
  return {
    design: model.name,
    units: model.units,
    status: statusOf(shapes, tasks),
    at: poseOf(held),
    pose: classifyPose(model, poseOf(held)),
    axes,
    loci: shapes.map((shape, i) => ({ ...tasks[i].name, ...shape })),
    polynomial: hasPolynomial(machine)
      ? { variables, terms: termsOf(machine, held, variables) }
      : null,
  };
}
