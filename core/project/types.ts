/** A project as it stands in its file: formulas unevaluated, angles in degrees. */

import type { ChainSpec } from '../chain/spec.ts';

export const FORMAT_VERSION = 1;

/** A number, or an expression over the design's parameters. */
export type Formula = number | string;

export const UNITS = ['um', 'mm', 'cm', 'dm', 'm', 'in', 'none'] as const;
export type Units = (typeof UNITS)[number];

const NAMED_COORDINATES = [
  'x',
  'y',
  'z',
  'roll',
  'pitch',
  'yaw',
  'azimuth',
  'tilt',
  'torsion',
  'input',
] as const;

const INPUT_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8] as const;
export const MOST_INPUTS = INPUT_NUMBERS.length;

/** A chain's driven joints are `q1`, `q2`, … where they turn, and `d1`, `d2`, … where they slide. */
type InputCoordinate = `${'q' | 'd'}${(typeof INPUT_NUMBERS)[number]}`;
export type Coordinate = (typeof NAMED_COORDINATES)[number] | InputCoordinate;

export const COORDINATES: readonly Coordinate[] = NAMED_COORDINATES;

/** All that a pose can name: the coordinates, and a chain's inputs. */
export const POSE_NAMES: readonly Coordinate[] = [
  ...COORDINATES,
  ...INPUT_NUMBERS.flatMap((number) => [`q${number}`, `d${number}`] as const),
];

/** Lengths in the project's units, angles in degrees. What is left out is taken from home. */
export type Pose = Partial<Record<Coordinate, number>>;
export type PoseSpec = Partial<Record<Coordinate, Formula>>;

/** A value fixes a coordinate, a pair ranges it, and "free" takes all that it can reach. */
export type BoxSpec = Partial<Record<Coordinate, Formula | [Formula, Formula]>>;

export type FieldValue = Formula | Formula[] | ([Formula, Formula] | null)[];

/** The fields besides `type` are those of the leg type's table. */
export interface LegSpec {
  type: string;
  [field: string]: FieldValue | undefined;
}

export const LINKS = ['ground', 'input', 'coupler', 'output'] as const;
export type LinkName = (typeof LINKS)[number];

/** A four-bar's lengths, or arcs in degrees, and which of its two assemblies it is in. */
export type Links = Record<LinkName, Formula> & { branch?: Formula };

export type Norm = 'frobenius' | 'spectral';
export type Measure = 'uniform' | 'coordinates' | 'linear-invariants';

export interface AnalysisSpec {
  characteristicLength?: Formula;
  norm?: Norm;
  measure?: Measure;
  /** Judges a tripod by how it places its tool point in x, y and z, as Gosselin (1988) does. */
  positioner?: boolean;
}

/** In SI, but for `centre`, which is in the project's units. */
export interface LoadSpec {
  /** kg, at `centre` in the platform frame. */
  mass?: Formula;
  centre?: Formula[];
  /** kg·m² about `centre`, on the platform's axes: xx, yy, zz, and optionally xy, xz, yz. */
  inertia?: Formula[];
  /** N at the tool point and N·m, both in the base frame. */
  force?: Formula[];
  moment?: Formula[];
}

/** A pose for every moment. Times are in seconds; `rest` makes it start and end at rest. */
export type MotionSpec = {
  /** Its poses are measured from home. By default, as the task's are. */
  relative?: boolean;
  /** Takes a coordinate through these values at evenly spaced times, whatever the shape says. */
  steer?: Partial<Record<Coordinate, Formula[]>>;
} & (
  | { shape: 'line'; from?: PoseSpec; to: PoseSpec; duration: Formula; rest?: boolean }
  | {
      shape: 'circle';
      centre?: PoseSpec;
      /** It starts along the first of the two, and turns once, towards the second. */
      plane: Coordinate[];
      radius: Formula;
      duration: Formula;
      rest?: boolean;
    }
  | {
      shape: 'sine';
      centre?: PoseSpec;
      amplitude: PoseSpec;
      phase?: PoseSpec;
      /** In Hz. A pair sweeps from the first to the second. */
      frequency: Formula | [Formula, Formula];
      duration: Formula;
    }
  /** One text, which costs almost nothing to check, compare and send, however many its rows. */
  | { shape: 'table'; csv: string; rest?: boolean }
);

/** What the machine must cover: a box of poses, or a list of them, or else its motion. */
export interface TaskSpec {
  region?: BoxSpec;
  poses?: PoseSpec[];
  relative?: boolean;
  /** Two ranged coordinates of `region` that fill an ellipse, not a rectangle. */
  round?: Coordinate[];
  load?: LoadSpec;
  motion?: MotionSpec;
}

/** Set on the project for all designs, or on a design in place of the project's. */
export interface Settings {
  analysis?: AnalysisSpec;
  workspace?: BoxSpec;
  task?: TaskSpec;
}

/** Each is one value for all legs, or one for each. */
export interface ActuatorSpec {
  /** N, or N·m for a revolute actuator. */
  maxEffort?: Formula | Formula[];
  /** The project's units, or degrees, per second and per second squared. */
  maxSpeed?: Formula | Formula[];
  maxAcceleration?: Formula | Formula[];
  /** N/mm whatever the project's units, or N·m/rad. */
  stiffness?: Formula | Formula[];
  /** The greatest error of its position, in the project's units or in degrees. */
  resolution?: Formula | Formula[];
}

/** Bounds the first leg's actuator value less the second's. Legs count from 1. */
export interface CouplingSpec {
  legs: number[];
  min: Formula;
  max: Formula;
}

/** Moves a hexapod's leg along the curves that keep its singularities. Leg and way count from 1. */
export interface SlideSpec {
  leg: number;
  /** Which branch it takes, where several pass through the leg. */
  way?: number;
  by: Formula;
}

/** Fixed in the base unless `frame` says otherwise. */
export type KeepOutSpec = { frame?: 'base' | 'platform' } & (
  | { shape: 'sphere'; centre: Formula[]; radius: Formula }
  | { shape: 'cylinder'; from: Formula[]; to: Formula[]; radius: Formula }
  | { shape: 'box'; min: Formula[]; max: Formula[] }
);

export interface Design extends Settings {
  name: string;
  description?: string;
  family: string;
  parameters?: Record<string, Formula>;
  /** Makes the legs from the parameters, in place of `legs`. */
  layout?: string;
  legs?: LegSpec[];
  /** The layout that `legs` were written out from, which still labels the parameters. */
  freedFrom?: string;
  slides?: SlideSpec[];
  /** A four-bar has these in place of legs. */
  links?: Links;
  /** A chain has its bodies and joints in place of legs. */
  chain?: ChainSpec;
  home?: PoseSpec;
  tool?: Formula[];
  actuators?: ActuatorSpec;
  couplings?: CouplingSpec[];
  keepOut?: KeepOutSpec[];
  /** How far each kind of dimension may be off as built, by the name of its leg field. */
  tolerances?: Record<string, Formula>;
}

export type Variation = [number, number] | { choices: number[] };

export interface Study {
  /** The design to start from; the first if left out. */
  design?: string;
  vary: Record<string, Variation>;
  maximize?: string[];
  minimize?: string[];
  constraints?: string[];
  seed?: number;
  /** The most designs that the search may try. */
  evaluations?: number;
  /** The most candidates to report: distinct optima, or points of the front. */
  candidates?: number;
  /** Prove the winners' tasks, backing them off their limits where that is needed. */
  certify?: boolean;
}

/** Figures nested by the dots of their names: `metrics.workspace.gci`. Null where one has no meaning. */
export type MetricTree = Record<string, Record<string, number | null>>;

export interface ConstraintResult {
  constraint: string;
  /** The two sides; null where a metric in them has no value. */
  left: number | null;
  right: number | null;
  met: boolean;
  /** Met, but with so little to spare that it holds the optimum back. */
  binding: boolean;
}

export const VERDICTS = ['proved', 'refuted', 'undecided'] as const;

export interface Verdict {
  verdict: (typeof VERDICTS)[number];
  /** If refuted: a pose of the task that is out of reach, or singular. */
  witness?: Pose;
  /** If undecided: the share of the task that was proved, from 0 to 1. */
  share?: number;
  /** If undecided: why. */
  reason?: string;
}

export interface Proof {
  reachable: Verdict;
  /** Of parallel singularities, wherever the legs close, whatever their limits. */
  singularityFree: Verdict;
}

export interface Candidate {
  /** Every parameter of the design, varied or not. */
  parameters: Record<string, number>;
  metrics: MetricTree;
  errors: MetricTree;
  /** In the order of `Run.objectives`. */
  objectives: (number | null)[];
  constraints: ConstraintResult[];
  feasible: boolean;
  /** The varied parameters that ended on an end of their range. */
  onBound: Record<string, 'min' | 'max'>;
  /** Only where the study certified it. */
  proof?: Proof;
}

export interface Objective {
  formula: string;
  sense: 'maximize' | 'minimize';
}

export interface HistoryPoint {
  evaluations: number;
  /** The search's own estimate of each objective's best feasible value so far; null before any. */
  best: (number | null)[];
}

/** A finished search, with all that is needed to repeat it. */
export interface Run {
  /** The design as it was, carrying the analysis, workspace and task that applied to it. */
  design: Design;
  units: Units;
  /** The study as it ran, with its seed and budget filled in. */
  study: Study;
  objectives: Objective[];
  status: 'finished' | 'stopped';
  /** Its budget ran out while a leading design was still being refined. */
  cutShort?: boolean;
  evaluations: number;
  start: Candidate;
  /** Best first; for several objectives, the front from the best of the first objective. */
  candidates: Candidate[];
  /** Its last point holds the candidates' best figures, checked in full. */
  history: HistoryPoint[];
}

export interface Project extends Settings {
  /** Where an editor finds the JSON Schema. Kept, and never read. */
  $schema?: string;
  format: 'isotrope';
  version: number;
  name?: string;
  description?: string;
  /** Millimetres if left out. */
  units?: Units;
  designs: Design[];
  study?: Study;
  runs?: Run[];
}
