import { drawMachine } from '../analysis/drawing.ts';
import { plainVector } from '../kernel/vector.ts';
import { toBase } from '../mechanisms/frame.ts';
import { frameAt } from '../mechanisms/machine.ts';
import type { Drawing } from '../mechanisms/parts.ts';
import { placePose } from '../project/coordinates.ts';
import type { Model } from '../project/model.ts';
import type { PoseLoads } from './at-pose.ts';
import { ratedActuators } from './metrics.ts';
import { loadText } from './wording.ts';

/** The machine with its load and efforts. A full arrow is the rating, or else the largest effort. */
export function drawLoads(model: Model, { pose, efforts }: PoseLoads): Drawing {
  const drawing = drawMachine(model, pose);
  const { load } = model.machine.fittings;
  if (!load || !efforts) return drawing;
  const actuators = ratedActuators(model);
  const largest = (unit: string) =>
    Math.max(...efforts.filter((_, leg) => actuators[leg].unit === unit).map(Math.abs));
  const frame = frameAt(model.machine, placePose(model.machine, pose));
  return {
    ...drawing,
    legs: drawing.legs.map((leg, index) => {
      const { unit, rating } = actuators[index];
      const share = efforts[index] / (rating ?? Math.max(1e-6, largest(unit)));
      return { ...leg, effort: { share, label: `${loadText(efforts[index], 3)} ${unit}` } };
    }),
    load: {
      centre: load.mass === 0 ? null : plainVector(toBase(frame, load.centre)),
      force: plainVector(load.force),
      moment: plainVector(load.moment),
    },
  };
}
