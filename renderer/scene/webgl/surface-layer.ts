import {
  BufferAttribute,
  BufferGeometry,
  Color,
  Group,
  Mesh,
  Plane,
  Triangle,
  Vector3,
  type MeshMatcapMaterial,
} from 'three';
import type { Surface } from '../surface.ts';
import { newSurfaceMaterial } from './materials.ts';

/** Corners are not shared, so that shading and colour can break where two groups meet. */
function geometryOf({ mesh, colours, shades }: Surface): BufferGeometry {
  const { positions, triangles, groups } = mesh;
  const palette = colours.map((colour) => new Color(colour));
  const [position, normal, color] = [0, 1, 2].map(() => new Float32Array(3 * triangles.length));
  const sums = new Map<number, Vector3>();
  const face = new Triangle();
  const [first, second] = [new Vector3(), new Vector3()];
  const normals = triangles.map((vertex, corner) => {
    const triangle = Math.floor(corner / 3);
    if (corner % 3 === 0) {
      [face.a, face.b, face.c].forEach((at, k) =>
        at.fromArray(positions, 3 * triangles[corner + k]),
      );
      first.subVectors(face.b, face.a).cross(second.subVectors(face.c, face.a));
    }
    const group = groups?.[triangle] ?? 0;
    const key = group * positions.length + vertex;
    const sum = sums.get(key) ?? new Vector3();
    sums.set(key, sum.add(first));
    second.fromArray(positions, 3 * vertex).toArray(position, 3 * corner);
    palette[(shades?.[vertex] ?? group) % palette.length].toArray(color, 3 * corner);
    return sum;
  });
  normals.forEach((sum, corner) => sum.normalize().toArray(normal, 3 * corner));
  const geometry = new BufferGeometry();
  for (const [name, values] of Object.entries({ position, normal, color })) {
    geometry.setAttribute(name, new BufferAttribute(values, 3));
  }
  return geometry;
}

export class SurfaceLayer {
  readonly group = new Group();
  private shown: { surface: Surface; object: Mesh<BufferGeometry, MeshMatcapMaterial> }[] = [];

  /** Moving a cut, or changing the opacity, rebuilds nothing. */
  show(surfaces: readonly Surface[]): void {
    const isSame = (a: Surface, b: Surface) =>
      a.mesh === b.mesh && a.colours === b.colours && a.shades === b.shades;
    const isCurrent =
      surfaces.length === this.shown.length &&
      surfaces.every((surface, i) => isSame(surface, this.shown[i].surface));
    if (!isCurrent) {
      this.dispose();
      this.shown = surfaces.map((surface) => {
        const object = new Mesh(geometryOf(surface), newSurfaceMaterial());
        this.group.add(object);
        return { surface, object };
      });
    }
    surfaces.forEach(({ opacity = 1, ceiling }, i) => {
      const { material } = this.shown[i].object;
      material.opacity = opacity;
      material.clippingPlanes = ceiling
        ? [new Plane(new Vector3().setComponent(ceiling.axis, -1), ceiling.level)]
        : null;
    });
  }

  dispose(): void {
    for (const { object } of this.shown) {
      object.geometry.dispose();
      object.material.dispose();
    }
    this.group.clear();
    this.shown = [];
  }
}
