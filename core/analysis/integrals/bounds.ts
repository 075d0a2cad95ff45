import { plain } from '../../kernel/scalar.ts';
import { minus, norm, plainVector } from '../../kernel/vector.ts';
import { jointsOf } from '../../mechanisms/geometry.ts';
import type { Machine } from '../../mechanisms/machine.ts';
import type { Box } from '../../project/model.ts';

const AXES: Record<string, number | undefined> = { x: 0, y: 1, z: 2 };

/**
 * Cuts a box's ranged translations down to what the legs could reach at any rotation. Bounds found
 * by sampling would miss thin tails. A side stays infinite if no leg limits it.
 */
export function withinReach(machine: Machine, box: Box): Box {
  const [low, high] = [[...box.low], [...box.high]];
  const joints = jointsOf(machine, 'platform');
  machine.legs.forEach(({ type, values }, leg) => {
    const bound = type.bound(values);
    if (!bound) return;
    const centre = plainVector(bound.centre);
    const radius = plain(bound.radius) + plain(norm(minus(joints[leg], machine.tool)));
    for (const index of box.ranged) {
      const axis = AXES[box.coordinates[index]];
      if (axis === undefined) continue;
      low[index] = Math.max(low[index], centre[axis] - radius);
      high[index] = Math.min(high[index], centre[axis] + radius);
    }
  });
  return { ...box, low, high: high.map((end, i) => Math.max(end, low[i])) };
}
