/** Solves a design for its assembly modes, and words them. */
import { describeActuators, writtenValue } from '../analysis/pose.ts';
import { isLinkage } from '../linkage/model.ts';
import { toDegrees } from '../math/angles.ts';
import type { Rigid } from '../math/rigid.ts';
import { joinsPoints } from '../mechanisms/bonds.ts';
import type { Machine } from '../mechanisms/machine.ts';
import { refuse } from '../project/input-error.ts';
import { isMachine, type Model } from '../project/model.ts';
import { resolveDesign, resolveMachine } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import type { AssembleOptions, Assembly } from './assemble.ts';
import type { Solution } from './continuation/continuation.ts';
import { gapOf } from './gaps.ts';
import { classify, legsAt } from './hexapod/classify.ts';
import { distancePolynomial, foldPolynomial } from './hexapod/polynomials.ts';
import { jointsOf, openPairs } from './hexapod/topology.ts';
import { assembleLinkage } from './linkage.ts';
import { lockMachine, strutsOf, toUnitSize, type Locked, type Scaled } from './locked.ts';
import {
  blockagesAt,
  checkActuators,
  coordinatesOf,
  inRadians,
  placeOf,
  poseAt,
  separationOf,
  standAt,
  tidied,
  type Place,
} from './modes.ts';
import { addMode, findSelfMotion, isSingular, settle } from './settle.ts';
import { solve } from './solve.ts';
import { Tracker } from './tracking/tracker.ts';

function residualOf({ bonds }: Locked, transform: Rigid): number {
  const gaps = bonds.map((bond) => {
    const gap = Math.abs(gapOf(bond, transform).value);
    return joinsPoints(bond) ? gap : toDegrees(gap);
  });
  return Math.max(...gaps);
}

function lockChecked(machine: Machine, actuators: number[]): Locked {
  machine.legs.forEach(({ type, values }, i) => {
    const bonds = type.lock(values, actuators[i]);
    if (!bonds.some((bond) => bond.kind === 'strut' && (bond.length as number) < 0)) return;
    refuse(
      ['actuators'],
      `Leg ${i + 1} would have a negative length.`,
      'Give the distance between its joints.',
    );
  });
  return lockMachine(machine, actuators);
}

/** A pose that is known to close stands for its self-motion, and shows up a solver that missed it. */
function includeKnown(scaled: Scaled, solution: Solution, known: Rigid): void {
  const mode = settle(scaled, scaled.shrink(known));
  if (!mode) return;
  const moving = isSingular(scaled, mode) ? findSelfMotion(scaled, mode) : null;
  if (moving) solution.selfMotion = moving;
  if (moving || addMode(scaled, solution.modes, mode)) solution.complete = false;
}

function polynomialsOf(scaled: Scaled, { modes }: Solution, virtualLeg?: [number, number]) {
  const struts = strutsOf(scaled);
  if (struts?.length !== 6) {
    refuse(['polynomials'], 'Only a hexapod has these polynomials.', 'Leave them out.');
  }
  const { edges } = jointsOf(struts);
  const open = openPairs(edges);
  const isOpen = ([from, to]: number[]) =>
    open.some(([a, b]) => a === edges[from - 1]?.[0] && b === edges[to - 1]?.[1]);
  if (virtualLeg && !isOpen(virtualLeg)) {
    const mend = 'Give two legs, from 1 to 6, whose base and platform joints no leg joins.';
    refuse(['virtualLeg'], `Legs ${virtualLeg.join(' and ')} make no virtual leg.`, mend);
  }
  const chosen =
    virtualLeg ??
    classify(edges)?.virtualLegs.at(0) ??
    open.map((pair) => legsAt(edges, pair)).at(0);
  const inDistance = chosen ? distancePolynomial(struts, scaled.size, modes, chosen) : null;
  return [foldPolynomial(struts), inDistance].filter((polynomial) => polynomial !== null);
}

function assembleMachine(model: Model, options: AssembleOptions): Assembly {
  const { machine } = model;
  const start = standAt(model, options.at ?? {});
  if (!options.actuators && !start.closes) {
    refuse(['at'], 'The legs do not close at this pose.', 'Give another pose, or actuator values.');
  }
  const actuators = options.actuators ? inRadians(machine, options.actuators) : start.actuators;
  const locked = lockChecked(machine, actuators);
  const scaled = toUnitSize(locked);
  const solution = solve(scaled);
  if (!options.actuators) includeKnown(scaled, solution, start.transform);

  const { selfMotion } = solution;
  const found = [...solution.modes, ...(selfMotion ? [selfMotion] : [])].map((mode) => {
    const transform = scaled.restore(mode);
    const place = tidied(placeOf(machine, transform), scaled.size);
    const blockedBy = blockagesAt(machine, place, actuators);
    return {
      ...place,
      pose: poseAt(place, coordinatesOf(machine)),
      residual: residualOf(locked, transform),
      withinLimits: blockedBy.length === 0,
      blockedBy,
      singular: isSingular(scaled, mode),
      isolated: mode !== selfMotion,
    };
  });

  // The working mode is the one that the machine is driven into, or failing that the nearest.
  const tracker = new Tracker(machine, start.transform, start.actuators);
  if (start.closes) tracker.moveTo(actuators);
  const from = (centre: Place) =>
    found
      .map((mode) => ({ ...mode, fromWorking: separationOf(machine, centre, mode) }))
      .sort((a, b) => a.fromWorking.distance - b.fromWorking.distance);
  const modes = found.length === 0 ? [] : from(from(placeOf(machine, tracker.transform))[0]);

  const struts = strutsOf(scaled);
  const wantsPolynomials = options.polynomials || options.virtualLeg !== undefined;
  return {
    design: model.name,
    units: model.units,
    actuators: options.actuators ?? machine.legs.map((leg, i) => writtenValue(leg, actuators[i])),
    modes,
    isolated: selfMotion === null,
    complete: solution.complete,
    method: solution.method,
    nearest: modes.at(1)?.fromWorking ?? null,
    topology: struts?.length === 6 ? classify(jointsOf(struts).edges) : null,
    ...(wantsPolynomials && { polynomials: polynomialsOf(scaled, solution, options.virtualLeg) }),
  };
}

/** For a project of one design. */
export function findModes({
  project,
  ...options
}: AssembleOptions & { project: Project }): Assembly {
  const [design] = project.designs;
  const any = resolveDesign(project, design);
  const model = isLinkage(any) || isMachine(any) ? any : resolveMachine(project, design);
  if (options.actuators) {
    checkActuators(describeActuators(model).length, options.actuators, ['actuators']);
  }
  return isLinkage(model) ? assembleLinkage(model, options) : assembleMachine(model, options);
}
