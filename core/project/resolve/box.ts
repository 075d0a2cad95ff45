import { evaluateFormula, type Scope } from '../../expression/evaluate.ts';
import { plain } from '../../kernel/scalar.ts';
import { norm } from '../../kernel/vector.ts';
import { armTo } from '../../mechanisms/frame.ts';
import { centreOf } from '../../mechanisms/geometry.ts';
import { frameAt, type Machine } from '../../mechanisms/machine.ts';
import { coordinatesFor, homeIn, isTranslation, toInternal } from '../coordinates.ts';
import { refuse, type Path } from '../input-error.ts';
import type { Box, Region } from '../model.ts';
import { checkOrder } from './leg.ts';
import type { BoxSpec, Coordinate, PoseSpec, TaskSpec } from '../types.ts';

export const FREE = 'free';

/** All that a coordinate can be, with each rotation counted once. */
export function fullRange(coordinate: Coordinate): [number, number] {
  if (isTranslation(coordinate)) return [-Infinity, Infinity];
  if (coordinate === 'pitch') return [-Math.PI / 2, Math.PI / 2];
  return coordinate === 'tilt' ? [0, Math.PI] : [-Math.PI, Math.PI];
}

interface Context {
  machine: Machine;
  scope: Scope;
  /** Values are measured from home. */
  relative: boolean;
}

function resolveBox(spec: BoxSpec, context: Context, path: Path, given?: Coordinate[]): Box {
  const { machine, scope, relative } = context;
  const coordinates =
    given ?? coordinatesFor(machine.family, Object.keys(spec), machine.home, path);
  const home = homeIn(machine, coordinates);
  const box: Box = { coordinates, low: [...home], high: [...home], ranged: [] };
  coordinates.forEach((name, i) => {
    const entry = spec[name];
    if (entry === undefined) return;
    if (entry === FREE || Array.isArray(entry)) box.ranged.push(i);
    if (entry === FREE) {
      [box.low[i], box.high[i]] = fullRange(name);
      return;
    }
    const here = [...path, name];
    const ends = Array.isArray(entry) ? entry : [entry, entry];
    const [low, high] = ends.map((end) => evaluateFormula(end, scope, here));
    checkOrder(low, high, here);
    const origin = relative ? home[i] : 0;
    box.low[i] = origin + toInternal(name, low);
    box.high[i] = origin + toInternal(name, high);
  });
  return box;
}

export function resolveWorkspace(
  spec: BoxSpec | undefined,
  machine: Machine,
  scope: Scope,
  path: Path,
): Box {
  const context = { machine, scope, relative: false };
  if (spec && Object.keys(spec).length > 0) return resolveBox(spec, context, path);

  // A positioner gets further from its axis by tilting more, even past upright.
  const anyTilt = machine.positioner ? { tilt: FREE } : {};
  const box = resolveBox({ ...machine.family.workspace, ...anyTilt }, context, path);
  const z = box.coordinates.indexOf('z');
  if (z >= 0) {
    // The mirror image of the workspace, through the base, is one that the machine cannot get to.
    const home = frameAt(machine, machine.home);
    const arm = armTo(home, centreOf(machine, 'platform'));
    const baseLevel = centreOf(machine, 'base')[2];
    const side = plain(home.position[2]) >= baseLevel - plain(arm[2]) ? 1 : -1;
    // Tilting about a tool point raises or lowers the joints, so that no one z is the border.
    const swings = machine.family.parasitic && machine.tool.some((offset) => offset !== 0);
    if (swings) box.side = side;
    const level = baseLevel - (swings ? side * plain(norm(arm)) : plain(arm[2]));
    (side > 0 ? box.low : box.high)[z] = level;
  }
  return box;
}

function resolvePoses(poses: PoseSpec[], context: Context, path: Path): Region {
  const { family, home } = context.machine;
  const names = [...new Set(poses.flatMap((pose) => Object.keys(pose)))];
  const coordinates = coordinatesFor(family, names, home, path);
  const rows = poses.map((pose, i) => resolveBox(pose, context, [...path, i], coordinates).low);
  const columns = coordinates.map((_, i) => rows.map((row) => row[i]));
  const low = columns.map((column) => Math.min(...column));
  const high = columns.map((column) => Math.max(...column));
  const place = (value: number, i: number) => (value - low[i]) / (high[i] - low[i] || 1);
  return {
    box: { coordinates, low, high, ranged: coordinates.map((_, i) => i) },
    points: rows.map((row) => row.map(place)),
  };
}

export function resolveTask(
  spec: TaskSpec | undefined,
  machine: Machine,
  scope: Scope,
  path: Path,
): Region | null {
  const { region, poses, round, relative = false } = spec ?? {};
  const context = { machine, scope, relative };
  if (region && poses) refuse(path, 'It has both "region" and "poses".', 'Keep one of them.');
  if (round && !region) refuse([...path, 'round'], 'Only a region can be round.', 'Remove it.');
  if (poses) return resolvePoses(poses, context, [...path, 'poses']);
  if (!region) return null;

  const free = Object.entries(region).find(([, entry]) => entry === FREE);
  if (free) {
    const mend = 'Give the range that the machine must cover, such as [-10, 10].';
    refuse([...path, 'region', free[0]], 'A task cannot be "free".', mend);
  }
  const box = resolveBox(region, context, [...path, 'region']);
  if (round) box.round = roundPair(round, box, [...path, 'round']);
  return { box, points: null };
}

function roundPair(names: Coordinate[], box: Box, path: Path): number[] {
  const pair = names.map((name) => box.coordinates.indexOf(name));
  if (pair[0] !== pair[1] && pair.every((index) => box.ranged.includes(index))) return pair;
  refuse(
    path,
    'These are not two coordinates that range in "region".',
    'Give each of them a range.',
  );
}
