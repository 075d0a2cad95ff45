import type { MetricInfo } from '../analysis/metrics/metrics.ts';

export const LINKAGE_METRICS: MetricInfo[] = [
  {
    id: 'linkage.quality',
    label: 'Transmission quality',
    kind: 'index',
    better: 'higher',
    help: 'The mean of sin² of the transmission angle over a turn of the input: 1 wastes no force.',
  },
  {
    id: 'linkage.defect',
    label: 'Transmission defect',
    kind: 'index',
    better: 'lower',
    help: 'The mean of cos² of the transmission angle over a turn: 1 less the quality.',
  },
  {
    id: 'linkage.worstAngle',
    label: 'Worst transmission angle',
    kind: 'angle',
    better: 'higher',
    help: 'How near coupler and output come to lying in line. Practice asks for 40° or more.',
  },
  {
    id: 'linkage.bias',
    label: 'Transmission bias',
    kind: 'number',
    better: null,
    help: 'The mean cosine of the transmission angle over a turn: 0 for a zero-mean linkage.',
  },
  {
    id: 'linkage.swing',
    label: 'Swing',
    kind: 'angle',
    better: null,
    help: 'The angle through which the output of a crank-rocker rocks.',
  },
  {
    id: 'linkage.advance',
    label: 'Advance',
    kind: 'angle',
    better: null,
    help: 'The input angle, less 180°, of the stroke in which the output turns with the input.',
  },
  {
    id: 'linkage.timeRatio',
    label: 'Time ratio',
    kind: 'number',
    better: null,
    help: 'How many times longer the slow stroke of a crank-rocker takes than the quick one.',
  },
  {
    id: 'linkage.lead',
    label: 'Lead',
    kind: 'angle',
    better: null,
    help: 'What the output of a drag-link gains on the input in one half turn, and loses in the next.',
  },
  {
    id: 'linkage.inputMargin',
    label: 'Input crank margin',
    kind: 'margin',
    better: 'higher',
    help: 'At least 0 exactly when the input turns fully, and graded below 0 for a search to climb.',
  },
  {
    id: 'linkage.outputMargin',
    label: 'Output crank margin',
    kind: 'margin',
    better: null,
    help: 'At least 0 exactly when the output turns fully, as that of a drag-link does.',
  },
];
