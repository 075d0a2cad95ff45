/** How the leaves of a tree meet as poses, and what their planes say of where they meet. */
import { wrapAngle } from '../math/angles.ts';
import { isTranslation } from '../project/coordinates.ts';
import type { Box } from '../project/model.ts';
import { allLeft, anyLeft, HIGH, LOW, PAIR } from './planes.ts';
import { polesOf, SAME_ANGLE, wraps, type Pole } from './slice.ts';
import { CELL, eachFace, OUTSIDE, type Tree } from './tree.ts';

/** Whether a set passes from one cell to another. */
export const APART = 0;
export const MAYBE = 1;
export const JOINED = 2;
export type Contact = typeof APART | typeof MAYBE | typeof JOINED;

/** One of the two sets that a slice is made of: the reachable poses, or the others. */
export interface Side {
  mayHold(leaf: number): boolean;
  /** Across the face that two leaves share. */
  across(lower: number, upper: number, axis: number): Contact;
  /** On a leaf's own face, the upper (1) or the lower (-1): `JOINED` if it is all of the set. */
  onFace(leaf: number, axis: number, end: number): Contact;
}

/** Adds a leaf's low or high planes, on the part of its face that is the face of `small`. */
function addLines(
  lines: number[],
  { cells, pairs, firstPair, pairCount }: Tree,
  [leaf, small]: [number, number],
  [axis, end]: [number, number],
  offset: number,
): number[] {
  for (let pair = 0; pair < pairCount[leaf]; pair++) {
    const at = firstPair[leaf] + PAIR * pair;
    let constant = pairs[at + offset] + end * pairs[at + axis];
    for (let turn = 1; turn <= 2; turn++) {
      const other = (axis + turn) % 3;
      const slope = pairs[at + other] / cells[CELL * leaf + 3 + other];
      constant += slope * (cells[CELL * small + other] - cells[CELL * leaf + other]);
      lines.push(slope * cells[CELL * small + 3 + other]);
    }
    lines.push(constant);
  }
  return lines;
}

function linesBetween(tree: Tree, lower: number, upper: number, axis: number, offset: number) {
  const small = tree.depth[lower] > tree.depth[upper] ? lower : upper;
  const lines = addLines([], tree, [lower, small], [axis, 1], offset);
  return addLines(lines, tree, [upper, small], [axis, -1], offset);
}

/** What the low planes leave of a cell is convex, so a chain of `JOINED` faces is a proof. */
export function reachableSide(tree: Tree): Side {
  return {
    mayHold: (leaf) => tree.state[leaf] !== OUTSIDE,
    across(lower, upper, axis) {
      if (anyLeft(linesBetween(tree, lower, upper, axis, LOW))) return JOINED;
      return anyLeft(linesBetween(tree, lower, upper, axis, HIGH)) ? MAYBE : APART;
    },
    onFace(leaf, axis, end) {
      const lines = (offset: number) => addLines([], tree, [leaf, leaf], [axis, end], offset);
      if (allLeft(lines(LOW))) return JOINED;
      return anyLeft(lines(HIGH)) ? MAYBE : APART;
    },
  };
}

/** Here `JOINED` only says where not to look further. `APART` is still a proof. */
export function unreachableSide(tree: Tree): Side {
  const { state, pairCount, pairs, firstPair } = tree;
  /** Limits that face each other leave a wall between two unreachable parts of one cell. */
  function holdsWall(leaf: number): boolean {
    const first = firstPair[leaf];
    for (let at = first + PAIR; at < first + PAIR * pairCount[leaf]; at += PAIR) {
      let facing = 0;
      for (let axis = 0; axis < 3; axis++) facing += pairs[first + axis] * pairs[at + axis];
      if (facing < 0) return true;
    }
    return false;
  }
  function on(leaf: number, small: number, axis: number, end: number): Contact {
    if (state[leaf] === OUTSIDE) return JOINED;
    const lines = (offset: number) => addLines([], tree, [leaf, small], [axis, end], offset);
    if (allLeft(lines(LOW))) return APART;
    return allLeft(lines(HIGH)) || holdsWall(leaf) ? MAYBE : JOINED;
  }
  return {
    mayHold: (leaf) => state[leaf] === OUTSIDE || pairCount[leaf] > 0,
    across(lower, upper, axis) {
      const small = tree.depth[lower] > tree.depth[upper] ? lower : upper;
      return Math.min(on(lower, small, axis, 1), on(upper, small, axis, -1)) as Contact;
    },
    onFace: (leaf, axis, end) => on(leaf, leaf, axis, end),
  };
}

export type Link = (a: number, b: number, contact: Contact) => void;
type Touching = { leaf: number; contact: Contact }[];

function joinAtPole(tree: Tree, box: Box, pole: Pole, touching: Touching, link: Link): void {
  const shift = box.ranged.findIndex((index) => isTranslation(box.coordinates[index]));
  const spans = touching.map(({ leaf }) => {
    const cell = tree.cells.subarray(CELL * leaf);
    let [angle, spread] = [0, SAME_ANGLE];
    box.ranged.forEach((index, axis) => {
      const rate =
        (pole.invariant[box.coordinates[index]] ?? 0) * (box.high[index] - box.low[index]);
      angle += rate * cell[axis];
      spread += Math.abs(rate) * cell[3 + axis];
    });
    return { angle, spread, at: cell[shift] ?? 0, half: shift < 0 ? 0 : cell[3 + shift] };
  });
  spans.forEach((a, i) => {
    for (let j = 0; j < i; j++) {
      const b = spans[j];
      if (Math.abs(a.at - b.at) > a.half + b.half) continue;
      if (Math.abs(wrapAngle(a.angle - b.angle)) > a.spread + b.spread) continue;
      const contact = Math.min(touching[i].contact, touching[j].contact) as Contact;
      link(touching[i].leaf, touching[j].leaf, contact);
    }
  });
}

/** Reports every contact within one side. The box's own border is the cell after the last. */
export function eachContact(tree: Tree, box: Box, side: Side, leaves: number[], link: Link): void {
  const axes = box.ranged.map((_, axis) => axis);
  const wrapped = axes.filter((axis) => wraps(box, box.ranged[axis]));
  eachFace(tree, wrapped, (lower, upper, axis) => {
    if (!side.mayHold(lower) || !side.mayHold(upper)) return;
    const isPlain = tree.pairCount[lower] === 0 && tree.pairCount[upper] === 0;
    link(lower, upper, isPlain ? JOINED : side.across(lower, upper, axis));
  });

  for (const axis of axes.filter((each) => !wrapped.includes(each))) {
    const index = box.ranged[axis];
    for (const end of [-1, 1]) {
      const isAtEnd = (leaf: number) =>
        tree.cells[CELL * leaf + axis] + end * tree.cells[CELL * leaf + 3 + axis] === (end + 1) / 2;
      const touching = leaves
        .filter(isAtEnd)
        .map((leaf) => ({ leaf, contact: side.onFace(leaf, axis, end) }))
        .filter(({ contact }) => contact !== APART);
      const value = (end < 0 ? box.low : box.high)[index];
      const pole = polesOf(box).find(
        ({ name, at }) => name === box.coordinates[index] && Math.abs(at - value) <= SAME_ANGLE,
      );
      if (pole) joinAtPole(tree, box, pole, touching, link);
      else for (const { leaf, contact } of touching) link(leaf, tree.count, contact);
    }
  }
}
