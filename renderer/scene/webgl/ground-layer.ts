import { BufferGeometry, Float32BufferAttribute, LineBasicMaterial, LineSegments } from 'three';
import type { Theme } from '../../charts/theme.ts';
import type { Ground } from '../solids/ground.ts';

const material = new LineBasicMaterial({
  vertexColors: true,
  transparent: true,
  depthWrite: false,
});

/** Lines one apart that fade out towards a circle. */
function gridGeometry(cells: number): BufferGeometry {
  const positions: number[] = [];
  const colours: number[] = [];
  const add = (x: number, y: number) => {
    positions.push(x, y, 0);
    colours.push(1, 1, 1, Math.max(0, 1 - Math.hypot(x, y) / cells));
  };
  for (let line = -cells; line <= cells; line++) {
    for (let at = -cells; at < cells; at++) {
      if (Math.hypot(line, at + 0.5) > cells) continue;
      add(line, at);
      add(line, at + 1);
      add(at, line);
      add(at + 1, line);
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 4));
}

export class GroundLayer {
  readonly lines = new LineSegments(new BufferGeometry(), material);
  private cells = 0;

  show({ centre, radius, step }: Ground, theme: Theme): void {
    const cells = Math.round(radius / step);
    if (cells !== this.cells) {
      this.dispose();
      this.lines.geometry = gridGeometry(cells);
      this.cells = cells;
    }
    this.lines.position.set(...centre);
    this.lines.scale.setScalar(step);
    material.color.set(theme.muted);
    material.opacity = 0.42;
  }

  dispose(): void {
    this.lines.geometry.dispose();
  }
}
