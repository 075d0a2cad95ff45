/**
 * The kinds of mechanism. A family names its kind, and a resolved model carries that row, so
 * whatever measures, poses or draws a design needs to know neither.
 */
import type { Effort, Figures } from '../analysis/metrics/figures.ts';
import { MACHINE } from '../analysis/machine-kind.ts';
import type { Measured } from '../analysis/metrics/measure-model.ts';
import type { PoseAxis } from '../analysis/pose-axes.ts';
import type { ActuatorInfo } from '../analysis/pose.ts';
import type { Advice, EvaluationBasis, PoseReport } from '../analysis/results.ts';
import { CHAIN } from '../chain/kind.ts';
import type { Precision } from '../kernel/trigonometry.ts';
import { LINKAGE } from '../linkage/kind.ts';
import type { KindId } from '../mechanisms/families.ts';
import type { Drawing } from '../mechanisms/parts.ts';
import type { Goal } from '../optimize/goals.ts';
import type { Path } from './input-error.ts';
import type { AnyModel, ModelBase } from './model.ts';
import type { Coordinate, Design, Pose, Settings } from './types.ts';

export interface Kind<Resolved = AnyModel> {
  resolve(base: ModelBase, design: Design, path: Path, settings: Settings): Resolved;
  measure(model: Resolved, effort: Effort, precision: Precision): Measured;
  basis(model: Resolved, settings: Settings): EvaluationBasis;
  advise(model: Resolved, figures: Figures): Advice[];
  pose(model: Resolved, pose: Pose): PoseReport;
  draw(model: Resolved, pose: Pose): Drawing;
  axes(model: Resolved, pose: Pose): PoseAxis[];
  reach(model: Resolved, pose: Pose, name: Coordinate): [number, number] | null;
  actuators(model: Resolved): ActuatorInfo[];
  goals(hasTask: boolean): Goal[];
}

export const KINDS: Record<KindId, Kind> = { machine: MACHINE, linkage: LINKAGE, chain: CHAIN };
