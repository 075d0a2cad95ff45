/**
 * The surface on which a field changes sign, by dual contouring (Ju, Losasso, Schaefer and Warren
 * 2002), which keeps the creases where two limits meet. It samples: what is thinner than the grid
 * can be missed.
 */
import { gradientsOf, gridOf, type Field } from './field.ts';

export interface Mesh {
  /** Three numbers to a vertex. */
  positions: number[];
  /** Three vertices to a triangle, anticlockwise as seen from where the field is negative. */
  triangles: number[];
  /** For each triangle, the smooth patch that it belongs to. */
  groups?: number[];
}

export interface ZeroSetOptions {
  /** Samples along each side of the unit cube. */
  points: number[];
  /** Cap the surface at the cube's faces, so that it bounds a solid. */
  closed?: boolean;
  /** The group at points of the surface. */
  groupsAt?: Field;
}

const BISECTIONS = 10;
const DIFFERENCE = 1e-7;
/** The pull of a vertex towards the mean of its crossings, which settles it on a flat patch. */
const STEADYING = 0.02;

/** Zero on the faces of the unit cube, and steep enough to leave the inside alone. */
function withinCube(field: Field): Field {
  return (points) => {
    const values = field(points);
    for (let i = 0; i < points.length; i++) {
      const inside = 1e3 * Math.min(points[i], 1 - points[i]);
      const point = Math.floor(i / 3);
      if (inside < values[point]) values[point] = inside;
    }
    return values;
  };
}

/** The grid's edges whose ends differ in sign, but for those in its outermost layer. */
function crossedEdges(values: Float64Array, counts: number[], strides: number[]) {
  const edges: { node: number; axis: number; rises: boolean }[] = [];
  for (let axis = 0; axis < 3; axis++) {
    for (let node = 0; node + strides[axis] < values.length; node++) {
      const rises = values[node + strides[axis]] >= 0;
      if (values[node] >= 0 === rises) continue;
      const isInner = counts.every((count, other) => {
        const index = Math.floor(node / strides[other]) % count;
        return index < count - 1 && (other === axis || index > 0);
      });
      if (isInner) edges.push({ node, axis, rises });
    }
  }
  return edges;
}

/** The point nearest to the tangent planes at some crossings, all in cells of unit size. */
function meetingPoint(crossings: { at: number[]; normal: number[] }[]): number[] {
  const mean = [0, 1, 2].map((axis) => {
    return crossings.reduce((sum, { at }) => sum + at[axis], 0) / crossings.length;
  });
  const matrix = [STEADYING, 0, 0, 0, STEADYING, 0, 0, 0, STEADYING];
  const right = [0, 0, 0];
  for (const { at, normal } of crossings) {
    const height = normal.reduce((sum, part, axis) => sum + part * (at[axis] - mean[axis]), 0);
    for (let i = 0; i < 9; i++) matrix[i] += normal[i % 3] * normal[Math.floor(i / 3)];
    for (let i = 0; i < 3; i++) right[i] += normal[i] * height;
  }
  const [a, b, c, , d, e, , , f] = matrix;
  const cofactors = [
    [d * f - e * e, c * e - b * f, b * e - c * d],
    [c * e - b * f, a * f - c * c, b * c - a * e],
    [b * e - c * d, b * c - a * e, a * d - b * b],
  ];
  const determinant = a * cofactors[0][0] + b * cofactors[0][1] + c * cofactors[0][2];
  const shift = cofactors.map(
    ([x, y, z]) => (x * right[0] + y * right[1] + z * right[2]) / determinant,
  );
  // A thin wedge ends beyond the last cell that samples it, but not far beyond.
  const share = Math.min(1, 1.5 / Math.hypot(...shift));
  return mean.map((from, axis) => from + share * shift[axis]);
}

/** Within the unit cube. An open surface reaches to the cube's faces. */
export function zeroSet(given: Field, { points, closed, groupsAt }: ZeroSetOptions): Mesh {
  const field = closed ? withinCube(given) : given;
  const counts = points.map((count) => count + 2);
  const strides = [1, counts[0], counts[0] * counts[1]];
  const grid = gridOf(
    points.map((count) => Array.from({ length: count + 2 }, (_, i) => (i - 0.5) / count)),
  );
  const edges = crossedEdges(field(grid), counts, strides);

  const roots = new Float64Array(3 * edges.length);
  edges.forEach(({ node, axis }, i) => {
    roots.set(grid.subarray(3 * node, 3 * node + 3), 3 * i);
    roots[3 * i + axis] += 0.5 / points[axis];
  });
  for (let step = 0; step < BISECTIONS; step++) {
    const [values, stride] = [field(roots), 0.25 / 2 ** step];
    edges.forEach(({ axis, rises }, i) => {
      roots[3 * i + axis] += (values[i] >= 0 === rises ? -stride : stride) / points[axis];
    });
  }
  const { gradients } = gradientsOf(field, roots, DIFFERENCE);

  const cells = new Map<
    number,
    { vertex: number; crossings: Parameters<typeof meetingPoint>[0] }
  >();
  const quads = edges.map(({ node, axis, rises }, i) => {
    const slope = points.map((count, k) => gradients[3 * i + k] / count);
    const size = Math.hypot(...slope);
    const crossing = {
      at: points.map((count, k) => roots[3 * i + k] * count),
      normal: slope.map((part) => (size > 0 && size < Infinity ? part / size : 0)),
    };
    const [u, v] = [strides[(axis + 1) % 3], strides[(axis + 2) % 3]];
    const around = [node, node - u, node - u - v, node - v].map((key) => {
      const cell = cells.get(key) ?? { vertex: cells.size, crossings: [] };
      cells.set(key, cell);
      cell.crossings.push(crossing);
      return cell.vertex;
    });
    return rises ? around.reverse() : around;
  });
  const positions = [...cells.values()].flatMap(({ crossings }) =>
    meetingPoint(crossings).map((at, axis) => Math.min(1, Math.max(0, at / points[axis]))),
  );
  const triangles = quads.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
  const groups = groupsAt && [...groupsAt(roots)].flatMap((group) => [group, group]);
  return { positions, triangles, groups };
}
