/** The square matrix of all that the legs can exert. It loses rank at a parallel singularity. */
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import { Probe, type Recipe } from '../analysis/probe.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { invert, type Row } from '../kernel/matrix.ts';
import { div, max, sqrt, sum } from '../kernel/scalar.ts';
import { marginOf, type Machine, type MachineState } from '../mechanisms/machine.ts';
import { wrenchRow } from '../mechanisms/twists.ts';
import type { Box, Model } from '../project/model.ts';

/** `rates` are its columns, as indices into (v, Lω). Constraints have rows, after the actuators'. */
export function wrenchMatrix(machine: Machine, { legs }: MachineState) {
  const constraints = legs.flatMap(({ constraint }) => constraint?.wrench ?? []);
  const rates = constraints.length > 0 ? [0, 1, 2, 3, 4, 5] : machine.family.rates;
  const rows = [...legs.map(({ wrench }) => wrench), ...constraints].map((wrench): Row => {
    const row = wrenchRow(machine, wrench);
    return rates.map((rate) => row[rate]);
  });
  return { rates, rows };
}

/** The columns of `SINGULARITY`. After them come each leg's own closure and its gain. */
export const COLUMN = { determinant: 0, firmness: 1, closure: 2, margin: 3 };
export const legColumns = (leg: number) => ({ closure: 4 + 2 * leg, gain: 5 + 2 * leg });

const SINGULARITY: Recipe = {
  id: 'singularity',
  write({ machine, state }) {
    const { determinant, columnNorms } = invert(wrenchMatrix(machine, state).rows);
    // Within a factor of √6 of the least singular value.
    const firmness = max(0, div(1, sqrt(sum(columnNorms))));
    const ofLegs = state.legs.flatMap(({ reach, gain }) => [marginOf(reach ? [reach] : []), gain]);
    const margins = [marginOf(state.closures), marginOf(state.limits)];
    return { columns: [determinant, firmness, ...margins, ...ofLegs] };
  },
};

export const holds = (slack: number) => slack >= -SLACK_ROUNDING;

export function singularityKernel(model: Model, box: Box): Kernel {
  return new Probe(model, 'double').load(box, SINGULARITY);
}
