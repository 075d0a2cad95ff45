/**
 * Counts the pieces of a set. Cells that cannot be in contact are proved apart, so the parts of the
 * cover that hold proved poses are distinct pieces. Where two bodies in one part are not yet shown
 * to be joined, the cells between them are named, to be looked at more closely.
 */
import type { Box } from '../project/model.ts';
import { eachContact, JOINED, MAYBE, reachableSide, unreachableSide } from './contacts.ts';
import type { Side } from './contacts.ts';
import { HIGH, LOW, PAIR } from './planes.ts';
import { isBorderless } from './slice.ts';
import { CELL, CUT, leafAt, leavesOf, OUTSIDE, type Tree } from './tree.ts';

export interface Part {
  /** Bounds on its measure within the unit cube. */
  lower: number;
  upper: number;
  /** A place that is proved to lie in it, if a cell's centre does. */
  place: number[] | null;
  holdsHome: boolean;
}

export interface Parts {
  /** Largest first. */
  parts: Part[];
  /** Leaves that stand in the way of a sure count. */
  doubtful: number[];
}

/** A body smaller than this share of the reachable measure is not pursued. */
export const LEAST_PIECE = 1e-3;

class Groups {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = new Int32Array(count);
    for (let i = 0; i < count; i++) this.parent[i] = i;
  }

  of(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) member = parent[member] = parent[parent[member]];
    return member;
  }

  join(a: number, b: number): void {
    const [first, second] = [this.of(a), this.of(b)];
    this.parent[Math.min(first, second)] = Math.max(first, second);
  }
}

/** Spreads from each large body over the uncertain contacts, and returns the cells by which two meet. */
function bridges(bodies: Groups, large: number[], uncertain: [number, number][]): Set<number> {
  const contactsOf = new Map<number, [number, number][]>();
  for (const [a, b] of uncertain) {
    if (bodies.of(a) === bodies.of(b)) continue;
    for (const contact of [
      [a, b],
      [b, a],
    ] satisfies [number, number][]) {
      const body = bodies.of(contact[0]);
      if (!contactsOf.get(body)?.push(contact)) contactsOf.set(body, [contact]);
    }
  }
  const reached = new Map<number, { source: number; by?: [number, number] }>(
    large.map((source) => [source, { source }]),
  );
  const cells = new Set<number>();
  function markBack(cell: number): void {
    cells.add(cell);
    let by = reached.get(bodies.of(cell))?.by;
    for (; by; by = reached.get(bodies.of(by[0]))?.by) cells.add(by[0]).add(by[1]);
  }
  // A map is walked in the order of its entries, new ones included.
  for (const [body, { source }] of reached) {
    for (const by of contactsOf.get(body) ?? []) {
      const known = reached.get(bodies.of(by[1]));
      if (!known) reached.set(bodies.of(by[1]), { source, by });
      else if (known.source !== source) by.forEach(markBack);
    }
  }
  return cells;
}

interface Search {
  side: Side;
  lower(leaf: number): number;
  upper(leaf: number): number;
  holdsCentre(leaf: number): boolean;
  /** Whatever reaches the border of the box is left out. */
  enclosedOnly: boolean;
  least: number;
  home?: number;
}

function findParts(tree: Tree, box: Box, search: Search): Parts {
  const { side, least, enclosedOnly } = search;
  const leaves = leavesOf(tree).filter((leaf) => side.mayHold(leaf));
  const border = tree.count;
  const groups = new Groups(border + 1);
  const uncertain: [number, number][] = [];
  eachContact(tree, box, side, leaves, (a, b, contact) => {
    if (b === border && !enclosedOnly) return;
    if (contact === JOINED) groups.join(a, b);
    if (contact === MAYBE && groups.of(a) !== groups.of(b)) uncertain.push([a, b]);
  });

  const masses = new Float64Array(border + 1);
  for (const leaf of leaves) masses[groups.of(leaf)] += search.lower(leaf);
  masses[border] = Infinity;
  const large = [...leaves, border].filter((cell) => masses[cell] > least);
  const doubtful = bridges(groups, large, uncertain);

  for (const [a, b] of uncertain) groups.join(a, b);
  const parts = new Map<number, Part & { best: number }>();
  for (const leaf of leaves) {
    const group = groups.of(leaf);
    const part = parts.get(group) ?? { lower: 0, upper: 0, place: null, holdsHome: false, best: 0 };
    parts.set(group, part);
    const lower = search.lower(leaf);
    part.lower += lower;
    part.upper += search.upper(leaf);
    part.holdsHome ||= leaf === search.home;
    if (lower <= part.best || !search.holdsCentre(leaf)) continue;
    part.best = lower;
    part.place = [...tree.cells.subarray(CELL * leaf, CELL * leaf + 3)];
  }
  parts.delete(border);
  for (const leaf of leaves) {
    const part = parts.get(groups.of(leaf));
    if (part && part.upper > least / 10 && !(part.place && part.lower > 0)) doubtful.add(leaf);
  }

  const proved = [...parts.values()].filter(({ lower }) => lower > 0);
  proved.sort((a, b) => b.lower - a.lower);
  // Among all rotations there is no border, and the largest unreachable part is the outside.
  const isClosed = enclosedOnly && isBorderless(box);
  return {
    parts: proved.slice(isClosed ? 1 : 0),
    doubtful: [...doubtful].filter((cell) => cell !== border && tree.state[cell] === CUT),
  };
}

export function labelTree(input: { tree: Tree; box: Box; home: number[] | null }) {
  const { tree, box, home } = input;
  const { measures, pairs, firstPair, pairCount, state } = tree;
  const least = LEAST_PIECE * leavesOf(tree).reduce((sum, leaf) => sum + measures[4 * leaf], 0);
  const isAnyNegative = (leaf: number, offset: number) => {
    for (let pair = 0; pair < pairCount[leaf]; pair++) {
      if (pairs[firstPair[leaf] + PAIR * pair + offset] < 0) return true;
    }
    return false;
  };
  return {
    pieces: findParts(tree, box, {
      side: reachableSide(tree),
      lower: (leaf) => measures[4 * leaf],
      upper: (leaf) => measures[4 * leaf + 1],
      holdsCentre: (leaf) => !isAnyNegative(leaf, LOW),
      enclosedOnly: false,
      least,
      home: home ? leafAt(tree, home) : undefined,
    }),
    voids: findParts(tree, box, {
      side: unreachableSide(tree),
      lower: (leaf) => Math.max(0, measures[4 * leaf + 2] - measures[4 * leaf + 1]),
      upper: (leaf) => measures[4 * leaf + 3] - measures[4 * leaf],
      holdsCentre: (leaf) => state[leaf] === OUTSIDE || isAnyNegative(leaf, HIGH),
      enclosedOnly: true,
      least,
    }),
  };
}
