/** The worst and the typical error of the pose, from the legs' sensitivities. */
import type { Row } from '../kernel/matrix.ts';
import {
  add,
  div,
  greatest,
  max,
  mul,
  rootOrZero,
  select,
  sqrt,
  square,
  sub,
  sum,
  TINY,
  type Scalar,
} from '../kernel/scalar.ts';
import {
  along,
  dot,
  minus,
  normSquared,
  plus,
  scale,
  unit,
  ZERO,
  type Vector,
} from '../kernel/vector.ts';
import { angularPart, linearPart } from '../mechanisms/twists.ts';
import type { LegSensitivity, Source } from './sensitivity.ts';

/** The part of a motion that is measured. */
export type Gauge = (motion: Row) => Vector;

const component =
  (k: number): Gauge =>
  (motion) => [motion[k], 0, 0];

/** In the order of a motion's components, and then the sizes of its two parts. */
export const GAUGES = {
  x: component(0),
  y: component(1),
  z: component(2),
  rx: component(3),
  ry: component(4),
  rz: component(5),
  position: linearPart,
  rotation: angularPart,
};
export type GaugeName = keyof typeof GAUGES;

const gram = (rows: readonly Row[]): Row[] => rows.map((a) => rows.map((b) => dot(a, b)));

/** The sum of the squared effects of a source's components. */
function squaredEffect(moves: Vector[], { openings }: Source): Scalar {
  return dot(gram(moves).flat(), gram(openings).flat());
}

/** Spread evenly within a radius t in n dimensions, each component has a variance of t²/(n + 2). */
export function meanSquareOf({ motions }: LegSensitivity, source: Source, gauge: Gauge): Scalar {
  return div(squaredEffect(motions.map(gauge), source), source.freedoms + 2);
}

export function rmsError(legs: LegSensitivity[], gauge: Gauge): Scalar {
  return sqrt(
    sum(legs.flatMap((leg) => leg.sources.map((each) => meanSquareOf(leg, each, gauge)))),
  );
}

/** Of one source alone: the greater singular value of a map whose rank is at most two. */
export function worstOf({ motions }: LegSensitivity, source: Source, gauge: Gauge): Scalar {
  const moves = motions.map(gauge);
  const trace = squaredEffect(moves, source);
  if (moves.length === 1) return sqrt(trace);
  const [first, second] = [moves, source.openings]
    .map(gram)
    .map(([[a, b], [, d]]) => sub(mul(a, d), square(b)));
  const half = mul(0.5, trace);
  return sqrt(add(half, rootOrZero(sub(square(half), mul(first, second)))));
}

/** With one gap a leg, the errors fill a zonotope, whose farthest point is among these corners. */
function farthestCorner([first, ...rest]: Vector[]): Scalar {
  const corners = rest.reduce(
    (found, edge) => found.flatMap((corner) => [plus(corner, edge), minus(corner, edge)]),
    [first],
  );
  return sqrt(greatest(corners.map(normSquared)));
}

/** The error that goes farthest in a direction. */
function extremeAlong(legs: LegSensitivity[], gauge: Gauge, direction: Vector): Vector {
  return legs.reduce((total, { motions, sources }) => {
    const moves = motions.map(gauge);
    const worth = moves.map((move) => dot(move, direction));
    const opened = sources.map(({ openings }) => {
      const pull = gram(openings).map((row) => dot(row, worth));
      const perSize = div(1, sqrt(max(TINY, dot(pull, worth))));
      return pull.map((each) => mul(each, perSize));
    });
    return moves.reduce(
      (at, move, gap) => along(at, move, sum(opened.map((by) => by[gap]))),
      total,
    );
  }, ZERO);
}

/** Towards the faces, edges and corners of a cube, one of each opposite pair. */
const STARTS = [-1, 0, 1]
  .flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z): Vector => [x, y, z])))
  .slice(14);
const FIRST_STEPS = 2;
const LAST_STEPS = 6;

/** With two gaps a leg there are no corners to list. No step of this climb makes the error smaller. */
function farthestByClimbing(legs: LegSensitivity[], gauge: Gauge): Scalar {
  const climb = (from: Vector, steps: number): Vector =>
    steps === 0 ? from : climb(extremeAlong(legs, gauge, unit(from)), steps - 1);
  const best = STARTS.map((start) => climb(start, FIRST_STEPS)).reduce((a, b): Vector => {
    const lead = sub(normSquared(a), normSquared(b));
    return [select(lead, a[0], b[0]), select(lead, a[1], b[1]), select(lead, a[2], b[2])];
  });
  return sqrt(normSquared(climb(best, LAST_STEPS)));
}

/** With every source at whichever end of its tolerance does the most harm. */
export function worstError(legs: LegSensitivity[], name: GaugeName): Scalar {
  const gauge = GAUGES[name];
  if (name !== 'position' && name !== 'rotation') {
    return sum(legs.flatMap((leg) => leg.sources.map((source) => worstOf(leg, source, gauge))));
  }
  if (legs.some(({ motions }) => motions.length > 1)) return farthestByClimbing(legs, gauge);
  return farthestCorner(
    legs.map(({ motions: [motion], sources }) => {
      const opening = sum(sources.map(({ openings: [row] }) => sqrt(normSquared(row))));
      return scale(gauge(motion), opening);
    }),
  );
}
