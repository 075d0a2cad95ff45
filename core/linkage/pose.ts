/** A four-bar at one input angle: its figures, its parts, and how far it can turn from there. */
import type { PoseAxis } from '../analysis/pose-axes.ts';
import type { Point, PoseReport, Reading } from '../analysis/results.ts';
import { finiteOrNull } from '../format.ts';
import { cross, plainVector } from '../kernel/vector.ts';
import { toDegrees, toRadians, wrapAngle } from '../math/angles.ts';
import type { Drawing, LegPart } from '../mechanisms/parts.ts';
import { coordinatesFor } from '../project/coordinates.ts';
import { refuse } from '../project/input-error.ts';
import { LINKS, type LinkName, type Pose } from '../project/types.ts';
import { closingRange, positionAt, type FourBar, type Position } from './four-bar.ts';
import type { LinkageModel } from './model.ts';

/** A link's size as it is written: a length, or an arc in degrees. */
export function writtenSize({ surface }: FourBar, size: number): number {
  return surface.quantity === 'angle' ? Number(toDegrees(size).toPrecision(15)) : size;
}

export function writtenLinks(bar: FourBar) {
  const sizes = LINKS.map((name) => [name, writtenSize(bar, bar[name])]);
  return Object.fromEntries(sizes) as Record<LinkName, number>;
}

function inputOf({ family, home }: LinkageModel, pose: Pose): number {
  coordinatesFor(family, Object.keys(pose), {}, []);
  const input = pose.input ?? home;
  return Number.isFinite(input)
    ? input
    : refuse(['input'], 'It is not a number.', 'Give a number.');
}

/** The four hinges, in order round the loop from the input's pivot. */
function hingesOf(bar: FourBar, input: number, { output }: Position): Point[] {
  const { surface, ground } = bar;
  return [
    surface.point(ground, 0, 0, 0),
    surface.point(ground, 0, toRadians(input), bar.input),
    surface.point(ground, ground, output, bar.output),
    surface.point(ground, ground, 0, 0),
  ];
}

/** The output link's frame: z along its pivot, and x towards its tip. */
function outputRotation({ surface, output }: FourBar, [, , tip, pivot]: Point[]): Point[] {
  const z = surface.axisAt(pivot);
  const x = tip.map((at, i) => (at - surface.cosine(output) * pivot[i]) / surface.sine(output));
  const y = plainVector(cross(z, x as Point));
  return x.map((_, row): Point => [x[row] + 0, y[row] + 0, z[row] + 0]);
}

function readingsOf({ output, transmissionAngle, velocityRatio }: Position): Reading[] {
  return [
    { id: 'output', label: 'Output angle', quantity: 'angle', value: toDegrees(output) },
    {
      id: 'transmissionAngle',
      label: 'Transmission angle',
      quantity: 'angle',
      value: toDegrees(transmissionAngle),
    },
    {
      id: 'velocityRatio',
      label: 'Velocity ratio',
      quantity: 'number',
      value: finiteOrNull(velocityRatio),
    },
  ];
}

export function poseLinkage(model: LinkageModel, pose: Pose): PoseReport {
  const { bar } = model;
  const input = inputOf(model, pose);
  const position = positionAt(bar, toRadians(input));
  const hinges = hingesOf(bar, input, position);
  const report: PoseReport = {
    reachable: position.closes,
    pose: { input },
    position: hinges[2],
    rotation: outputRotation(bar, hinges),
    blockedBy: [],
    actuators: null,
    dexterity: null,
    transmission: null,
    jacobian: null,
  };
  if (!position.closes) {
    const shortfall = writtenSize(bar, position.gap);
    const { quantity } = bar.surface;
    return { ...report, blockedBy: [{ leg: 1, limit: 'loop', shortfall, quantity }] };
  }
  const inputPerOutput = finiteOrNull(1 / position.velocityRatio);
  return {
    ...report,
    actuators: [input - 360 * Math.ceil((input - 180) / 360)],
    transmission: Math.sin(position.transmissionAngle),
    jacobian: inputPerOutput === null ? null : [[inputPerOutput]],
    readings: readingsOf(position),
  };
}

const PATH_STEPS = 48;

/** The arcs that the tips of input and output sweep. */
function tipPaths(model: LinkageModel, pose: Pose): Point[][] {
  const { bar } = model;
  const travel = inputTravel(model, pose);
  if (!travel) return [];
  const spread = (low: number, high: number, steps = PATH_STEPS) =>
    Array.from({ length: steps + 1 }, (_, step) => low + ((high - low) * step) / steps);
  const [low, high] = travel.map(toRadians);
  let output = 0;
  const outputs = spread(low, high, 4 * PATH_STEPS).map(
    (input) => (output = wrapAngle(positionAt(bar, input).output, output)),
  );
  return [
    spread(low, high).map((input) => bar.surface.point(bar.ground, 0, input, bar.input)),
    spread(Math.min(...outputs), Math.max(...outputs)).map((angle) =>
      bar.surface.point(bar.ground, bar.ground, angle, bar.output),
    ),
  ];
}

/** One leg that runs round the loop. An open loop is drawn with its coupler stretched, and marked. */
export function drawLinkage(model: LinkageModel, pose: Pose): Drawing {
  const { bar, family } = model;
  const input = inputOf(model, pose);
  const position = positionAt(bar, toRadians(input));
  const hinges = hingesOf(bar, input, position);
  const parts = hinges.flatMap((at, i): LegPart[] => {
    const axis = bar.surface.axisAt(at);
    const hinge: LegPart = { kind: 'joint', style: 'hinge', at, axis, driven: i === 0 };
    if (i === hinges.length - 1) return [hinge];
    const link = { style: i === 0 ? 'crank' : 'rod', from: at, to: hinges[i + 1] } as const;
    return [hinge, family.flat ? { kind: 'link', ...link } : { kind: 'arc', ...link }];
  });
  return {
    flat: family.flat,
    size: family.flat ? Math.max(bar.ground, bar.input, bar.coupler, bar.output) : 1,
    base: { points: [hinges[0], hinges[3]], normal: [0, 0, 1] },
    platform: null,
    tool: { position: hinges[2], rotation: outputRotation(bar, hinges) },
    legs: [{ parts, blocked: !position.closes }],
    taskBox: null,
    paths: tipPaths(model, pose),
  };
}

export function linkageAxes(model: LinkageModel, pose: Pose): PoseAxis[] {
  inputOf(model, pose);
  const { home } = model;
  const span: [number, number] = [Math.min(-180, home), Math.max(180, home)];
  return [{ coordinate: 'input', quantity: 'angle', home, span }];
}

/** The input's travel through a pose, in degrees; null if the loop is open there. */
export function inputTravel(model: LinkageModel, pose: Pose): [number, number] | null {
  const input = inputOf(model, pose);
  const range = closingRange(model.bar);
  if (!range || !positionAt(model.bar, toRadians(input)).closes) return null;
  const [least, most] = range.map(toDegrees);
  if (least === 0 && most === 180) return linkageAxes(model, pose)[0].span;

  let [low, high] = [least, most];
  if (least === 0) low = -most;
  else if (most === 180) high = 360 - least;
  else if (wrapAngle(toRadians(input)) < 0) [low, high] = [-most, -least];
  const turns = 360 * Math.round((input - (low + high) / 2) / 360);
  return [low + turns, high + turns];
}
