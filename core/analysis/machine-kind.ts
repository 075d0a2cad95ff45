/** A platform on legs. Nothing that this file imports may import project/resolve/design.ts. */
import { machineGoals } from '../optimize/machine-goals.ts';
import type { Kind } from '../project/kinds.ts';
import type { Model } from '../project/model.ts';
import { resolveMachineModel } from '../project/resolve/machine.ts';
import { adviseOnDesign } from './advice.ts';
import { basisOf } from './basis.ts';
import { drawLegs } from './drawing.ts';
import { measureMachine } from './metrics/measure-model.ts';
import { machineAxes, machineReach } from './pose-axes.ts';
import { legActuators, poseMachine } from './pose.ts';

export const MACHINE: Kind<Model> = {
  resolve: resolveMachineModel,
  measure: measureMachine,
  basis: basisOf,
  advise: adviseOnDesign,
  pose: poseMachine,
  draw: drawLegs,
  axes: machineAxes,
  reach: machineReach,
  actuators: legActuators,
  goals: machineGoals,
};
