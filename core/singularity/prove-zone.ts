/** Clears cells from the centre outwards, so that whenever it stops, some radius has been proved. */
import type { Contact, ContactSearch } from './contact.ts';
import { distanceOf, middleOf, nearestIn, type Axis, type Cell } from './zone-space.ts';

/** A way of showing that cells hold no singular point within a radius. */
export interface CellTest<Piece extends Cell> {
  root: Piece;
  /** How many cells it may be given in all, and how many may wait at one time. */
  budget: number;
  capacity: number;
  batch: number;
  /** Those that it cannot clear. */
  doubtful(pieces: Piece[], radius: number): Piece[];
  halve(piece: Piece, radius: number): Piece[];
}

export interface ZoneProof {
  /** No singular point of the sector is nearer than this. */
  proved: number;
  /** One that is nearer than the radius that it was given, if it met any. */
  contact: Contact | null;
  cells: number;
}

/** A ball that touches the locus cannot be proved, so the aim is one this much smaller. */
export const SHORTFALL = 1e-4;
/** For the rounding of distances, and of coordinates that were written in degrees. */
const DISTANCE_ROUNDING = 1e-9;

export function proveSector<Piece extends Cell>(
  axes: Axis[],
  test: CellTest<Piece>,
  search: ContactSearch,
  radius: number,
): ZoneProof {
  let contact: Contact | null = null;
  let aim = radius * (1 - SHORTFALL);
  function meet(found: Contact | null): void {
    if (!found || found.distance >= aim) return;
    contact = found;
    aim = found.distance * (1 - SHORTFALL);
  }
  const ranked = (piece: Piece) => ({ piece, gap: distanceOf(axes, nearestIn(axes, piece)) });

  let waiting = test.doubtful([test.root], aim).map(ranked);
  let cells = 1;
  while (waiting.length > 0 && waiting.length < test.capacity && cells < test.budget) {
    const nearest = waiting.splice(-test.batch).map(({ piece }) => piece);
    const middle = middleOf(nearest[nearest.length - 1]);
    if (distanceOf(axes, middle) < aim) meet(search.towards(middle));
    const halves = nearest.flatMap((piece) => test.halve(piece, aim));
    cells += halves.length;
    waiting.push(...test.doubtful(halves, aim).map(ranked));
    waiting = waiting.filter(({ gap }) => gap < aim).sort((a, b) => b.gap - a.gap);
  }

  const first = waiting.at(-1);
  if (first) meet(search.near(middleOf(first.piece), radius));
  return { proved: Math.min(aim, first?.gap ?? aim) * (1 - DISTANCE_ROUNDING), contact, cells };
}
