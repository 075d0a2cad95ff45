import type { Advice } from '../analysis/results.ts';
import { formatFigure } from '../format.ts';
import type { Model } from '../project/model.ts';
import type { Pose } from '../project/types.ts';
import { loadsAt } from './at-pose.ts';
import { effortUnit } from './metrics.ts';

/** Above this share of its rating, an actuator has little left for acceleration and friction. */
const NEARLY_SPENT = 0.8;

/** `used` is the greatest share of a rating that holding the load takes, at `witness`. */
export function adviseOnUtilization(model: Model, used: number, witness?: Pose): Advice | false {
  if (!(used > NEARLY_SPENT)) return false;
  const { efforts, figures } = loadsAt(model, witness);
  const { leg } = figures.utilization;
  if (!efforts || leg === undefined) return false;
  const effort = formatFigure(Math.abs(efforts[leg - 1]), 3);
  const unit = effortUnit(model.machine.legs[leg - 1]);
  const share = Math.ceil(100 * used - 1e-9);
  const need = `Actuator ${leg} needs ${effort} ${unit} to hold the load, ${share}% of its rating`;
  const remedy =
    'Choose stronger actuators, lower the payload, or run a study for the smallest motors.';
  return used > 1
    ? {
        id: 'overloaded',
        severity: 'warning',
        message: `The motors will not do. ${need}.`,
        remedy,
        witness,
      }
    : {
        id: 'little-reserve',
        severity: 'note',
        message: `${need}, which leaves little for acceleration and friction.`,
        remedy,
        witness,
      };
}
