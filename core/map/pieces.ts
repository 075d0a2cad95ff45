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
  readonly count: number;
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.count = count;
    this.parent = new Int32Array(count);
    for (let i = 0; i < count; i++) this.parent[i] = i;
  }

  of(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) member = parent[member] = parent[parent[member]];
    return member;
  }

  join(a: number, b: number): void {
    const first = this.of(a);
    const second = this.of(b);
    this.parent[Math.min(first, second)] = Math.max(first, second);
  }
}

/**
 * Spreads from each large body over the uncertain contacts, and returns the cells by which two meet.
 * `ends` has the two cells of each contact, so that `end ^ 1` is the other end.
 */
function bridges(bodies: Groups, large: number[], ends: number[]): Set<number> {
  const cells = new Set<number>();
  if (large.length < 2) return cells;
  const perBody = () => new Int32Array(bodies.count).fill(-1);
  const [firstEnd, source, enteredBy] = [perBody(), perBody(), perBody()];
  const nextEnd = new Int32Array(ends.length);
  ends.forEach((cell, end) => {
    nextEnd[end] = firstEnd[bodies.of(cell)];
    firstEnd[bodies.of(cell)] = end;
  });
  function markBack(last: number): void {
    for (let end = last; end >= 0; end = enteredBy[bodies.of(ends[end])]) {
      cells.add(ends[end]).add(ends[end ^ 1]);
    }
  }
  for (const body of large) source[body] = body;
  const queue = [...large];
  for (const body of queue) {
    for (let end = firstEnd[body]; end >= 0; end = nextEnd[end]) {
      const other = bodies.of(ends[end ^ 1]);
      if (source[other] < 0) {
        source[other] = source[body];
        enteredBy[other] = end;
        queue.push(other);
      } else if (source[other] !== source[body]) {
        markBack(end);
      }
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
  const uncertain: number[] = [];
  eachContact(tree, box, side, leaves, {
    areJoined: (a, b) => groups.of(a) === groups.of(b),
    link(a, b, contact) {
      if (b === border && !enclosedOnly) return;
      if (contact === JOINED) groups.join(a, b);
      if (contact === MAYBE) uncertain.push(a, b);
    },
  });

  const masses = new Float64Array(border + 1);
  for (const leaf of leaves) masses[groups.of(leaf)] += search.lower(leaf);
  if (enclosedOnly) masses[border] = Infinity;
  const large = [...leaves, border].filter((cell) => masses[cell] > least);
  const doubtful = bridges(groups, large, uncertain);

  for (let end = 0; end < uncertain.length; end += 2)
    groups.join(uncertain[end], uncertain[end + 1]);
  const parts = new Map<number, Part & { best: number }>();
  for (const leaf of leaves) {
    const group = groups.of(leaf);
    let part = parts.get(group);
    if (!part)
      parts.set(group, (part = { lower: 0, upper: 0, place: null, holdsHome: false, best: 0 }));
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

export function labelTree(input: {
  tree: Tree;
  box: Box;
  home: number[] | null;
  wanted: 'pieces' | 'voids';
}): Parts {
  const { tree, box, home, wanted } = input;
  const { measures, pairs, firstPair, pairCount, state } = tree;
  const least = LEAST_PIECE * leavesOf(tree).reduce((sum, leaf) => sum + measures[4 * leaf], 0);
  const isAnyNegative = (leaf: number, offset: number) => {
    for (let pair = 0; pair < pairCount[leaf]; pair++) {
      if (pairs[firstPair[leaf] + PAIR * pair + offset] < 0) return true;
    }
    return false;
  };
  if (wanted === 'pieces') {
    return findParts(tree, box, {
      side: reachableSide(tree),
      lower: (leaf) => measures[4 * leaf],
      upper: (leaf) => measures[4 * leaf + 1],
      holdsCentre: (leaf) => !isAnyNegative(leaf, LOW),
      enclosedOnly: false,
      least,
      home: home ? leafAt(tree, home) : undefined,
    });
  }
  return findParts(tree, box, {
    side: unreachableSide(tree),
    lower: (leaf) => Math.max(0, measures[4 * leaf + 2] - measures[4 * leaf + 1]),
    upper: (leaf) => measures[4 * leaf + 3] - measures[4 * leaf],
    holdsCentre: (leaf) => state[leaf] === OUTSIDE || isAnyNegative(leaf, HIGH),
    enclosedOnly: true,
    least,
  });
}
