import { reachAlong } from '../analysis/pose-axes.ts';
import { analysePose } from '../analysis/pose.ts';
import type { LinkageModel } from '../linkage/model.ts';
import type { Pose } from '../project/types.ts';
import { stopsOf } from './axes.ts';
import type { Travel, TravelEnd } from './survey-travel.ts';

const JUST_BEYOND = 1e-4;

/** A four-bar's input either turns all the way round, or rocks until its loop opens. */
export function linkageTravel(model: LinkageModel, at: Pose): Travel {
  const { pose, reachable, blockedBy } = analysePose(model, at);
  const { name: design, units } = model;
  const common = { design, units, pose, reachable, blockedBy, tilt: 0, twist: 0 };
  const result: Travel = { ...common, travel: { input: null }, ends: {}, shapes: {}, needs: null };
  const reach = reachAlong(model, pose, 'input');
  if (!reach) return result;

  const { input = 0 } = pose;
  const [low, high] = reach[1] - reach[0] >= 360 ? [-180, 180] : reach.map((end) => end - input);
  const endAt = (offset: number, beyond: number): TravelEnd => ({
    stops: stopsOf(analysePose(model, { input: input + offset + beyond }).blockedBy),
    singularity: null,
    witness: { input: input + offset },
  });
  return {
    ...result,
    travel: { input: [low, high] },
    ends: { input: [endAt(low, -JUST_BEYOND), endAt(high, JUST_BEYOND)] },
  };
}
