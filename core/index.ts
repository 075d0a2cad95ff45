/** The library's public face. Whatever is exported here keeps working in every later release. */
import { analysePose } from './analysis/pose.ts';
import type { PoseReport } from './analysis/results.ts';
import { findDesign } from './project/designs.ts';
import { resolveDesign } from './project/resolve/design.ts';
import type { Pose, Project } from './project/types.ts';

export { boundaries, type BoundariesOptions } from './chain/boundary/boundaries.ts';
export type { Boundaries, SingularCurve } from './chain/boundary/result.ts';
export { mobility, type MobilityOptions, type MobilityReport } from './chain/design-mobility.ts';
export { inverse, type Inverse, type InverseOptions } from './chain/inverse/inverse.ts';
export {
  assemble,
  type AssembleOptions,
  type Assembly,
  type AssemblyMode,
} from './assembly/assemble.ts';
export {
  track,
  tracker,
  type Track,
  type TrackerOptions,
  type TrackOptions,
} from './assembly/tracking/track.ts';
export { convertUnits } from './convert/convert-units.ts';
export { exportDesigns, type ExportedFile, type ExportOptions } from './exchange/export-designs.ts';
export type { Finding, Imported, ImportOptions } from './import/finding.ts';
export { importPoses, importTable } from './import/library.ts';
export type { ImportPosesOptions } from './import/poses.ts';
export { evaluate } from './jobs/evaluate.ts';
export { linkage, synthesizeLinkage } from './linkage/library.ts';
export { loads, type Loads, type LoadsOptions } from './loads/loads.ts';
export { motionTable, type MotionTable, type MotionTableOptions } from './motion/motion-table.ts';
export { motion, type Motion, type MotionOptions } from './motion/motion.ts';
export {
  adoptPlan,
  redundancy,
  type Redundancy,
  type RedundancyOptions,
} from './motion/redundancy.ts';
export { boundary, type Boundary, type BoundaryOptions } from './map/boundary.ts';
export { map, type MapOptions, type WorkspaceMap } from './map/map.ts';
export { runStudy as optimize } from './optimize/run-study.ts';
export { addRun, keepCandidate } from './optimize/runs.ts';
export { InputError } from './project/input-error.ts';
export { checkProject, parseProject, serializeProject } from './project/file/read.ts';
export { certify, type Certificate, type CertifyOptions } from './proof/certify.ts';
export { moveLeg, type MoveLegOptions } from './rearrange/move-leg.ts';
export { rearrange, type Rearrangement, type RearrangeOptions } from './rearrange/rearrange.ts';
export { slideLeg, type SlideOptions } from './rearrange/slides.ts';
export { splitJoints, type SplitOptions } from './rearrange/split.ts';
export { varySlides, type VarySlidesOptions } from './rearrange/study.ts';
export {
  singularities,
  type Singularities,
  type SingularitiesOptions,
} from './singularity/singularities.ts';
export { zone, type Zone, type ZoneOptions } from './singularity/zone.ts';
export { heatmap, type Heatmap, type HeatmapOptions } from './survey/heatmap.ts';
export { influence, type Influence, type InfluenceOptions } from './survey/influence.ts';
export { adoptMode, modes, varyMode, type Modes, type ModesOptions } from './survey/modes.ts';
export { parasitic, type Parasitic, type ParasiticOptions } from './survey/parasitic.ts';
export { sweep, type Sweep, type SweepOptions } from './survey/sweep.ts';
export { tolerances, type Tolerances, type TolerancesOptions } from './tolerance/tolerances.ts';
export { travel, type TravelOptions } from './travel/travel.ts';

export type { Advice, Blockage, Evaluation, PoseReport } from './analysis/results.ts';
export type {
  EvaluateOptions,
  JobContext,
  OptimizeOptions,
  StudyProgress,
  TaskRunner,
} from './jobs/types.ts';
export type { LinkageReport } from './linkage/report.ts';
export type { LinkageAim } from './linkage/synthesis.ts';
export type { Problem } from './project/input-error.ts';
export type { Travel } from './travel/survey-travel.ts';
export type { Candidate, Design, Pose, Project, Run, Study } from './project/types.ts';

/** A design at one pose. Coordinates left out are taken from its home. */
export function pose(
  project: Project,
  at: Pose = {},
  options: { design?: string } = {},
): PoseReport {
  return analysePose(resolveDesign(project, findDesign(project, options.design)), at);
}
