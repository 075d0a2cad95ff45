/** Motions to begin from, sized to lie within the machine's reach. */
import { poseAxes, reachAlong } from '../../../../core/analysis/pose-axes.ts';
import { isTranslation } from '../../../../core/project/coordinates.ts';
import type { AnyModel } from '../../../../core/project/model.ts';
import type { Coordinate, MotionSpec } from '../../../../core/project/types.ts';
import { roundTo } from '../../../editing/entry.ts';

export type Shape = MotionSpec['shape'];

export const SHAPES: { value: Shape; label: string }[] = [
  { value: 'line', label: 'Line' },
  { value: 'circle', label: 'Circle' },
  { value: 'sine', label: 'Sine sweep' },
  { value: 'table', label: 'Table of poses' },
];

const SHARE_OF_TRAVEL = 0.35;

function modestTravel(model: AnyModel, name: Coordinate): number {
  const home = poseAxes(model, { [name]: 0 }).find((axis) => axis.coordinate === name)?.home ?? 0;
  const [low, high] = reachAlong(model, { [name]: home }, name) ?? [home, home];
  return roundTo(SHARE_OF_TRAVEL * Math.min(home - low, high - home), 1) || 1;
}

/** Every two lengths, and every two angles, in which a circle can lie. */
export function planesOf(coordinates: Coordinate[]): Coordinate[][] {
  return coordinates.flatMap((first, i) =>
    coordinates
      .slice(i + 1)
      .filter((second) => isTranslation(second) === isTranslation(first))
      .map((second) => [first, second]),
  );
}

export function circleIn(model: AnyModel, plane: Coordinate[]) {
  return { plane, radius: Math.min(...plane.map((name) => modestTravel(model, name))) };
}

export function starterMotion(shape: Shape, model: AnyModel): MotionSpec {
  const { plane, radius } = circleIn(model, planesOf(model.family.coordinates)[0]);
  const [first, second] = plane;
  const common = { relative: true, duration: 2 };
  if (shape === 'circle') return { shape, ...common, plane, radius };
  if (shape === 'line')
    return { shape, ...common, from: { [first]: -radius }, to: { [first]: radius } };
  if (shape === 'sine')
    return { shape, ...common, amplitude: { [first]: radius }, frequency: [0.5, 3] };
  const corners = [
    [0, 0],
    [radius, 0],
    [0, radius],
    [-radius, 0],
    [0, 0],
  ];
  const rows = [['time', first, second], ...corners.map((corner, time) => [time, ...corner])];
  return { shape, relative: true, rest: true, csv: rows.join('\n') };
}
