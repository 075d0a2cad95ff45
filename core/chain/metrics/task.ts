/** How an arm serves a task, taking at each pose its best posture within limits. */
import { meaningless, type Effort, type Figures } from '../../analysis/metrics/figures.ts';
import { RULE_OF_THREE, type Estimate } from '../../analysis/integrals/integral.ts';
import { weightAt } from '../../analysis/integrals/measure.ts';
import { valuesAt } from '../../analysis/places.ts';
import { plain } from '../../kernel/scalar.ts';
import { placementOf } from '../../project/coordinates.ts';
import type { Region } from '../../project/model.ts';
import { armSolver, configureArm, fitsLimits } from '../inverse/solver.ts';
import { targetAt } from '../kinematics/output.ts';
import { dexterityOf, outputRates } from '../kinematics/rates.ts';
import type { ChainModel } from '../model.ts';
import { sampleRatios } from './sampling.ts';
import { NO_CLOSED_FORM } from './workspace.ts';

/** For a model with no `armFault`. */
export function taskFigures(model: ChainModel, { box, points }: Region, effort: Effort): Figures {
  const { chain } = model;
  const solver = armSolver(chain);
  if (solver.method === 'search') {
    const none = meaningless(NO_CLOSED_FORM);
    return { 'task.coverage': none, 'task.gci': none };
  }
  const sides = box.high.map((end, i) => end - box.low[i]);
  const terms = (place: number[]) => {
    const placement = placementOf(box.coordinates, valuesAt(box, box.low, sides, place));
    const target = targetAt(model, placement);
    const weight = points ? 1 : plain(weightAt('uniform', box, placement, target.rotation));
    const dexterities = solver
      .solve(target)
      .filter((posture) => fitsLimits(chain, posture))
      .map(({ moves }) => dexterityOf(model, outputRates(chain, configureArm(chain, moves)) ?? []));
    return [1, Math.min(1, dexterities.length), Math.max(0, ...dexterities)].map((x) => weight * x);
  };

  const listed = points ?? (box.ranged.length === 0 ? [[]] : null);
  if (listed) {
    const all = listed.map(terms);
    const mean = (term: number) => all.reduce((sum, each) => sum + each[term], 0) / all.length;
    return { 'task.coverage': { value: mean(1) }, 'task.gci': { value: mean(2) } };
  }
  const isFine = (ratios: Estimate[]) =>
    ratios.every(({ error }) => error <= (effort.tolerance?.mean ?? 0));
  const { ratios, samples } = sampleRatios(box.ranged.length, terms, effort, isFine);
  const [coverage, gci] = ratios;
  const error = coverage.error || RULE_OF_THREE / samples;
  return { 'task.coverage': { ...coverage, error }, 'task.gci': gci };
}
