/** A machine's moving links as thick line segments, for whatever needs its bulk. */
import type { Scalar } from '../kernel/scalar.ts';
import { plus, unit, type Vector } from '../kernel/vector.ts';
import { toBase, type Frame } from './frame.ts';
import type { LegState } from './leg-type.ts';
import type { Machine } from './machine.ts';

export interface Segment {
  from: Vector;
  to: Vector;
  radius: Scalar;
}

/** Four chords follow an arc of a quarter turn to within 2% of its radius. */
function chordsOf(from: Vector, to: Vector, halvings = 2): [Vector, Vector][] {
  if (halvings === 0) return [[from, to]];
  const middle = unit(plus(from, to));
  return [...chordsOf(from, middle, halvings - 1), ...chordsOf(middle, to, halvings - 1)];
}

/** Rails are left out: where they stand is no matter of the pose. */
export function legSegments({ legs }: Machine, states: LegState[], leg: number): Segment[] {
  const { radius = 0, crankRadius = 0 } = legs[leg].values as Record<string, Scalar | undefined>;
  return states[leg].parts().flatMap((part) => {
    if ((part.kind !== 'link' && part.kind !== 'arc') || part.style === 'rail') return [];
    const ends = part.kind === 'arc' ? chordsOf(part.from, part.to) : [[part.from, part.to]];
    return ends.map(([from, to]) => ({
      from,
      to,
      radius: part.style === 'crank' ? crankRadius : radius,
    }));
  });
}

/** From each platform joint to the next. */
export function platformEdges({ legs }: Machine, frame: Frame): Segment[] {
  const joints = legs.map((leg) => toBase(frame, leg.values.platform as Vector));
  return joints.map((from, i) => ({ from, to: joints[(i + 1) % joints.length], radius: 0 }));
}
