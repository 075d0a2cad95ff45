/** A zone in the coordinates that people write. */
import { toDegrees, toRadians, TURN } from '../math/angles.ts';
import { isTranslation } from '../project/coordinates.ts';
import type { Coordinate, Pose } from '../project/types.ts';
import type { Range } from '../survey/survey.ts';
import type { Zone } from './zone.ts';

const isTangent = (zone: Zone, name: Coordinate) => zone.halfTangents && !isTranslation(name);
const halfTangent = (degrees: number) => Math.tan(toRadians(degrees) / 2);

/** The signed distance from the centre that one coordinate of the ball accounts for. */
export function offsetOf(zone: Zone, name: Coordinate, value: number): number {
  const centre = zone.at[name] ?? 0;
  const change = isTangent(zone, name) ? halfTangent(value) - halfTangent(centre) : value - centre;
  return change * Math.sqrt(zone.weights[name] ?? 1);
}

function valueAt(zone: Zone, name: Coordinate, offset: number): number {
  const [centre, change] = [zone.at[name] ?? 0, offset / Math.sqrt(zone.weights[name] ?? 1)];
  return isTangent(zone, name)
    ? toDegrees(2 * Math.atan(halfTangent(centre) + change))
    : centre + change;
}

/** How far a coordinate goes within the zone, with the rest of the ball at the centre. */
export function extentOf(zone: Zone, name: Coordinate): Range | null {
  if (!zone.ball.includes(name)) return zone.over[name] ?? null;
  return [valueAt(zone, name, -zone.radius), valueAt(zone, name, zone.radius)];
}

/** As a share of the radius: the search places a contact no more finely than this. */
const NOISE = 1e-5;

/** The witness as it is shown, with what only noise sets off the centre put back there. */
export function tidyWitness(zone: Zone): Pose | null {
  if (!zone.witness) return null;
  const tidy = { ...zone.witness };
  for (const name of zone.ball) {
    const offset = offsetOf(zone, name, tidy[name] ?? 0);
    if (Math.abs(offset) < NOISE * zone.radius) tidy[name] = zone.at[name];
  }
  return tidy;
}

const OUTLINE_POINTS = 180;

/** Where the ball meets the plane of two coordinates through the witness. The first is the ball's. */
export function outlineOf(zone: Zone, plane: Coordinate[]): [number, number][] {
  const through = zone.witness ?? zone.at;
  const others = zone.ball.filter((name) => !plane.includes(name));
  const away = Math.hypot(...others.map((name) => offsetOf(zone, name, through[name] ?? 0)));
  const radius = Math.sqrt(Math.max(0, zone.radius ** 2 - away ** 2));
  const [across, up] = plane;
  if (!zone.ball.includes(up)) {
    const [left, right] = [-radius, radius].map((offset) => valueAt(zone, across, offset));
    const [low, high] = zone.over[up] ?? [through[up] ?? 0, through[up] ?? 0];
    return [
      [left, low],
      [right, low],
      [right, high],
      [left, high],
      [left, low],
    ];
  }
  return Array.from({ length: OUTLINE_POINTS + 1 }, (_, i) => {
    const angle = (TURN * i) / OUTLINE_POINTS;
    const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    return [valueAt(zone, across, x), valueAt(zone, up, y)];
  });
}
