/** The metrics that every machine has, from its geometry and limits alone. */
import { meaningless, NO_FORCE, NO_TASK, type Figures } from './figures.ts';
import { volumeUnit } from '../integrals/measure.ts';
import type { MetricGroup } from './metric-groups.ts';
import type { MetricInfo } from './metrics.ts';
import { analysePose } from '../pose.ts';
import type { Probe } from '../probe.ts';
import { taskFigures } from './task.ts';
import { workspaceFigures } from './workspace.ts';

function metric(id: string, label: string, kind: MetricInfo['kind'], help: string): MetricInfo {
  return { id, label, help, kind, better: 'higher' };
}

function homeFigures({ model }: Probe): Figures {
  const { dexterity, transmission } = analysePose(model);
  if (dexterity === null) {
    const open = meaningless('The legs do not close at home.');
    return { 'home.dexterity': open, 'home.transmission': open };
  }
  return {
    'home.dexterity': { value: dexterity },
    'home.transmission': transmission === null ? meaningless(NO_FORCE) : { value: transmission },
  };
}

export const AT_HOME: MetricGroup = {
  measure: homeFigures,
  metrics: [
    metric(
      'home.dexterity',
      'Dexterity at home',
      'index',
      'How evenly it moves in all directions at home: 1 is isotropic, 0 singular.',
    ),
    metric(
      'home.transmission',
      'Transmission at home',
      'index',
      'The cosine of the worst pressure angle at home: 1 wastes no force, 0 jams.',
    ),
  ],
};

export const OVER_WORKSPACE: MetricGroup = {
  measure: workspaceFigures,
  metrics: [
    {
      ...metric(
        'workspace.volume',
        'Workspace volume',
        'volume',
        'The size of the part of the workspace that it reaches within all limits.',
      ),
      unit: volumeUnit,
    },
    metric(
      'workspace.gci',
      'Workspace GCI',
      'index',
      'The global conditioning index: mean dexterity over all that it reaches.',
    ),
    metric(
      'workspace.transmission',
      'Mean transmission',
      'index',
      'Transmission averaged over all that it reaches.',
    ),
    metric(
      'workspace.peak',
      'Best dexterity',
      'index',
      'The highest dexterity found at any pose that it reaches: 1 if it is isotropic somewhere.',
    ),
  ],
};

export const OVER_TASK: MetricGroup = {
  measure: (probe, effort) => {
    const { task } = probe.model;
    if (task) return taskFigures(probe, task, effort);
    return Object.fromEntries(OVER_TASK.metrics.map(({ id }) => [id, meaningless(NO_TASK)]));
  },
  metrics: [
    metric('task.coverage', 'Task coverage', 'share', 'The share of the task that it reaches.'),
    metric(
      'task.margin',
      'Task margin',
      'margin',
      'Room left at the tightest limit, as a share of its range. Below 0, part is out of reach.',
    ),
    metric(
      'task.gci',
      'Task GCI',
      'index',
      'Mean dexterity over the task, with poses out of reach counting 0.',
    ),
    metric(
      'task.dexterity',
      'Worst dexterity',
      'index',
      'The least dexterity anywhere in the task; 0 if a singularity crosses it.',
    ),
    metric(
      'task.transmission',
      'Worst transmission',
      'index',
      'The least transmission anywhere in the task; 0 if a singularity crosses it.',
    ),
  ],
};
