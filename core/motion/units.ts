/** How an actuator's signals are written for people. */
import { unitLabel } from '../format.ts';
import { toDegrees } from '../math/angles.ts';
import { hasRevoluteActuator } from '../mechanisms/machine.ts';
import type { Model } from '../project/model.ts';
import type { Signal } from './dynamics.ts';

const PER_TIME = { position: '', velocity: '/s', acceleration: '/s²' };

export function signalUnit({ machine, units }: Model, leg: number, signal: Signal): string {
  const turns = hasRevoluteActuator(machine.legs[leg]);
  if (signal === 'effort') return turns ? 'N·m' : 'N';
  return unitLabel(turns ? 'angle' : 'length', units) + PER_TIME[signal];
}

/** From the value in a kernel to the value in that unit. */
export function signalFactor({ machine }: Model, leg: number, signal: Signal): number {
  return signal !== 'effort' && hasRevoluteActuator(machine.legs[leg]) ? toDegrees(1) : 1;
}
