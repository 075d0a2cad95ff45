import { drawMachine } from '../analysis/drawing.ts';
import { analysePose, describeBlockage } from '../analysis/pose.ts';
import { findDesign } from '../project/designs.ts';
import { InputError, refuse } from '../project/input-error.ts';
import type { AnyModel } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Pose, Project } from '../project/types.ts';
import { chainOfDrawing } from './from-legs.ts';
import { placeChain } from './kinematics/place.ts';
import { mobilityOf, type Mobility } from './mobility.ts';
import { isChain } from './model.ts';
import type { JointType } from './spec.ts';

export interface MobilityOptions {
  design?: string;
  /** Home, if left out. */
  at?: Pose;
}

export interface MobilityReport extends Mobility {
  design: string;
  pose: Pose;
  /** The joints, in the order in which `loops` counts them. */
  graph: { type: JointType; bodies: string[]; driven: boolean }[];
}

/** Limits are ignored. Null where the design does not close. */
export function mobilityAt(model: AnyModel, at: Pose): MobilityReport | null {
  const { pose, actuators } = analysePose(model, at);
  if (!actuators) return null;
  const chain = isChain(model) ? model.chain : chainOfDrawing(drawMachine(model, at));
  const configuration = isChain(model) ? placeChain(model, at).configuration : undefined;
  const graph = chain.joints.map(({ type, bodies, driven }) => {
    return { type, bodies: bodies.map((body) => chain.bodies[body]), driven };
  });
  return { design: model.name, pose, ...mobilityOf(chain, configuration), graph };
}

function blockagesAt(model: AnyModel, at: Pose): string[] {
  try {
    return analysePose(model, at).blockedBy.map((each) => describeBlockage(each, model.units));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((each) => ({ ...each, path: ['at', ...each.path] })));
  }
}

/** The loops of a design of any family, and its freedom at a pose, with and without its actuators. */
export function mobility(
  project: Project,
  { design, at = {} }: MobilityOptions = {},
): MobilityReport {
  const model = resolveDesign(project, findDesign(project, design));
  const message = `${blockagesAt(model, at).join('. ')}.`;
  return mobilityAt(model, at) ?? refuse(['at'], message, 'Choose a pose at which it closes.');
}
