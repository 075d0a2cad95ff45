/**
 * The plane and the unit sphere, told apart by a few functions of a length or an arc. With them
 * one law of cosines serves both: versine(c) = versine(a - b) + sine(a) sine(b) (1 - cos C).
 */
import type { Point, Quantity } from '../analysis/results.ts';

export interface Surface {
  /** What a link's size is. Arcs are in radians here. */
  quantity: Quantity;
  /** No link can be this long. */
  longest: number;
  sine: (side: number) => number;
  cosine: (side: number) => number;
  versine: (side: number) => number;
  sideOf: (versine: number) => number;
  /**
   * Goes `along` the ground link from the input's pivot, turns left by `bearing`, and goes on
   * by `side`. `ground` centres a spherical linkage on -y, facing the front.
   */
  point: (ground: number, along: number, bearing: number, side: number) => Point;
  /** The direction of the hinge at a point. */
  axisAt: (point: Point) => Point;
}

export const PLANE: Surface = {
  quantity: 'length',
  longest: Infinity,
  sine: (side) => side,
  cosine: () => 1,
  versine: (side) => (side * side) / 2,
  sideOf: (versine) => Math.sqrt(2 * versine),
  point: (_, along, bearing, side) => [
    along + side * Math.cos(bearing),
    side * Math.sin(bearing),
    0,
  ],
  axisAt: () => [0, 0, 1],
};

export const SPHERE: Surface = {
  quantity: 'angle',
  longest: Math.PI,
  sine: Math.sin,
  cosine: Math.cos,
  versine: (side) => 2 * Math.sin(side / 2) ** 2,
  sideOf: (versine) => 2 * Math.asin(Math.sqrt(Math.min(1, versine / 2))),
  point(ground, along, bearing, side) {
    const [sine, cosine] = [Math.sin(along - ground / 2), Math.cos(along - ground / 2)];
    const [out, ahead] = [Math.cos(side), Math.sin(side) * Math.cos(bearing)];
    const left = Math.sin(side) * Math.sin(bearing);
    return [out * sine + ahead * cosine, ahead * sine - out * cosine, left];
  },
  axisAt: (point) => point,
};

/** The cosine of the angle between two sides of a triangle; beyond ±1 if there is no triangle. */
export function cosineBetween(surface: Surface, a: number, b: number, opposite: number): number {
  const { sine, versine } = surface;
  return 1 - (versine(opposite) - versine(a - b)) / (sine(a) * sine(b));
}

export function sideOpposite(surface: Surface, a: number, b: number, angle: number): number {
  const { sine, versine, sideOf } = surface;
  return sideOf(versine(a - b) + 2 * sine(a) * sine(b) * Math.sin(angle / 2) ** 2);
}

/** In a triangle with `angle` between `a` and `b`, the angle at the far end of `a`, signed alike. */
export function angleBeyond({ sine, cosine }: Surface, a: number, b: number, angle: number) {
  const adjacent = sine(a) * cosine(b) - cosine(a) * sine(b) * Math.cos(angle);
  return Math.atan2(sine(b) * Math.sin(angle), adjacent);
}

/** The nearest angle where the cosine is out of range. */
export const angleOf = (cosine: number) => Math.acos(Math.max(-1, Math.min(1, cosine)));
