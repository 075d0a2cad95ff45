/** The library's public face. Whatever is exported here keeps working in every later release. */
import { analysePose } from './analysis/pose.ts';
import type { PoseReport } from './analysis/results.ts';
import { checkCall } from './jobs/checked.ts';
import { POSE_OPTIONS } from './jobs/options.ts';
import { findDesign } from './project/designs.ts';
import { resolveDesign } from './project/resolve/design.ts';
import type { Pose, Project } from './project/types.ts';

export type { BoundariesOptions } from './chain/boundary/boundaries.ts';
export type { Boundaries, SingularCurve } from './chain/boundary/result.ts';
export type { MobilityOptions, MobilityReport } from './chain/design-mobility.ts';
export type { Inverse, InverseOptions } from './chain/inverse/inverse.ts';
export type { AssembleOptions, Assembly, AssemblyMode } from './assembly/assemble.ts';
export type { Track, TrackerOptions, TrackOptions } from './assembly/tracking/track.ts';
export { convertUnits } from './convert/convert-units.ts';
export type { ExportedFile, ExportOptions } from './exchange/export-designs.ts';
export type { Finding, Imported, ImportOptions } from './import/finding.ts';
export { importPoses, importTable } from './import/library.ts';
export type { ImportPosesOptions } from './import/poses.ts';
export { synthesizeLinkage } from './linkage/library.ts';
export type { Loads, LoadsOptions } from './loads/loads.ts';
export type { MotionTable, MotionTableOptions } from './motion/motion-table.ts';
export type { Motion, MotionOptions } from './motion/motion.ts';
export { adoptPlan, type Redundancy, type RedundancyOptions } from './motion/redundancy.ts';
export type { Boundary, BoundaryOptions } from './map/boundary.ts';
export type { MapOptions, WorkspaceMap } from './map/map.ts';
export {
  assemble,
  boundaries,
  boundary,
  certify,
  evaluate,
  exportDesigns,
  heatmap,
  influence,
  inverse,
  linkage,
  loads,
  map,
  mobility,
  modes,
  motion,
  motionTable,
  moveLeg,
  optimize,
  parasitic,
  rearrange,
  redundancy,
  singularities,
  slideLeg,
  splitJoints,
  sweep,
  tolerances,
  track,
  tracker,
  travel,
  varySlides,
  zone,
} from './jobs/library.ts';
export { addRun, keepCandidate } from './optimize/runs.ts';
export { InputError } from './project/input-error.ts';
export { checkProject, parseProject, serializeProject } from './project/file/read.ts';
export type { Certificate, CertifyOptions } from './proof/certify.ts';
export type { MoveLegOptions } from './rearrange/move-leg.ts';
export type { Rearrangement, RearrangeOptions } from './rearrange/rearrange.ts';
export type { SlideOptions } from './rearrange/slides.ts';
export type { SplitOptions } from './rearrange/split.ts';
export type { VarySlidesOptions } from './rearrange/study.ts';
export type { Singularities, SingularitiesOptions } from './singularity/singularities.ts';
export type { Zone, ZoneOptions } from './singularity/zone.ts';
export type { Heatmap, HeatmapOptions } from './survey/heatmap.ts';
export type { Influence, InfluenceOptions } from './survey/influence.ts';
export { adoptMode, varyMode, type Modes, type ModesOptions } from './survey/modes.ts';
export type { Parasitic, ParasiticOptions } from './survey/parasitic.ts';
export type { Sweep, SweepOptions } from './survey/sweep.ts';
export type { Tolerances, TolerancesOptions } from './tolerance/tolerances.ts';
export type { TravelOptions } from './travel/travel.ts';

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
  checkCall(project, options, POSE_OPTIONS);
  return analysePose(resolveDesign(project, findDesign(project, options.design)), at);
}
