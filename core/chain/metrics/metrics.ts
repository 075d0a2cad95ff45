import { NO_TASK } from '../../analysis/metrics/figures.ts';
import { measureUnit } from '../../analysis/integrals/measure.ts';
import type { MetricInfo } from '../../analysis/metrics/metrics.ts';
import { isTranslation } from '../../project/coordinates.ts';
import { isArm } from '../kinematics/graph.ts';
import { hasEnoughInputs } from '../kinematics/rates.ts';
import type { ChainModel } from '../model.ts';

/** Those of a platform on legs that mean the same for a chain. */
export const SHARED_METRICS = [
  'home.dexterity',
  'workspace.volume',
  'workspace.gci',
  'task.coverage',
  'task.gci',
];

/** Only a serial arm has figures over its workspace and its task. */
export const foreignMetrics = ({ chain }: ChainModel) =>
  isArm(chain) ? [] : SHARED_METRICS.filter((id) => !id.startsWith('home.'));

/** What no change of a chain's dimensions can give it, for a metric. */
export function chainLacks(model: ChainModel, id: string): string | undefined {
  if (foreignMetrics(model).includes(id)) return 'Only a serial arm has it.';
  if (id === 'home.dexterity' && !hasEnoughInputs(model)) {
    const coordinates = model.chain.output.coordinates.join(', ');
    return `It has too few driven joints to move its output in all of ${coordinates}.`;
  }
  return id.startsWith('task.') && !model.outputTask ? (model.taskFault ?? NO_TASK) : undefined;
}

export function chainVolumeUnit({ chain, units }: ChainModel): string {
  const { coordinates } = chain.output;
  const lengths = coordinates.filter(isTranslation).length;
  return measureUnit(lengths, coordinates.length - lengths, units);
}

export const CHAIN_METRICS: MetricInfo[] = [
  {
    id: 'chain.mobility',
    label: 'Mobility at home',
    kind: 'quantity',
    better: null,
    help: 'In how many independent ways the chain can move, from the rank of its loop equations.',
  },
  {
    id: 'chain.lockedMobility',
    label: 'Mobility when locked',
    kind: 'quantity',
    better: null,
    help: 'The freedom left at home with every driven joint held: 0 if they control all of it.',
  },
];
