/** The errors at one pose, and which dimensions cause them. */
import { analysePose } from '../analysis/pose.ts';
import type { Quantity } from '../analysis/results.ts';
import { Graph, plain } from '../kernel/scalar.ts';
import { SINGULAR_DETERMINANT } from '../loads/search.ts';
import { toDegrees } from '../math/angles.ts';
import { conditionMachine } from '../mechanisms/conditioning.ts';
import { closeMachine, type Machine } from '../mechanisms/machine.ts';
import { isTranslation, placePose } from '../project/coordinates.ts';
import type { Model } from '../project/model.ts';
import type { Pose } from '../project/types.ts';
import {
  GAUGES,
  meanSquareOf,
  rmsError,
  worstError,
  worstOf,
  type GaugeName,
} from './pose-error.ts';
import { freeComponents, sensitivityOf, type LegSensitivity } from './sensitivity.ts';

/** The size of the tool point's shift, and the angle of the platform's turn. */
export const SIZES = ['position', 'rotation'] as const;
export type Size = (typeof SIZES)[number];

export interface Effect {
  /** The most that it can cause alone. */
  worst: number;
  /** Of the mean square error. All shares add up to 1. */
  share: number;
}

/** Of one kind of dimension on all the legs, or of `resolution`. */
export interface RankedField extends Effect {
  field: string;
  legs: (Effect & { leg: number })[];
}

/** The greatest share first. */
export type Ranking = Partial<Record<Size, RankedField[]>>;

export interface PoseBudget {
  pose: Pose;
  reachable: boolean;
  /** Null for the `reason` given. */
  errors: Partial<Record<GaugeName, { worst: number; rms: number }>> | null;
  reason?: string;
  ranking: Ranking;
}

export function hasErrorSources({ fittings }: Machine): boolean {
  return Object.keys(fittings.tolerances).length > 0 || fittings.ratings.resolution !== undefined;
}

export const gaugeQuantity = (name: GaugeName): Quantity =>
  name === 'position' || isTranslation(name) ? 'length' : 'angle';

/** In radians or in any unit of length: a femtometre at most. */
const ROUNDING = 1e-15;

export function writtenError(name: GaugeName, value: number): number {
  if (Math.abs(value) < ROUNDING) return 0;
  return gaugeQuantity(name) === 'angle' ? toDegrees(value) : value;
}

/** Those in which this machine can be off, each size before its components. */
export function gaugesOf(machine: Machine): GaugeName[] {
  const names = Object.keys(GAUGES) as GaugeName[];
  const components = freeComponents(machine).map((k) => names[k]);
  return SIZES.flatMap((size) => {
    const own = components.filter((name) => gaugeQuantity(name) === gaugeQuantity(size));
    return own.length > 0 ? [size, ...own] : [];
  });
}

function rank(legs: LegSensitivity[], size: Size): RankedField[] {
  const gauge = GAUGES[size];
  const total = plain(rmsError(legs, gauge)) ** 2;
  const fields = new Set(legs.flatMap(({ sources }) => sources.map(({ field }) => field)));
  const ranked = [...fields].map((field): RankedField => {
    const alone = legs.map((leg) => ({
      ...leg,
      sources: leg.sources.filter((source) => source.field === field),
    }));
    const effects = alone.flatMap((leg, index) =>
      leg.sources.map((source) => ({
        leg: index + 1,
        worst: writtenError(size, plain(worstOf(leg, source, gauge))),
        share: total > 0 ? plain(meanSquareOf(leg, source, gauge)) / total : 0,
      })),
    );
    const share = effects.reduce((all, effect) => all + effect.share, 0);
    return {
      field,
      worst: writtenError(size, plain(worstError(alone, size))),
      share,
      legs: effects,
    };
  });
  return ranked.sort((a, b) => b.share - a.share);
}

/** Nearer than this to a leg's full stretch, its derivatives are rounding. */
const STRETCHED = 1e-9;

export function budgetAt(model: Model, at: Pose = {}): PoseBudget {
  const { machine } = model;
  const { pose, reachable, actuators } = analysePose(model, at);
  const without = (reason: string) => ({ pose, reachable, errors: null, reason, ranking: {} });
  if (!actuators) return without('The legs do not close at this pose.');

  const state = closeMachine(machine, placePose(machine, pose));
  const { determinant, dexterity } = conditionMachine(machine, state, 'frobenius');
  if (!(Math.abs(plain(determinant)) > SINGULAR_DETERMINANT && plain(dexterity) > STRETCHED)) {
    return without('The pose is singular, so its error is not in proportion to the tolerances.');
  }
  const legs = sensitivityOf(machine, state, new Graph());
  const gauges = gaugesOf(machine);
  const errors = gauges.map((name) => {
    const figures = [worstError(legs, name), rmsError(legs, GAUGES[name])];
    const [worst, rms] = figures.map((figure) => writtenError(name, plain(figure)));
    return [name, { worst, rms }] as const;
  });
  const sizes = SIZES.filter((size) => gauges.includes(size));
  const ranking = Object.fromEntries(sizes.map((size) => [size, rank(legs, size)]));
  return { pose, reachable, errors: Object.fromEntries(errors), ranking };
}
