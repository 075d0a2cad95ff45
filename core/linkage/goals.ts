import type { Goal } from '../optimize/goals.ts';

/** Gives a search a slope to climb from linkages whose other figures have no meaning. */
const TURNS_FULLY = 'linkage.inputMargin >= 0';

export const LINKAGE_GOALS: Goal[] = [
  {
    id: 'quick-return',
    label: 'Best quick-return',
    help: 'Transmit best for a swing and an advance. Type your own in the constraints.',
    sense: 'minimize',
    formula: 'linkage.defect',
    constraints: ['linkage.swing == 60', 'linkage.advance == 20', TURNS_FULLY],
  },
  {
    id: 'drag-link',
    label: 'Best drag-link',
    help: 'Transmit best with both cranks turning fully. Type your own lead in the constraints.',
    sense: 'maximize',
    formula: 'linkage.quality',
    constraints: ['linkage.lead == 40', TURNS_FULLY, 'linkage.outputMargin >= 0'],
  },
  {
    id: 'worst-angle',
    label: 'Best transmission at its worst',
    help: 'Keep coupler and output as far as possible from lying in line.',
    sense: 'maximize',
    formula: 'linkage.worstAngle',
    constraints: [TURNS_FULLY],
  },
  {
    id: 'zero-mean',
    label: 'Zero mean',
    help: 'Let the transmission angle stray equally far to either side of 90°.',
    sense: 'minimize',
    formula: 'abs(linkage.bias)',
    constraints: [TURNS_FULLY],
  },
];
