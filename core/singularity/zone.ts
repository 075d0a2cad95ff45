/** The largest ball about a pose that holds no parallel singularity (Li 2005). */
import { runEach, runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { toDegrees } from '../math/angles.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import type { Placement } from '../mechanisms/machine.ts';
import { isTranslation, poseOf, toInternal } from '../project/coordinates.ts';
import { refuse } from '../project/input-error.ts';
import type { Model } from '../project/model.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Coordinate, Pose, Project, Units } from '../project/types.ts';
import { checkRange, isolate, statusOf, type Range, type SurveyStatus } from '../survey/survey.ts';
import type { Contact } from './contact.ts';
import { hasPolynomial } from './polynomial.ts';
import { SHORTFALL } from './prove-zone.ts';
import { checkDistinct, placeAmong } from './slice.ts';
import { coordinateOn, inBall, sectorsOf, type Axis } from './zone-space.ts';
import type { ZoneProblem } from './zone-tasks.ts';

export interface ZoneOptions {
  design?: string;
  /** The centre. What is left out is taken from home. */
  at?: Pose;
  /** The coordinates that the ball spans. By default the position, or a wrist's angles. */
  ball?: Coordinate[];
  /** The ball must be free at every value in these ranges. */
  over?: Partial<Record<Coordinate, Range>>;
  /** Distance² is the sum of weight × difference². A weight left out is 1. */
  weights?: Partial<Record<Coordinate, number>>;
  /** The ball's angles enter as tan(angle / 2), in place of degrees. */
  halfTangents?: boolean;
}

export interface Zone {
  design: string;
  units: Units;
  status: SurveyStatus;
  /** A coordinate that ranges is at the middle of its range. */
  at: Pose;
  ball: Coordinate[];
  over: Partial<Record<Coordinate, Range>>;
  weights: Partial<Record<Coordinate, number>>;
  halfTangents: boolean;
  /** The distance to the witness. Without one, how far the search went. */
  radius: number;
  /** The nearest singular pose that was found. */
  witness: Pose | null;
  /** No singular pose is nearer than this, rounding included. */
  provedRadius: number;
  /** `proved` when that is within 0.1% of the radius. */
  verdict: 'proved' | 'undecided';
  method: 'polynomial' | 'intervals';
}

export function defaultBall(coordinates: readonly Coordinate[]): Coordinate[] {
  const lengths = coordinates.filter(isTranslation);
  return lengths.length > 1 ? lengths : coordinates.filter((name) => !isTranslation(name));
}

/** How far the search goes: in sizes of the machine, and in tangents of half an angle. */
const FAR = 10;
const SECTORS = { polynomial: 4, intervals: 8 };
const HEAVIEST = 1e12;

function checkOptions(ball: Coordinate[], { over = {}, weights = {} }: ZoneOptions): void {
  if (ball.length === 0) refuse(['ball'], 'It names no coordinate.', 'Name some, such as x, y, z.');
  checkDistinct(ball, ['ball']);
  for (const [name, range] of Object.entries(over) as [Coordinate, Range][]) {
    const path = ['over', name];
    if (ball.includes(name)) refuse(path, 'It is in the ball too.', 'Keep it in one of the two.');
    checkRange(range, path);
    if (!isTranslation(name) && range[1] - range[0] > 360) {
      refuse(path, 'The range is more than a full turn.', 'Give at most 360°.');
    }
  }
  for (const [name, weight] of Object.entries(weights) as [Coordinate, number][]) {
    const path = ['weights', name];
    if (!ball.includes(name)) refuse(path, 'It is not in the ball.', `Weigh ${ball.join(', ')}.`);
    if (!(weight >= 1 / HEAVIEST && weight <= HEAVIEST)) {
      refuse(path, `It is ${weight}.`, 'Give a weight from 1e-12 to 1e12.');
    }
  }
}

function ballAxis(name: Coordinate, value: number, { weights, halfTangents }: ZoneOptions): Axis {
  const scale = Math.sqrt(weights?.[name] ?? 1);
  const endless = { scale, low: -Infinity, high: Infinity };
  if (isTranslation(name)) return { kind: 'length', centre: value, ...endless };
  if (!halfTangents) {
    const [low, high] = [value - Math.PI, value + Math.PI];
    return { kind: 'angle', centre: value, scale: toDegrees(scale), low, high };
  }
  if (Math.abs(value) >= Math.PI) {
    refuse(['at', name], 'Half tangents cover less than ±180°.', 'Give an angle between those.');
  }
  return { kind: 'tangent', centre: Math.tan(value / 2), ...endless };
}

function rangeAxis(name: Coordinate, range: Range): Axis {
  const [low, high] = range.map((end) => toInternal(name, end));
  const kind = isTranslation(name) ? 'length' : 'angle';
  return { kind, centre: (low + high) / 2, scale: 0, low, high };
}

function furthestOn({ machine }: Model, axes: Axis[]): number {
  const extents = { length: FAR * sizeOf(machine), angle: Math.PI, tangent: FAR };
  return Math.hypot(...axes.filter(inBall).map(({ kind, scale }) => scale * extents[kind]));
}

function poseOn({ held, names, axes }: ZoneProblem, point: readonly number[]): Pose {
  const placement: Placement<number> = { ...held };
  names.forEach((name, i) => (placement[name] = coordinateOn(axes[i], point[i])));
  return poseOf(placement);
}

/** Limits are ignored. Cancelling it returns the nearest singular pose so far, and proves nothing. */
export async function zone(
  project: Project,
  options: ZoneOptions = {},
  context: JobContext = {},
): Promise<Zone> {
  const { at = {}, over = {}, weights = {}, halfTangents = false } = options;
  const alone = isolate(project, options.design);
  const model = resolveMachine(alone, alone.designs[0]);
  const ranged = Object.keys(over) as Coordinate[];
  const held = placeAmong(model, at, { ball: options.ball ?? [], over: ranged });
  const usual = defaultBall(Object.keys(held) as Coordinate[]);
  const ball = options.ball ?? usual.filter((name) => !ranged.includes(name));
  checkOptions(ball, options);
  const axes = [
    ...ball.map((name) => ballAxis(name, held[name] as number, options)),
    ...ranged.map((name) => rangeAxis(name, over[name] as Range)),
  ];
  const problem = { project: alone, held, names: [...ball, ...ranged], axes };
  const method = hasPolynomial(model.machine) ? 'polynomial' : 'intervals';

  const furthest = furthestOn(model, axes);
  const first = await runOn(context.runner, 'findContact', { problem, furthest });
  const aim = first?.distance ?? furthest;
  const sectors = aim > 0 ? sectorsOf(axes, aim, SECTORS[method]) : [];
  const tasks = sectors.map((sector) => ({ problem, sector, radius: aim }));
  const proofs = await runEach(context, 'proveZone', tasks);

  const contacts = [first, ...proofs.map(({ contact }) => contact)].filter((each) => each !== null);
  const contact: Contact | undefined = contacts.sort((a, b) => a.distance - b.distance)[0];
  const radius = contact?.distance ?? furthest;
  const status = statusOf(proofs, tasks);
  const provedRadius = status === 'stopped' ? 0 : Math.min(radius, ...proofs.map((p) => p.proved));
  const centre = axes.map((axis) => axis.centre);
  return {
    design: model.name,
    units: model.units,
    status,
    at: poseOn(problem, centre),
    ball,
    over,
    weights: Object.fromEntries(ball.map((name) => [name, weights[name] ?? 1])),
    halfTangents,
    radius,
    witness: contact ? poseOn(problem, contact.point) : null,
    provedRadius,
    verdict: provedRadius >= radius * (1 - 10 * SHORTFALL) ? 'proved' : 'undecided',
    method,
  };
}
