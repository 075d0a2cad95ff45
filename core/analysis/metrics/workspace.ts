import { hash } from '../../math/random.ts';
import { sizeOf } from '../../mechanisms/geometry.ts';
import type { Box } from '../../project/model.ts';
import { withinReach } from '../integrals/bounds.ts';
import { narrow, type Cells } from '../integrals/cells.ts';
import { meaningless, NO_FORCE, unlessNaN, type Effort, type Figures } from './figures.ts';
import {
  Integral,
  integrand,
  RULE_OF_THREE,
  SCRAMBLES,
  type Strata,
} from '../integrals/integral.ts';
import { extentOf } from '../integrals/measure.ts';
import { peakDexterity } from '../extremes/peak.ts';
import type { Probe } from '../probe.ts';
import { sift } from '../integrals/sift.ts';

const NOTHING_REACHED = 'No pose of the workspace was found to be within reach.';
const UNBOUNDED =
  'Its joints set no bound that can be shown. Give the workspace ranges, not "free".';
const SINGLE_POSE = 'The workspace is a single pose. Give a coordinate a range, or "free".';

const INTEGRATED = ['workspace.volume', 'workspace.gci', 'workspace.transmission'];

function allMeaningless(reason: string): Figures {
  return Object.fromEntries(
    [...INTEGRATED, 'workspace.peak'].map((id) => [id, meaningless(reason)]),
  );
}

/** In sizes of the machine. */
const FAR = 50;

/**
 * The workspace with finite sides. Legs with an unlimited slide each leave a strip, not a disc, and
 * only together enclose anything; that is accepted if intervals clear a distant border all round.
 */
export function boundedWorkspace(
  probe: Probe,
  mostCells: number,
): { box: Box; cells: Cells } | null {
  const { machine, workspace } = probe.model;
  const reach = withinReach(machine, workspace);
  const far = Number.isFinite(extentOf(reach)) ? Infinity : FAR * sizeOf(machine);
  const box = {
    ...reach,
    low: reach.low.map((end) => (end === -Infinity ? -far : end)),
    high: reach.high.map((end) => (end === Infinity ? far : end)),
  };
  const cells = narrow(probe, box, mostCells);
  const touchesBorder = box.ranged.some((index, axis) => {
    const holds = (cell: number) => cells.indices[axis].subarray(0, cells.count).includes(cell);
    const isOpenBelow = reach.low[index] === -Infinity && holds(0);
    return isOpenBelow || (reach.high[index] === Infinity && holds(cells.divisions[axis] - 1));
  });
  return touchesBorder ? null : { box, cells };
}

/** With fewer hits than this share, narrowing further costs less than sampling in vain. */
const SPARSE = 0.2;
const FURTHER_NARROWING = 16;
const STILL_SPARSE = 0.4;

const VOLUME_ALONE = integrand({ dexterity: false, transmission: false });
/** With this many samples to go, one more kernel costs less to compile than it saves. */
const WORTH_OWN_KERNEL = 2 ** 15;

/** The share of their box that the cells fill. */
const shareOf = ({ count, divisions }: Cells) =>
  divisions.reduce((share, parts) => share / parts, count);

/** How many times its tolerance the volume's error is. NaN with no hit to judge by. */
function volumeExcess(integral: Integral, { tolerance }: Effort): number {
  const { value, error } = integral.ratio('volume');
  return tolerance ? error / (tolerance.volume * value) : NaN;
}

function beginIntegral(probe: Probe, box: Box, firstCells: Cells, effort: Effort): Integral {
  const { wants, tolerance, seed, workspaceSamples } = effort;
  const [dexterity, transmission] = [wants('workspace.gci'), wants('workspace.transmission')];
  const kernel = probe.load(box, integrand({ dexterity, transmission }));
  const begin = (cells: Cells, strata?: Strata) =>
    new Integral(kernel, cells, seed, tolerance ? SCRAMBLES : 1, strata).begin(workspaceSamples);

  const first = begin(firstCells);
  const hitShare = first.total('hits') / first.samples;
  // More cells take more samples. The error falls about as those to the power of -2/3.
  const needed = volumeExcess(first, effort) ** 1.5 || Infinity;
  const affordable = effort.mostSamples / first.samples;
  const further = Math.min(FURTHER_NARROWING, needed / 2, affordable / 2);
  if (hitShare >= SPARSE || further < 2) return first;
  const cells = narrow(probe, box, Math.floor(further * effort.cells));
  if (cells.count === 0) return first;
  const isStillSparse = hitShare * shareOf(firstCells) < STILL_SPARSE * shareOf(cells);
  // Sifting costs as much as one scramble.
  return begin(cells, tolerance && isStillSparse ? sift(kernel, cells, hash(seed, -1)) : undefined);
}

function integrate(probe: Probe, box: Box, firstCells: Cells, effort: Effort): Figures {
  const { tolerance } = effort;
  const integral = beginIntegral(probe, box, firstCells, effort);
  const meansNow = () => ({
    gci: integral.ratio('dexterity', 'reached'),
    transmission: integral.ratio('transmission', 'reached'),
  });
  const canDouble = () => 2 * integral.samples <= effort.mostSamples;
  // A handful of hits can agree by chance, and gives a mean that a search would chase.
  const areMeansRough = () =>
    integral.total('hits') < effort.workspaceSamples / 8 ||
    (!!tolerance && Object.values(meansNow()).some((mean) => mean.error > tolerance.mean));
  const isVolumeRough = () => volumeExcess(integral, effort) > 1;
  const isSmall = () => integral.samples < WORTH_OWN_KERNEL;
  while (canDouble() && (areMeansRough() || (isVolumeRough() && isSmall()))) integral.double();
  const means = meansNow();
  while (canDouble() && isVolumeRough()) integral.double(probe.load(box, VOLUME_ALONE));

  const extent = extentOf(box) * shareOf(integral.cells);
  if (integral.total('hits') === 0) {
    const error = (extent * RULE_OF_THREE) / integral.samples;
    return { ...allMeaningless(NOTHING_REACHED), 'workspace.volume': { value: 0, error } };
  }
  const share = integral.ratio('volume');
  const volume = { value: extent * share.value, error: extent * share.error };
  return {
    'workspace.volume': box.ranged.length === 0 ? meaningless(SINGLE_POSE) : volume,
    'workspace.gci': unlessNaN(means.gci, 'The workspace has no extent.'),
    'workspace.transmission': unlessNaN(means.transmission, NO_FORCE),
  };
}

export function workspaceFigures(probe: Probe, effort: Effort): Figures {
  const bounded = boundedWorkspace(probe, effort.cells);
  if (!bounded) return allMeaningless(UNBOUNDED);
  const { box, cells } = bounded;
  if (cells.count === 0) {
    return { ...allMeaningless(NOTHING_REACHED), 'workspace.volume': { value: 0, error: 0 } };
  }
  const figures = INTEGRATED.some(effort.wants) ? integrate(probe, box, cells, effort) : {};
  if (effort.wants('workspace.peak')) {
    const peak = peakDexterity(probe, box, cells, effort.seed);
    figures['workspace.peak'] = unlessNaN(peak, NOTHING_REACHED);
  }
  return figures;
}
