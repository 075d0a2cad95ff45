import { add, neg, select } from '../../kernel/scalar.ts';
import { marginOf } from '../../mechanisms/machine.ts';
import type { Box } from '../../project/model.ts';
import type { Cells } from '../integrals/cells.ts';
import { descend, type Walker } from './descent.ts';
import type { Figure } from '../metrics/figures.ts';
import { poseAt } from '../places.ts';
import { SLACK_ROUNDING } from '../pose.ts';
import type { Probe, Recipe } from '../probe.ts';
import { sampleCells } from '../integrals/sampler.ts';

/** Negative where it is reachable. Elsewhere it falls towards the reachable poses. */
const NEGATED_DEXTERITY: Recipe = {
  id: 'negated dexterity',
  write: ({ state, conditioning }) => {
    const margin = add(marginOf(state.limits), SLACK_ROUNDING);
    return { columns: [select(margin, neg(conditioning().dexterity), neg(margin))] };
  },
};

const CLIMBS = 4;
const SAMPLES_PER_CELL = 4;

/** The best dexterity that a climb from the best samples finds. NaN if it reaches no pose. */
export function peakDexterity(probe: Probe, box: Box, cells: Cells, seed: number): Figure {
  const kernel = probe.load(box, NEGATED_DEXTERITY);
  const [values] = kernel.columns;
  // Cells are listed in order of place, so the best of each stretch of the list lie apart.
  const walkers: Walker[] = [];
  const stretch = Math.ceil((cells.count * SAMPLES_PER_CELL) / CLIMBS);
  let seen = 0;
  sampleCells(kernel, cells, { seed, first: 0, count: SAMPLES_PER_CELL }, (rows) => {
    for (let row = 0; row < rows; row++) {
      const index = Math.floor(seen++ / stretch);
      if (index < walkers.length && walkers[index].value <= values[row]) continue;
      const place = kernel.inputs.map((input) => input[row]);
      walkers[index] = { column: 0, place, value: values[row] };
    }
  });
  descend(kernel, walkers);
  const best = walkers.reduce((a, b) => (b.value < a.value ? b : a));
  return best.value > 0
    ? { value: NaN }
    : { value: 0 - best.value, witness: poseAt(box, best.place) };
}
