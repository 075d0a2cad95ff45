import { cross, minus, plainVector, unit, type Vector } from '../kernel/vector.ts';
import type { Mesh } from './zero-set.ts';

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

export function vertexOf({ positions }: Mesh, vertex: number): [number, number, number] {
  return [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
}

/** Binary STL, whose header must not begin with "solid" and holds nothing of the user's. */
export function stlOf(mesh: Mesh): Uint8Array {
  const count = mesh.triangles.length / 3;
  const bytes = new Uint8Array(HEADER_BYTES + 4 + count * TRIANGLE_BYTES);
  bytes.set([...'Isotrope'].map((letter) => letter.charCodeAt(0)));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, count, true);
  for (let triangle = 0; triangle < count; triangle++) {
    const [a, b, c] = [0, 1, 2].map((k) => vertexOf(mesh, mesh.triangles[3 * triangle + k]));
    const normal: Vector = unit(cross(minus(b, a), minus(c, a)));
    const start = HEADER_BYTES + 4 + triangle * TRIANGLE_BYTES;
    [...plainVector(normal), ...a, ...b, ...c].forEach((value, i) => {
      view.setFloat32(start + 4 * i, value || 0, true);
    });
  }
  return bytes;
}
