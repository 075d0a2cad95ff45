/** Finds where on the machine a parameter can be measured. */
import { formatQuantity } from '../format.ts';
import { toDegrees } from '../math/angles.ts';
import { angleBetween, distance, subtract } from '../math/vector.ts';
import type { Dimension } from '../mechanisms/parts.ts';
import { unitsOf, withParameters } from '../project/designs.ts';
import { unlessRefused } from '../project/input-error.ts';
import { inferQuantities } from '../project/quantities.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Design, Pose, Project } from '../project/types.ts';
import { measurementsOf, type Measurement } from './measurements.ts';

const NUDGE = 0.003;
const AGREEMENT = 1e-6;

function sizeOfMeasurement({ from, to, vertex }: Measurement): number {
  if (!vertex) return distance(from, to);
  return toDegrees(angleBetween(subtract(from, vertex), subtract(to, vertex)));
}

/**
 * A distance or an angle is taken only if it equals the parameter, and still does when the parameter
 * is nudged. So a coincidence is never drawn, nor a home height on a machine that has left it.
 * `pose` holds only the coordinates that were moved from home, and `leg` counts from 0.
 */
export function dimensionOf(
  project: Project,
  design: Design,
  name: string,
  { pose = {}, leg = 0 }: { pose?: Pose; leg?: number } = {},
): Dimension | null {
  const model = resolveDesign(project, design);
  const value = Object.hasOwn(model.parameters, name) ? model.parameters[name] : 0;
  const quantity = inferQuantities(design).get(name) ?? 'number';
  if (value === 0 || quantity === 'number') return null;

  const measures = (measurement: Measurement | undefined, wanted: number) =>
    measurement !== undefined &&
    (measurement.vertex !== undefined) === (quantity === 'angle') &&
    Math.abs(sizeOfMeasurement(measurement) / Math.abs(wanted) - 1) < AGREEMENT;
  const present = measurementsOf(model, pose, leg);
  for (const nudged of [value * (1 - NUDGE), value * (1 + NUDGE)]) {
    const changed = withParameters(design, { [name]: nudged });
    const then = unlessRefused(() => measurementsOf(resolveDesign(project, changed), pose, leg));
    const found = present.find((each, i) => measures(each, value) && measures(then?.[i], nudged));
    if (!found) continue;
    return { ...found, label: `${name} = ${formatQuantity(value, quantity, unitsOf(project))}` };
  }
  return null;
}
