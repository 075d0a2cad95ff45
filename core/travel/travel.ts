import { isChain } from '../chain/model.ts';
import { chainTravel } from '../chain/travel.ts';
import { runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import type { Family } from '../mechanisms/families.ts';
import { refuse } from '../project/input-error.ts';
import { isMachine } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Pose, Project } from '../project/types.ts';
import { isolate } from '../survey/survey.ts';
import { linkageTravel } from './linkage-travel.ts';
import type { Turning } from './shapes.ts';
import type { Travel } from './survey-travel.ts';

export interface TravelOptions extends Partial<Turning> {
  design?: string;
  /** Home, if left out. */
  at?: Pose;
}

/** The ways in which a family can be asked to turn throughout a shape. */
export function turningsOf({ coordinates, tiltCoordinates, rates }: Family): (keyof Turning)[] {
  const tilts = tiltCoordinates && rates.some((rate) => rate < 3);
  return [
    ...(tilts ? (['tilt'] as const) : []),
    ...(coordinates.includes('yaw') ? (['twist'] as const) : []),
  ];
}

export function checkTurning(family: Family, name: keyof Turning, angle: number): void {
  if (!(angle >= 0 && angle <= 180)) {
    refuse([name], `It is ${angle}.`, 'Give an angle from 0 to 180.');
  }
  if (angle > 0 && !turningsOf(family).includes(name)) {
    refuse([name], `It does not apply to the ${family.id} family.`, 'Leave it out.');
  }
}

/** How far a machine moves from a pose, on each axis and on all at once, and what its task needs. */
export async function travel(
  project: Project,
  options: TravelOptions = {},
  context: JobContext = {},
): Promise<Travel> {
  const { design, at = {}, tilt = 0, twist = 0 } = options;
  const alone = isolate(project, design);
  const model = resolveDesign(alone, alone.designs[0]);
  checkTurning(model.family, 'tilt', tilt);
  checkTurning(model.family, 'twist', twist);
  if (isChain(model)) return chainTravel(model, at);
  if (!isMachine(model)) return linkageTravel(model, at);
  const result = await runOn(context.runner, 'surveyTravel', { project: alone, at, tilt, twist });
  context.onProgress?.({ fraction: 1 });
  return result;
}
