import { placeMachine } from '../analysis/positioner.ts';
import type { Placement } from '../mechanisms/machine.ts';
import { coordinatesFor, homeIn, placementOf } from '../project/coordinates.ts';
import { refuse, type Path } from '../project/input-error.ts';
import type { Box, Model } from '../project/model.ts';
import type { Coordinate, Pose } from '../project/types.ts';

export function checkDistinct(names: Coordinate[], path: Path): void {
  const twice = names.find((name, i) => names.indexOf(name) !== i);
  if (twice) refuse(path, `It names ${twice} twice.`, 'Keep one.');
}

/** A complete pose, in the set of angles that the coordinates named by some options belong to. */
export function placeAmong(
  model: Model,
  at: Pose,
  named: Record<string, Coordinate[]>,
): Placement<number> {
  const given = placeMachine(model, at);
  let names = Object.keys(given) as Coordinate[];
  const sofar: Coordinate[] = [];
  for (const [option, coordinates] of Object.entries(named)) {
    sofar.push(...coordinates);
    names = coordinatesFor(model.family, sofar, given, [option]);
  }
  // Taking the pose for a home gives it in either set of angles.
  return placementOf(names, homeIn({ ...model.machine, home: given }, names));
}

/** In which `names` range, in that order, over ranges in radians. */
export function boxThrough(held: Placement<number>, names: Coordinate[], ranges: number[][]): Box {
  const coordinates = Object.keys(held) as Coordinate[];
  const [low, high] = [0, 1].map((end) =>
    coordinates.map((name) => ranges[names.indexOf(name)]?.[end] ?? (held[name] as number)),
  );
  return { coordinates, low, high, ranged: names.map((name) => coordinates.indexOf(name)) };
}

/** Unit sides from zero, so that places in it are the coordinates themselves. */
export function unitBox(held: Placement<number>, names: Coordinate[]): Box {
  return boxThrough(
    held,
    names,
    names.map(() => [0, 1]),
  );
}
