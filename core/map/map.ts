import { extentOf, rangedCoordinates, volumeUnit } from '../analysis/integrals/measure.ts';
import { poseAt } from '../analysis/places.ts';
import { poseMachine } from '../analysis/pose.ts';
import { runEach, runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { TURN } from '../math/angles.ts';
import { hash } from '../math/random.ts';
import { homeIn, isTranslation } from '../project/coordinates.ts';
import { refuse } from '../project/input-error.ts';
import type { Box, Model } from '../project/model.ts';
import type { Coordinate, Pose, Project } from '../project/types.ts';
import type { SurveyStatus } from '../survey/survey.ts';
import type { Barrier } from './barriers.ts';
import type { Part, Parts } from './pieces.ts';
import { halvingOrder, sliceModel, sliceProject, type SliceOptions } from './slice.ts';
import { CELL, cellsOf, leavesOf, newTree, record, split, type Tree } from './tree.ts';

export interface MapOptions extends SliceOptions {
  /** How far the upper bound may exceed the lower, as a share of the lower. */
  tolerance?: number;
}

export interface Bounds {
  lower: number;
  upper: number;
}

export interface Void {
  volume: Bounds;
  /** Proved to lie in it. Null for one too thin to hold the centre of a cell. */
  pose: Pose | null;
}

export interface Piece extends Void {
  holdsHome: boolean;
}

export interface WorkspaceMap {
  design: string;
  status: SurveyStatus;
  /** Those that range. */
  coordinates: Coordinate[];
  /** Guaranteed, even if it was stopped. */
  volume: Bounds & { unit: string };
  /** Never true: a tripod is proved to assemble throughout each cell that counts. */
  assumesAssembly: boolean;
  tolerance: number;
  /** False if it was stopped, or ran out of cells, with the bounds further apart. */
  withinTolerance: boolean;
  /** The number of `pieces`. They are proved to be apart, so there are no fewer. */
  components: number;
  /** No doubt is left of a piece that has a thousandth of the volume or more. */
  componentsSettled: boolean;
  /** Largest first, as are the voids. */
  pieces: Piece[];
  /** Unreachable parts that reachable poses are proved to enclose. */
  voids: Void[];
  /** Found by a search, not proved. */
  barriers: Barrier[];
  /** How many were judged. */
  cells: number;
}

export const MAP_TOLERANCE = { usual: 0.05, least: 1e-4, most: 1 };

/** With their planes, this many take some 150 MB. */
const MOST_CELLS = 2 ** 20;
const MOST_PAIR_NUMBERS = 2 ** 23;
const FIRST_HALVINGS = 9;
const CELLS_PER_TASK = 4096;
const CLOSER_LOOKS = 7;
const BARRIER_STARTS = 3000;
const SHUFFLE = 4861;
/** Covers the rounding in adding up the cells. */
const SUM_ROUNDING = 1e-9;

/** The tree of one slice, as it is refined. */
class Paving {
  readonly tree: Tree;
  private readonly slice: { project: Project; box: Box };
  private readonly context: JobContext;

  constructor(model: Model, slice: { project: Project; box: Box }, context: JobContext) {
    this.tree = newTree(halvingOrder(model, slice.box));
    this.slice = slice;
    this.context = context;
  }

  /** False if it can halve none of them. A round is never left half done. */
  async refine(wanted: number[], times: number): Promise<boolean> {
    const { tree } = this;
    const isFirst = tree.count === 1;
    if (!isFirst && (this.context.signal?.aborted || tree.pairsUsed > MOST_PAIR_NUMBERS)) {
      return false;
    }
    const room = Math.floor((MOST_CELLS - tree.count) / 2 ** (times + 1));
    const chosen = wanted.filter((leaf) => tree.depth[leaf] < tree.order.length).slice(0, room);
    const leaves = split(tree, chosen, times);
    const batches = Array.from({ length: Math.ceil(leaves.length / CELLS_PER_TASK) }, (_, i) =>
      leaves.slice(i * CELLS_PER_TASK, (i + 1) * CELLS_PER_TASK),
    );
    const inputs = batches.map((batch) => ({ ...this.slice, cells: cellsOf(tree, batch) }));
    const verdicts = await runEach({ runner: this.context.runner }, 'judgeCells', inputs);
    batches.forEach((batch, i) => record(tree, batch, verdicts[i]));
    return chosen.length > 0;
  }

  /** The bounds, and the leaves that hold more than their share of the gap. */
  tally(): Bounds & { widest: number[] } {
    const { measures, child, count } = this.tree;
    let lower = 0;
    let upper = 0;
    const open: number[] = [];
    for (let cell = 0; cell < count; cell++) {
      if (child[cell] !== 0) continue;
      lower += measures[4 * cell];
      upper += measures[4 * cell + 1];
      if (measures[4 * cell + 1] > measures[4 * cell]) open.push(cell);
    }
    const usual = (0.9 * (upper - lower)) / open.length;
    const widest = open.filter((leaf) => measures[4 * leaf + 1] - measures[4 * leaf] > usual);
    return { lower, upper, widest };
  }

  /** Spread over the cells that hold reachable poses, by their measure. */
  startingPlaces(total: number): number[][] {
    const { measures, cells } = this.tree;
    const places: number[][] = [];
    let passed = 0;
    leavesOf(this.tree).forEach((leaf) => {
      passed += measures[4 * leaf + 1];
      while (places.length < (BARRIER_STARTS * passed) / total) {
        const offset = (axis: number) => (hash(places.length, axis) >>> 0) / 2 ** 31 - 1;
        const at = CELL * leaf;
        places.push(
          [0, 1, 2].map((axis) => cells[at + axis] + offset(axis) * cells[at + 3 + axis]),
        );
      }
    });
    // Shuffled by a prime stride, so that the first few are spread over all of it.
    return places.map((_, i) => places[(i * SHUFFLE) % places.length]);
  }
}

/** Null if home is out of reach, or is not in the slice. */
function placeOfHome(model: Model, { coordinates, ranged, low, high }: Box): number[] | null {
  const home = homeIn(model.machine, coordinates);
  const isUpright = home[coordinates.indexOf('tilt')] === 0;
  const offsets = coordinates.map((name, i) => {
    if (name === 'azimuth' && isUpright) return 0;
    const offset = home[i] - low[i];
    return isTranslation(name) ? offset : offset - TURN * Math.floor(offset / TURN + 1e-12);
  });
  const isInside = offsets.every((offset, i) => offset > -1e-9 && offset < high[i] - low[i] + 1e-9);
  if (!isInside || !poseMachine(model, {}).reachable) return null;
  return ranged.map((i) => offsets[i] / (high[i] - low[i]));
}

/**
 * Bounds on the volume of a workspace with two or three ranged coordinates, and its pieces, voids
 * and barriers. Cancelling it returns wider bounds.
 */
export async function map(
  project: Project,
  options: MapOptions = {},
  context: JobContext = {},
): Promise<WorkspaceMap> {
  const { tolerance = MAP_TOLERANCE.usual } = options;
  const { least, most } = MAP_TOLERANCE;
  if (!(tolerance >= least && tolerance <= most)) {
    refuse(['tolerance'], `It is ${tolerance}.`, `Give a share from ${least} to ${most}.`);
  }
  const { runner, signal, onProgress } = context;
  const alone = sliceProject(project, options);
  const model = sliceModel(alone);
  const box = await runOn(runner, 'boundSlice', alone);
  const extent = extentOf(box);
  const paving = new Paving(model, { project: alone, box }, context);
  const { tree } = paving;
  const scaled = ({ lower, upper }: Bounds): Bounds => ({
    lower: lower * extent * (1 - SUM_ROUNDING),
    upper: upper * extent * (1 + SUM_ROUNDING),
  });
  const isClose = ({ lower, upper }: Bounds) => upper <= lower * (1 + tolerance);

  await paving.refine([0], FIRST_HALVINGS);
  let tally = paving.tally();
  while (!isClose(scaled(tally)) && (await paving.refine(tally.widest, 1))) {
    tally = paving.tally();
    const closeness = (tolerance * tally.lower) / (tally.upper - tally.lower) || 0;
    onProgress?.({ fraction: 0.8 * Math.min(1, Math.max(closeness, tree.count / MOST_CELLS)) });
  }

  const home = placeOfHome(model, box);
  const label = (wanted: 'pieces' | 'voids', last?: Parts) =>
    runOn(runner, 'labelTree', {
      tree,
      box,
      reached: tally.lower,
      home,
      wanted,
      earlier: last?.contacts,
    });
  let [pieces, voids] = await Promise.all([label('pieces'), label('voids')]);
  for (let look = 1; look <= CLOSER_LOOKS; look++) {
    const doubtful = new Set([...pieces.doubtful, ...voids.doubtful]);
    if (!(await paving.refine([...doubtful], box.ranged.length))) break;
    tally = paving.tally();
    // Voids that are settled stay true of the finer tree. The pieces must add up to its volume.
    [pieces, voids] = await Promise.all([
      label('pieces', pieces),
      voids.doubtful.length > 0 ? label('voids', voids) : voids,
    ]);
    onProgress?.({ fraction: 0.8 + (0.15 * look) / CLOSER_LOOKS });
  }

  const isStopped = signal?.aborted ?? false;
  const starts = isStopped ? [] : paving.startingPlaces(tally.upper);
  const describe = (part: Part): Void => ({
    volume: scaled(part),
    pose: part.place && poseAt(box, part.place),
  });
  return {
    design: model.name,
    status: isStopped ? 'stopped' : 'finished',
    coordinates: rangedCoordinates(box),
    volume: { ...scaled(tally), unit: volumeUnit(model) },
    assumesAssembly: false,
    tolerance,
    withinTolerance: isClose(scaled(tally)),
    components: pieces.parts.length,
    componentsSettled: pieces.doubtful.length === 0 && isClose(scaled(tally)),
    pieces: pieces.parts.map((part) => ({ ...describe(part), holdsHome: part.holdsHome })),
    voids: voids.parts.map(describe),
    barriers: await runOn(runner, 'findBarriers', { project: alone, box, starts }),
    cells: tree.count,
  };
}
