import {
  meaningless,
  NO_TASK,
  type Effort,
  type Figure,
  type Figures,
} from '../../analysis/metrics/figures.ts';
import { armFault } from '../inverse/solver.ts';
import { placeChain } from '../kinematics/place.ts';
import { mobilityOf } from '../mobility.ts';
import type { ChainModel } from '../model.ts';
import { poseChain } from '../pose.ts';
import { chainLacks } from './metrics.ts';
import { taskFigures } from './task.ts';
import { workspaceFigures } from './workspace.ts';

const OPEN_AT_HOME = 'Its loops do not close at home.';

function dexterityAtHome(model: ChainModel): Figure {
  const lack = chainLacks(model, 'home.dexterity');
  if (lack) return meaningless(lack);
  const { dexterity, actuators } = poseChain(model, {});
  if (dexterity !== null) return { value: dexterity };
  return meaningless(
    actuators ? 'Its loops do not let each input move alone at home.' : OPEN_AT_HOME,
  );
}

function mobilityAtHome(model: ChainModel): Figures {
  const { configuration, share } = placeChain(model);
  const { mobility, lockedMobility } = mobilityOf(model.chain, configuration);
  const figure = (value: number) => (share < 1 ? meaningless(OPEN_AT_HOME) : { value });
  return { 'chain.mobility': figure(mobility), 'chain.lockedMobility': figure(lockedMobility) };
}

export function chainFigures(model: ChainModel, effort: Effort): Figures {
  const { chain, outputTask, taskFault = NO_TASK } = model;
  const fault = armFault(chain);
  /** The figures if any is wanted and they have a meaning, and otherwise the reason for each. */
  const group = (ids: string[], measure: () => Figures | string) => {
    const found = ids.some(effort.wants) ? measure() : {};
    if (typeof found !== 'string') return found;
    return Object.fromEntries(ids.map((id) => [id, meaningless(found)]));
  };
  return {
    ...group(['home.dexterity'], () => ({ 'home.dexterity': dexterityAtHome(model) })),
    ...group(['chain.mobility', 'chain.lockedMobility'], () => mobilityAtHome(model)),
    ...group(['workspace.volume', 'workspace.gci'], () => fault ?? workspaceFigures(model, effort)),
    ...group(['task.coverage', 'task.gci'], () =>
      outputTask ? (fault ?? taskFigures(model, outputTask, effort)) : taskFault,
    ),
  };
}
