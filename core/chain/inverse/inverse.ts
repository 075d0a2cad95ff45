import { invert } from '../../kernel/matrix.ts';
import { plain } from '../../kernel/scalar.ts';
import { placePose, poseOf } from '../../project/coordinates.ts';
import { findDesign } from '../../project/designs.ts';
import { quote, refuse } from '../../project/input-error.ts';
import { resolveDesign } from '../../project/resolve/design.ts';
import type { Pose, Project, Units } from '../../project/types.ts';
import { nearestReading } from '../kinematics/arm.ts';
import { asPlatform, strangersTo, targetAt } from '../kinematics/output.ts';
import { poseOfInputs } from '../kinematics/place.ts';
import { dexterityOf, outputRates } from '../kinematics/rates.ts';
import { isChain, type ChainModel } from '../model.ts';
import { armFault, armSolver, configureArm, fitsLimits } from './solver.ts';
import type { ArmSolver, Posture } from './solver.ts';

export interface InverseOptions {
  design?: string;
  /** The output's coordinates. What is left out is as at home. */
  at?: Pose;
}

export interface InverseSolution {
  /** The joints' values, by the names of the inputs. */
  pose: Pose;
  withinLimits: boolean;
  dexterity: number;
  /** The output's rates (rows) for a unit rate of each joint, in lengths and radians. */
  rates: number[][];
  /** Of those. Two postures of opposite sign have a singularity between them. */
  determinant: number;
  /** How far the output is from its target, in radians and in sizes of the arm. */
  residual: number;
}

export interface Inverse extends Pick<ArmSolver, 'method' | 'trilaterable'> {
  design: string;
  units: Units;
  /** The target, completed from home. */
  at: Pose;
  /** False for a search, which may miss some. */
  complete: boolean;
  /** False where a joint is free to turn. One posture then stands for each such family. */
  isolated: boolean;
  /** Limits ignored, in order of the joints' values. */
  solutions: InverseSolution[];
}

function describePosture(model: ChainModel, posture: Posture): InverseSolution {
  const { chain } = model;
  const readings = chain.joints.map((joint, i) => nearestReading(joint, posture.moves[i]));
  const rates = outputRates(chain, configureArm(chain, posture.moves)) ?? [];
  return {
    pose: poseOfInputs(model, readings),
    withinLimits: fitsLimits(chain, posture),
    dexterity: dexterityOf(model, rates),
    rates,
    determinant: plain(invert(rates).determinant) || 0,
    residual: posture.residual,
  };
}

function byValues(a: InverseSolution, b: InverseSolution): number {
  const others = Object.values(b.pose);
  const gaps = Object.values(a.pose).map((value, i) => value - others[i]);
  return gaps.find((gap) => Math.abs(gap) > 1e-6) ?? 0;
}

/** For a model with no `armFault`. */
export function inverseOf(model: ChainModel, at: Pose): Inverse {
  const platform = asPlatform(model);
  const stranger = strangersTo(platform, Object.keys(at)).at(0);
  if (stranger !== undefined) {
    const mend = `Use only ${platform.family.coordinates.join(', ')}.`;
    refuse(['at', stranger], `The arm's output has no ${quote(stranger)}.`, mend);
  }
  const placement = placePose(platform, at, ['at']);
  const solver = armSolver(model.chain);
  const postures = solver.solve(targetAt(model, placement));
  return {
    design: model.name,
    units: model.units,
    at: poseOf(placement),
    trilaterable: solver.trilaterable,
    method: solver.method,
    complete: solver.method !== 'search',
    isolated: !postures.some(({ isFree }) => isFree),
    solutions: postures.map((posture) => describePosture(model, posture)).sort(byValues),
  };
}

/** Every posture of a serial arm that puts its output at a pose. */
export function inverse(project: Project, { design: name, at = {} }: InverseOptions = {}): Inverse {
  const design = findDesign(project, name);
  const model = resolveDesign(project, design);
  const path = ['designs', project.designs.indexOf(design)];
  if (!isChain(model)) {
    const message = `This needs a serial arm, but ${quote(design.name)} is of the ${design.family} family.`;
    refuse([...path, 'family'], message, 'Choose a design that is a chain.');
  }
  const fault = armFault(model.chain);
  if (fault) {
    refuse([...path, 'chain'], fault, 'Change its joints, or "coordinates" in its "output".');
  }
  return inverseOf(model, at);
}
