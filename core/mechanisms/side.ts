import { div, mul, plain, sub } from '../kernel/scalar.ts';
import { plus, scale, type Vector } from '../kernel/vector.ts';
import { toBase, type Frame } from './frame.ts';
import type { LegLimit, Machine } from './machine.ts';

function centreOfJoints({ legs }: Machine, end: 'base' | 'platform'): Vector {
  const joints = legs.map(({ values }) => values[end] as Vector);
  return scale(joints.reduce(plus), 1 / joints.length);
}

/** Keeps the centre of the platform's joints above that of the base's (1), or below it (-1). */
export function sideLimit(machine: Machine, frame: Frame, side: 1 | -1): LegLimit {
  const [, , platform] = toBase(frame, centreOfJoints(machine, 'platform'));
  const height = mul(side, sub(platform, centreOfJoints(machine, 'base')[2]));
  return {
    leg: 0,
    slack: div(height, machine.characteristicLength),
    explain: () => ({ limit: 'side', shortfall: -plain(height), quantity: 'length' }),
  };
}
