import type { Mesh } from './zero-set.ts';

export type Curve = [number, number][];

/** Where a mesh meets the plane at `level` along an axis, in the other two axes. */
export function sectionOf({ positions, triangles }: Mesh, axis: number, level: number): Curve[] {
  const [across, up] = [0, 1, 2].filter((other) => other !== axis);
  const height = (vertex: number) => positions[3 * vertex + axis] - level;
  /** Each crossed edge is named from its upper end, and leads to the next of its triangle. */
  const onward = new Map<number, number[]>();
  const nameOf = (above: number, below: number) => above * positions.length + below;
  for (let first = 0; first < triangles.length; first += 3) {
    let [from, to] = [-1, -1];
    for (let corner = 0; corner < 3; corner++) {
      const [a, b] = [triangles[first + corner], triangles[first + ((corner + 1) % 3)]];
      if (height(a) > 0 && height(b) <= 0) from = nameOf(a, b);
      if (height(a) <= 0 && height(b) > 0) to = nameOf(b, a);
    }
    if (from >= 0) onward.set(from, [...(onward.get(from) ?? []), to]);
  }
  function pointOn(edge: number): [number, number] {
    const [a, b] = [Math.floor(edge / positions.length), edge % positions.length];
    const share = height(a) / (height(a) - height(b));
    const along = (k: number) => positions[3 * a + k] * (1 - share) + positions[3 * b + k] * share;
    return [along(across), along(up)];
  }

  // An open curve must be followed from its beginning.
  const reached = new Set([...onward.values()].flat());
  const starts = [...onward.keys()].sort((a, b) => Number(reached.has(a)) - Number(reached.has(b)));
  return starts.flatMap((start) => {
    const curve: Curve = [];
    for (let edge: number | undefined = start; edge !== undefined; edge = onward.get(edge)?.pop()) {
      curve.push(pointOn(edge));
    }
    return curve.length > 1 ? [curve] : [];
  });
}
