import type { Kind } from '../project/kinds.ts';
import { adviseOnLinkage } from './advice.ts';
import { linkageFigures } from './figures.ts';
import { LINKAGE_GOALS } from './goals.ts';
import { resolveLinkage, type LinkageModel } from './model.ts';
import { drawLinkage, inputTravel, linkageAxes, poseLinkage } from './pose.ts';

export const LINKAGE: Kind<LinkageModel> = {
  resolve: resolveLinkage,
  measure: ({ bar }) => ({ figures: linkageFigures(bar) }),
  basis: ({ units }) => ({
    units,
    norm: 'none',
    measure: 'uniform',
    characteristicLength: null,
    lengthIsDefault: true,
    workspaceCoordinates: ['input'],
    volumeUnit: '',
    workspace: 'default',
    task: null,
  }),
  advise: adviseOnLinkage,
  pose: poseLinkage,
  draw: drawLinkage,
  axes: linkageAxes,
  reach: (model, pose, name) => (name === 'input' ? inputTravel(model, pose) : null),
  actuators: () => [{ quantity: 'angle', min: null, max: null }],
  goals: () => LINKAGE_GOALS,
};
