/** A slice is a box of poses in which two or three coordinates range. */
import { isChain } from '../chain/model.ts';
import { withinReach } from '../analysis/integrals/bounds.ts';
import { Probe } from '../analysis/probe.ts';
import { boundedWorkspace } from '../analysis/metrics/workspace.ts';
import { TURN } from '../math/angles.ts';
import { sizeOf, spreadOf } from '../mechanisms/geometry.ts';
import { isTranslation } from '../project/coordinates.ts';
import { refuse } from '../project/input-error.ts';
import { isMachine, type Box, type Model } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { BoxSpec, Coordinate, Project } from '../project/types.ts';
import { isolate } from '../survey/survey.ts';

export interface SliceOptions {
  design?: string;
  /** In place of the design's own `workspace`, and written like it. */
  workspace?: BoxSpec;
}

/** Angles this close, in radians, are the same. */
export const SAME_ANGLE = 1e-9;

/** Where two angles turn about one axis, so that many triples give one rotation. */
export interface Pole {
  /** The coordinate, and its value there. */
  name: Coordinate;
  at: number;
  /** The combination of the other angles that tells the rotations there apart. */
  invariant: Partial<Record<Coordinate, number>>;
}

export function polesOf({ coordinates, ranged }: Box): Pole[] {
  const ranges = (name: Coordinate) => ranged.includes(coordinates.indexOf(name));
  if (ranges('azimuth') && ranges('tilt')) {
    return [
      { name: 'tilt', at: 0, invariant: { torsion: 1 } },
      { name: 'tilt', at: Math.PI, invariant: { azimuth: 2, torsion: -1 } },
    ];
  }
  if (!(ranges('roll') && ranges('pitch') && ranges('yaw'))) return [];
  return [
    { name: 'pitch', at: -Math.PI / 2, invariant: { yaw: 1, roll: 1 } },
    { name: 'pitch', at: Math.PI / 2, invariant: { yaw: 1, roll: -1 } },
  ];
}

export function wraps({ coordinates, low, high }: Box, index: number): boolean {
  return !isTranslation(coordinates[index]) && high[index] - low[index] > TURN - SAME_ANGLE;
}

/** Every side either wraps or runs from pole to pole. */
export function isBorderless(box: Box): boolean {
  const spansPoles = (index: number) =>
    polesOf(box)[0]?.name === box.coordinates[index] &&
    box.high[index] - box.low[index] > Math.PI - SAME_ANGLE;
  return box.ranged.every((index) => wraps(box, index) || spansPoles(index));
}

function checkSlice(box: Box): void {
  const { coordinates, ranged, low, high } = box;
  if (ranged.length < 2 || ranged.length > 3) {
    const message = `A map needs two or three ranged coordinates, and this has ${ranged.length}.`;
    refuse(['workspace'], message, 'Give those a range or "free", and the others a number.');
  }
  const poles = polesOf(box);
  for (const index of ranged) {
    const path = ['workspace', coordinates[index]];
    const side = high[index] - low[index];
    if (side === 0) refuse(path, 'The range has no width.', 'Move its ends apart.');
    if (!isTranslation(coordinates[index]) && side > TURN + SAME_ANGLE) {
      refuse(path, 'More than a full turn counts poses twice.', 'Keep the range within 360°.');
    }
    if (poles[0]?.name !== coordinates[index]) continue;
    if (low[index] < poles[0].at - SAME_ANGLE || high[index] > poles[1].at + SAME_ANGLE) {
      const range = poles[0].name === 'tilt' ? '0° to 180°' : '-90° to 90°';
      refuse(path, `Beyond ${range} the same rotations come again.`, 'Keep within that range.');
    }
  }
}

/** A project of the one design, with the slice for its workspace. */
export function sliceProject(project: Project, { design, workspace }: SliceOptions): Project {
  const alone = isolate(project, design);
  return workspace ? { ...alone, designs: [{ ...alone.designs[0], workspace }] } : alone;
}

/** A map is of poses, even for a tripod whose metrics are of the points that it places. */
export function sliceModel(project: Project): Model {
  const model = resolveDesign(project, project.designs[0]);
  if (isChain(model)) {
    refuse([], 'A map needs a platform on legs.', 'For a chain, use "isotrope boundaries".');
  }
  if (!isMachine(model)) {
    refuse([], `The ${model.family.id} family has one coordinate.`, 'A map needs two or three.');
  }
  checkSlice(model.workspace);
  return { ...model, machine: { ...model.machine, positioner: false } };
}

const NARROWING_CELLS = 4096;

/** The slice with finite sides, and a box within it that still holds all that is reachable. */
export function narrowedSlice(model: Model): { box: Box; tight: Box } {
  const bounded = boundedWorkspace(new Probe(model, 'double'), NARROWING_CELLS);
  if (!bounded) {
    const message = 'The joints set no bound that can be shown.';
    refuse(['workspace'], message, 'Give the translations ranges, not "free".');
  }
  const { box, cells } = bounded;
  const tight = { ...box, low: [...box.low], high: [...box.high] };
  box.ranged.forEach((index, axis) => {
    if (cells.count === 0) return;
    const held = cells.indices[axis].subarray(0, cells.count);
    const width = (box.high[index] - box.low[index]) / cells.divisions[axis];
    tight.low[index] = box.low[index] + width * Math.min(...held);
    tight.high[index] = box.low[index] + width * (Math.max(...held) + 1);
  });
  return { box, tight };
}

/** The slice with finite sides. */
export function boundSlice(project: Project): Box {
  const model = sliceModel(project);
  const box = withinReach(model.machine, model.workspace);
  return [...box.low, ...box.high].every(Number.isFinite) ? box : narrowedSlice(model).box;
}

const MOST_HALVINGS = 20;

/** The axis to halve at each depth: the side that moves a platform joint furthest. */
export function halvingOrder({ machine }: Model, box: Box): number[] {
  const spread = spreadOf(machine, 'platform', machine.tool as [number, number, number]);
  const arm = Math.max(spread, sizeOf(machine) / 20);
  const sides = box.ranged.map((index) => {
    return (isTranslation(box.coordinates[index]) ? 1 : arm) * (box.high[index] - box.low[index]);
  });
  const halvings = sides.map(() => 0);
  const order: number[] = [];
  while (Math.max(...halvings) < MOST_HALVINGS) {
    const widths = sides.map((side, axis) => side / 2 ** halvings[axis]);
    const widest = widths.indexOf(Math.max(...widths));
    halvings[widest]++;
    order.push(widest);
  }
  return order;
}
