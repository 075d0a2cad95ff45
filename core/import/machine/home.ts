/** What a table of joints seldom says: the platform's frame, its height at home, and the strokes. */
import { analysePose } from '../../analysis/pose.ts';
import { formatQuantity } from '../../format.ts';
import { meanOf } from '../../math/rows.ts';
import type { Family } from '../../mechanisms/families.ts';
import { checkProject } from '../../project/file/check.ts';
import { refuse } from '../../project/input-error.ts';
import { resolveDesign } from '../../project/resolve/design.ts';
import { FORMAT_VERSION } from '../../project/types.ts';
import type { Design, LegSpec, Pose, Project, Units } from '../../project/types.ts';
import type { Reading } from '../finding.ts';
import { tidyNumber } from '../tables/unit-names.ts';

export interface NumericLeg extends LegSpec {
  base: number[];
  platform: number[];
  min?: number;
  max?: number;
}

export interface Draft {
  family: Family;
  units: Units;
  legs: NumericLeg[];
  /** If the file gives it. */
  home?: Pose;
  /** The file's format puts platform joints in their own frame. */
  hasOwnFrame?: boolean;
  /** The joints come from a layout, so that there is no frame to choose. */
  isLayout?: boolean;
}

/**
 * Platform joints this far above or below the base's, in base radii, are taken to stand at home.
 * Below needs more, since joints commonly lie under a platform's origin.
 */
const APART = { above: 0.25, below: 0.75 };
/** Of a stroke that has to be made up, either way, as a share of the leg's length. */
const MADE_UP_STROKE = 0.2;
const STEPS = { coarse: 30, fine: 1000, narrowing: 8 };
const NARROWINGS = 9;

const rounded = (value: number) => Number(value.toPrecision(4));

/** The height of one of the joints, so that taking it out adds no digits. */
const levelOf = (points: number[][]) =>
  points.map(([, , z]) => z).sort((a, b) => a - b)[points.length >> 1];

function radiusOf(points: number[][]): number {
  const [x0, y0] = [0, 1].map((axis) => meanOf(points.map((point) => point[axis])));
  return meanOf(points.map(([x, y]) => Math.hypot(x - x0, y - y0)));
}

export function projectOf(design: Design, units: Units): Project {
  return {
    format: 'isotrope',
    version: FORMAT_VERSION,
    name: design.name,
    units,
    designs: [design],
  };
}

const needsStroke = (family: Family, { type, min }: NumericLeg) =>
  min === undefined && family.legTypes[type].fields.min?.optional !== true;

/** The actuators' values at any pose, or null where a leg cannot close. */
function actuatorsOf({ family, units, legs }: Draft): (pose: Pose) => number[] | null {
  const free = legs.map((leg) => (needsStroke(family, leg) ? { ...leg, min: 0, max: 1 } : leg));
  const design = { name: 'Imported', family: family.id, legs: free };
  const model = resolveDesign(checkProject(projectOf(design, units)), design);
  return (pose) => analysePose(model, pose).actuators;
}

function sharesFrame(draft: Draft, reading: Reading, height: number | undefined): boolean {
  const { frame } = reading.options;
  const [base, platform] = [
    draft.legs.map((leg) => leg.base),
    draft.legs.map((leg) => leg.platform),
  ];
  const rise = (levelOf(platform) - levelOf(base)) / (radiusOf(base) || radiusOf(platform));
  const fits = actuatorsOf(draft)({})?.every((value, i) => {
    const { min = Infinity, max = -Infinity } = draft.legs[i];
    return value >= min && value <= max;
  });
  let shares = rise > APART.above || rise < -APART.below;
  if (height !== undefined) {
    shares &&= Math.abs(levelOf(platform) - height) < 0.02 * Math.abs(height);
  } else if (draft.legs[0].min !== undefined) shares &&= fits === true;
  if (frame ?? draft.hasOwnFrame) shares = frame === 'shared';
  const text = shares
    ? "Both plates are given in the base frame, at home, so the height is taken out of the platform's joints."
    : "The platform's joints are in its own frame, and are kept as given.";
  reading[(frame ?? draft.hasOwnFrame) ? 'state' : 'assume']('frame', text);
  return shares;
}

/** The height above the base at which the actuators are nearest the middles of their strokes. */
function heightAtMidStroke(draft: Draft, lowest: number): number | undefined {
  const { legs } = draft;
  const actuatorsAt = actuatorsOf(draft);
  const misfit = (z: number) => {
    const offsets = actuatorsAt({ z })?.map((value, i) => {
      const { min = 0, max = 0 } = legs[i];
      return value - (min + max) / 2;
    });
    return offsets ? Math.hypot(...offsets) : Infinity;
  };
  const { fields } = draft.family.legTypes[legs[0].type];
  const reach = Object.entries(legs[0])
    .filter(([name]) => fields[name]?.kind === 'length' || name === 'max')
    .reduce((sum, [, value]) => sum + Math.abs(value as number), 0);
  const scan = (low: number, high: number, steps: number) => {
    const step = (high - low) / steps;
    const misfits = Array.from({ length: steps + 1 }, (_, i) => misfit(low + i * step));
    const least = Math.min(...misfits);
    return Number.isFinite(least) ? { z: low + step * misfits.indexOf(least), step } : undefined;
  };
  // A short crank closes only over a short span, which a coarse scan may step over.
  let found =
    scan(lowest, lowest + reach, STEPS.coarse) ?? scan(lowest, lowest + reach, STEPS.fine);
  if (!found) return undefined;
  for (let round = 0; round < NARROWINGS; round++) {
    const { z, step }: { z: number; step: number } = found;
    found = scan(z - step, z + step, STEPS.narrowing) ?? found;
  }
  const best = found.z;
  return best - lowest > reach * 1e-3 ? Number(best.toPrecision(6)) : undefined;
}

function findHeight(draft: Draft, reading: Reading): number {
  const { family, legs, units } = draft;
  const lowest = levelOf(legs.map((leg) => leg.base)) - levelOf(legs.map((leg) => leg.platform));
  const say = (height: number, why: string) => {
    reading.assume(
      'height',
      `The file gives no home height. It is ${formatQuantity(height, 'length', units, 6)}, ${why}.`,
    );
    return height;
  };
  if (needsStroke(family, legs[0])) {
    const height = rounded(lowest + radiusOf(legs.map((leg) => leg.base)));
    return say(height, "made up to put the platform's joints one base radius above the base's");
  }
  const height = heightAtMidStroke(draft, lowest);
  if (height !== undefined) return say(height, 'where the actuators are nearest mid-stroke');
  const mend = 'Check the units, the pairing and the strokes, or give the height.';
  refuse(['height'], 'The legs are too short to hold the platform above the base.', mend);
}

function withHeight(draft: Draft, reading: Reading): Draft & { home: Pose } {
  if (!draft.family.coordinates.includes('z')) return { ...draft, home: draft.home ?? {} };
  let { legs } = draft;
  let z = reading.options.height ?? draft.home?.z;
  if (!draft.isLayout && sharesFrame(draft, reading, draft.home?.z)) {
    const level = levelOf(legs.map((leg) => leg.platform));
    legs = legs.map((leg) => ({
      ...leg,
      platform: leg.platform.with(2, tidyNumber(leg.platform[2] - level)),
    }));
    z = reading.options.height ?? level;
  }
  if (z === undefined) z = findHeight(draft, reading);
  else {
    reading.state('height', `The home height is ${formatQuantity(z, 'length', draft.units, 8)}.`);
  }
  return { ...draft, legs, home: { ...draft.home, z } };
}

/** `madeUp` if the legs need a stroke and the file has none. */
export function settle(given: Draft, reading: Reading): Draft & { home: Pose; madeUp: boolean } {
  const { stroke } = reading.options;
  const stroked = (legs: NumericLeg[], [min, max]: number[]) =>
    legs.map((leg) => ({ ...leg, min, max }));
  const draft = withHeight(
    stroke ? { ...given, legs: stroked(given.legs, stroke) } : given,
    reading,
  );
  const [leg] = draft.legs;
  if (!needsStroke(draft.family, leg)) {
    const text =
      leg.min === undefined
        ? 'The actuators turn without limit.'
        : `Actuator 1 runs from ${leg.min} to ${leg.max}.`;
    reading.state('stroke', text);
    return { ...draft, madeUp: false };
  }
  const values = actuatorsOf(draft)(draft.home);
  if (!values) refuse(['height'], 'The legs do not close at the home height.', 'Give another.');
  const room = MADE_UP_STROKE * Math.max(...values.map(Math.abs));
  const ends = [Math.min(...values) - room, Math.max(...values) + room].map(rounded);
  const range = `${ends[0]} to ${formatQuantity(ends[1], 'length', draft.units)}`;
  reading.assume(
    'stroke',
    `The file gives no stroke. ${range} is made up: travel and workspace mean nothing until you set it.`,
  );
  return { ...draft, legs: stroked(draft.legs, ends), madeUp: true };
}
