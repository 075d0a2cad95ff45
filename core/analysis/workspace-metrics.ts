import { withinReach } from './bounds.ts';
import { narrow } from './cells.ts';
import { meaningless, NO_FORCE, unlessNaN, type Effort, type Figures } from './figures.ts';
import { Integral, integrand, SCRAMBLES } from './integral.ts';
import { extentOf } from './measure.ts';
import type { Probe } from './probe.ts';

const NOTHING_REACHED = 'No pose of the workspace is within reach.';
const UNBOUNDED =
  'No leg limits how far it moves. Give the slides limits, or the workspace ranges.';

/** With no hit in n samples, the true share is below this many in n, 95 times in 100. */
export const RULE_OF_THREE = 3;

function withoutMeans(reason: string, volume = meaningless(reason)): Figures {
  const mean = meaningless(reason);
  return { 'workspace.volume': volume, 'workspace.gci': mean, 'workspace.transmission': mean };
}

export function workspaceFigures(probe: Probe, effort: Effort): Figures {
  const { wants, tolerance } = effort;
  const box = withinReach(probe.model.machine, probe.model.workspace);
  if (!Number.isFinite(extentOf(box))) return withoutMeans(UNBOUNDED);
  const cells = narrow(probe, box, effort.cells);
  if (cells.count === 0) return withoutMeans(NOTHING_REACHED, { value: 0, error: 0 });

  const dexterity = wants('workspace.gci');
  const transmission = wants('workspace.transmission');
  const kernel = probe.load(box, integrand({ dexterity, transmission }));
  const integral = new Integral(kernel, cells, effort.seed, tolerance ? SCRAMBLES : 1);
  const estimate = () => ({
    share: integral.ratio('reached'),
    gci: integral.ratio('dexterity', 'reached'),
    transmission: integral.ratio('transmission', 'reached'),
  });
  const isSettled = () => {
    // A handful of hits can agree by chance, and gives a mean that a search would chase.
    if (integral.total('hits') < effort.workspaceSamples / 8) return false;
    if (!tolerance) return true;
    const { share, ...means } = estimate();
    const isRough = Object.values(means).some((mean) => mean.error > tolerance.mean);
    return !isRough && share.error <= tolerance.volume * share.value;
  };
  do integral.extend(effort.workspaceSamples);
  while (2 * integral.samples <= effort.mostSamples && !isSettled());

  const extent = cells.divisions.reduce((size, count) => size / count, extentOf(box) * cells.count);
  if (integral.total('hits') === 0) {
    const error = (extent * RULE_OF_THREE) / integral.samples;
    return withoutMeans(NOTHING_REACHED, { value: 0, error });
  }
  const { share, ...means } = estimate();
  return {
    'workspace.volume':
      box.ranged.length === 0
        ? meaningless('The workspace is a single pose. Give a coordinate a range, or "free".')
        : { value: extent * share.value, error: extent * share.error },
    'workspace.gci': unlessNaN(means.gci, 'The workspace has no extent.'),
    'workspace.transmission': unlessNaN(means.transmission, NO_FORCE),
  };
}
