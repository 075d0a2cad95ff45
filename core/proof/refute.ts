/** The search for a pose that contradicts a claim. */
import { columnsAt, poseAt, type Place } from '../analysis/places.ts';
import { analysePose } from '../analysis/pose.ts';
import { Probe } from '../analysis/probe.ts';
import { lowestOver, type Aspects } from '../analysis/extremes/worst-case.ts';
import { invert } from '../kernel/matrix.ts';
import { abs, neg, select, type Scalar } from '../kernel/scalar.ts';
import { marginOf } from '../mechanisms/machine.ts';
import { placeAtTime } from '../motion/trajectory.ts';
import { isContinuous, type Model, type Region } from '../project/model.ts';
import type { Pose } from '../project/types.ts';
import { COLUMN, holds, singularityKernel, wrenchMatrix } from '../singularity/wrenches.ts';
import type { Claim } from './verdict.ts';

/** Of unit wrenches: a least singular value below this is rounding. */
const SINGULAR = 1e-10;
const BISECTIONS = 60;

function ofDeterminant(change: (determinant: Scalar) => Scalar): Aspects<string>['terms'][string] {
  return ({ machine, state }) => {
    const { determinant } = invert(wrenchMatrix(machine, state).rows);
    return [select(marginOf(state.closures), change(determinant), Infinity)];
  };
}

const ASPECTS: Record<Claim, Aspects<string>> = {
  reachable: {
    id: 'unreachable',
    terms: { margin: ({ state }) => state.limits.map((limit) => limit.slack) },
  },
  singularityFree: {
    id: 'singular',
    terms: { least: ofDeterminant((d) => d), most: ofDeterminant(neg), size: ofDeterminant(abs) },
  },
};

/** The worst places that a search of the region finds. */
export function suspectsIn(model: Model, region: Region, claim: Claim): Place[] {
  const lowest = lowestOver(new Probe(model, 'double'), region, null, ASPECTS[claim]);
  return Object.values(lowest).flatMap(({ places }) => places);
}

export interface Witness {
  pose: Pose;
  place: Place;
}

/** A place of the task between two others. On a motion, a place ends with its time. */
function halfway({ box, path }: Region, a: Place, b: Place): Place {
  const middle = a.map((at, axis) => (at + b[axis]) / 2);
  return path ? placeAtTime(path, box, middle[middle.length - 1]) : middle;
}

export function witnessAmong(
  model: Model,
  task: Region,
  claim: Claim,
  places: Place[],
): Witness | undefined {
  const { box } = task;
  const kernel = singularityKernel(model, box);
  const witnessAt = (place?: Place) => place && { place, pose: poseAt(box, place) };
  const columns = columnsAt(kernel, places);
  if (claim === 'reachable') {
    const margins = columns[COLUMN.margin];
    const worst = margins.reduce((best, margin, i) => (margin < margins[best] ? i : best), 0);
    const witness = witnessAt(holds(margins[worst]) ? undefined : places[worst]);
    return witness && !analysePose(model, witness.pose).reachable ? witness : undefined;
  }

  const closes = (figures: Float64Array[], i: number) => holds(figures[COLUMN.closure][i]);
  const isSingular = (figures: Float64Array[], i: number) =>
    closes(figures, i) && figures[COLUMN.firmness][i] < SINGULAR;
  const singular = places.find((_, i) => isSingular(columns, i));
  if (singular || !isContinuous(task)) return witnessAt(singular);

  let [below, above] = [-1, 1].map((sign) =>
    places.find((_, i) => closes(columns, i) && sign * columns[COLUMN.determinant][i] > 0),
  );
  for (let step = 0; below && above && step < BISECTIONS; step++) {
    const middle = halfway(task, below, above);
    const figures = columnsAt(kernel, [middle]);
    if (isSingular(figures, 0)) return witnessAt(middle);
    if (figures[COLUMN.determinant][0] < 0) below = middle;
    else above = middle;
  }
  return undefined;
}
