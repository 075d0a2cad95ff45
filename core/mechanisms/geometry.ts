/** Sizes and centres of a resolved machine. */
import { plain } from '../kernel/scalar.ts';
import {
  minus,
  normSquared,
  plus,
  plainVector,
  scale,
  ZERO,
  type Vector,
} from '../kernel/vector.ts';
import type { Machine } from './machine.ts';

type Point = readonly [number, number, number];
type Legs = Pick<Machine, 'legs'>;

export function jointsOf({ legs }: Legs, side: 'base' | 'platform'): Point[] {
  return legs.map((leg) => leg.values[side] as Point);
}

export function centreOf(machine: Legs, side: 'base' | 'platform'): Point {
  const joints = jointsOf(machine, side);
  return plainVector(scale(joints.reduce<Vector>(plus, ZERO), 1 / joints.length));
}

/** The root mean square distance of the joints from a point. */
export function spreadOf(machine: Legs, side: 'base' | 'platform', from: Point = [0, 0, 0]) {
  const squares = jointsOf(machine, side).map((joint) => plain(normSquared(minus(joint, from))));
  return Math.sqrt(squares.reduce((total, each) => total + each) / squares.length);
}

/** A length typical of the whole machine, never zero. */
export function sizeOf(machine: Legs): number {
  const spreads = (['base', 'platform'] as const).map((side) =>
    spreadOf(machine, side, centreOf(machine, side)),
  );
  const reaches = machine.legs.map(({ type, values }) => plain(type.bound(values)?.radius ?? 0));
  return Math.max(...spreads, Math.min(...reaches) / 2) || 1;
}
