import type { Figures } from '../../analysis/metrics/figures.ts';
import type { Advice } from '../../analysis/results.ts';
import { formatNumber } from '../../format.ts';
import { isWithinLimits, placeChain } from '../kinematics/place.ts';
import { mobilityOf } from '../mobility.ts';
import type { ChainModel } from '../model.ts';

const POOR_DEXTERITY = 0.1;
/** A singular value below this is more likely a rounded coordinate than a design. */
const NEARLY_FREE = 1e-3;

export function adviseOnChain(model: ChainModel, figures: Figures): Advice[] {
  const { chain } = model;
  const { configuration, share } = placeChain(model);
  const { mobility, lockedOutputMobility, driven, clearance } = mobilityOf(chain, configuration);
  const dexterity = figures['home.dexterity'].value;
  const found: (Advice | false)[] = [
    (share < 1 || !isWithinLimits(chain, configuration)) && {
      id: 'home-unreachable',
      severity: 'warning',
      message:
        share < 1 ? 'The loops do not close at home.' : 'Home is beyond the limit of a joint.',
      remedy: 'Move home to where the sliders show that it reaches.',
    },
    mobility === 0 && {
      id: 'rigid',
      severity: 'warning',
      message: 'It cannot move: its loops take away every freedom.',
      remedy: 'Add a joint, or give one more freedoms. Special geometry must be written exactly.',
    },
    mobility > 0 &&
      driven > mobility && {
        id: 'overdriven',
        severity: 'warning',
        message: `${driven} joints are driven, but its mobility is ${mobility}, so none can move alone.`,
        remedy: 'Drive fewer joints.',
      },
    lockedOutputMobility > 0 && {
      id: 'output-loose',
      severity: 'warning',
      message: 'The output can still move at home with every driven joint held.',
      remedy: 'Drive another joint, or move home away from this singularity.',
    },
    clearance !== null &&
      clearance < NEARLY_FREE && {
        id: 'nearly-free',
        severity: 'note',
        message: `It comes within ${formatNumber(clearance, 2)} of having another freedom at home.`,
        remedy: 'If it is meant to have it, write its points and axes as formulas, not rounded.',
      },
    lockedOutputMobility === 0 &&
      dexterity < POOR_DEXTERITY && {
        id: 'poor-dexterity',
        severity: 'warning',
        message: `Home is at or near a singularity: the dexterity there is ${dexterity.toFixed(3)}.`,
        remedy: 'Bend the joints at home, so that no links or axes lie in line.',
      },
  ];
  return found.filter((advice) => advice !== false);
}
