/** The best way across a trajectory map, by dynamic programming. */
import { wrapAngle } from '../math/angles.ts';
import type { AngleMap } from './angle-map.ts';

/** Turning at a radian per whole path costs this much, where typical dexterity costs 1. */
const TURNING_COST = 1e-3;
/** For a cell one, two or three cells from the edge of its band, to leave room for smoothing. */
const EDGE_COSTS = [1, 0.3, 0.1];

/** The index of a cell's neighbour, which off the edge of the map is that of no cell. */
function beside({ angles, wraps }: AngleMap, cell: number, by: number): number {
  return wraps ? (cell + by + angles.length) % angles.length : cell + by;
}

/** The sign of the determinant at each cell, or 0 out of reach. A band is a run of one sign. */
function sidesOf({ dexterity, determinant }: AngleMap, step: number): Int8Array {
  const row = dexterity[step];
  return Int8Array.from(row, (value, cell) => {
    // Where dexterity is falling to zero within a cell, a singularity may lie there unsigned.
    const isNotch = row[cell - 1] > 2 * value || row[cell + 1] > 2 * value;
    return value > 0 && !isNotch ? Math.sign(determinant[step][cell]) : 0;
  });
}

/** The map with nothing to start from but the band that holds an angle, if one does. */
export function startingAbout(map: AngleMap, angle: number): AngleMap {
  const { angles, dexterity } = map;
  const offset = wrapAngle(angle, angles[angles.length >> 1]) - angles[0];
  const start = beside(map, Math.round(offset / (angles[1] - angles[0])), 0);
  const sides = sidesOf(map, 0);
  const first = new Float64Array(angles.length).fill(NaN);
  for (const direction of sides[start] ? [1, -1] : []) {
    for (let by = 0; by < angles.length; by++) {
      const cell = beside(map, start, direction * by);
      if (sides[cell] !== sides[start]) break;
      first[cell] = dexterity[0][cell];
    }
  }
  return { ...map, dexterity: dexterity.with(0, first) };
}

/** The condition number, so that one bad moment outweighs many good ones. */
function costsOf(map: AngleMap, step: number, sides: Int8Array, typical: number): Float64Array {
  return map.dexterity[step].map((dexterity, cell) => {
    if (sides[cell] === 0) return Infinity;
    const isEdge = (by: number) => sides[beside(map, cell, by)] !== sides[cell];
    const nearness = EDGE_COSTS.find((_, i) => isEdge(i + 1) || isEdge(-i - 1)) ?? 0;
    return typical / dexterity + nearness;
  });
}

/**
 * An angle for each step, turning by `window` at most between two and never leaving its band;
 * or else the first step that no such route gets to.
 */
export function routeAcross(map: AngleMap, window: number, typical: number): number[] | number {
  const { angles } = map;
  const steps = map.dexterity.length - 1;
  const pitch = angles[1] - angles[0];
  const reach = Math.min(Math.max(1, Math.floor(window / pitch)), angles.length >> 1);
  const turningCost = TURNING_COST * (pitch * steps) ** 2;

  let sides = sidesOf(map, 0);
  let totals = costsOf(map, 0, sides, typical);
  const moves: Int16Array[] = [];
  for (let step = 0; ; step++) {
    if (!totals.some(Number.isFinite)) return step;
    if (step === steps) break;
    const [before, now] = [sides, sidesOf(map, step + 1)];
    const previous = totals;
    const move = new Int16Array(angles.length);
    totals = costsOf(map, step + 1, now, typical).map((cost, cell) => {
      let least = Infinity;
      for (const direction of cost < Infinity ? [1, -1] : []) {
        for (let by = 0; by <= reach; by++) {
          const from = beside(map, cell, direction * by);
          // Every angle on the way must be in the band, at one of the two steps at least.
          if (before[from] !== now[cell] && now[from] !== now[cell]) break;
          const total = previous[from] + turningCost * by * by;
          if (before[from] !== now[cell] || total >= least) continue;
          least = total;
          move[cell] = direction * by;
        }
      }
      return cost + least;
    });
    sides = now;
    moves.push(move);
  }

  let cell = totals.indexOf(Math.min(...totals));
  const route = [angles[cell]];
  for (const move of moves.reverse()) {
    route.push(route[route.length - 1] + pitch * move[cell]);
    cell = beside(map, cell, move[cell]);
  }
  return route.reverse();
}
