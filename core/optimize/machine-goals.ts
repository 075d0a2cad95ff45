import type { Goal } from './goals.ts';

export function machineGoals(hasTask: boolean): Goal[] {
  const constraints = hasTask ? ['task.margin >= 0'] : [];
  const [scope, where] = hasTask ? ['task', 'the task'] : ['workspace', 'the workspace'];
  const maximize = (id: string, label: string, formula: string, help: string): Goal => {
    return { id, label, help, sense: 'maximize', formula, constraints };
  };
  const goals = [
    maximize('workspace', 'Largest workspace', 'workspace.volume', 'Reach as much as possible.'),
    maximize(
      'conditioning',
      'Best global conditioning',
      `${scope}.gci`,
      `Move evenly in all directions, on average over ${where}.`,
    ),
    maximize(
      'isotropy',
      'Isotropy',
      'home.dexterity',
      'Be equally stiff, quick and precise in every direction at home.',
    ),
    maximize(
      'isotropy-anywhere',
      'Isotropy at some pose',
      'workspace.peak',
      'Be isotropic somewhere in the workspace, wherever that turns out to be.',
    ),
    maximize(
      'isotropy-throughout',
      'Isotropy over the task',
      'task.dexterity',
      'Be as near to isotropic as possible at the worst pose of the task, or of a list of poses.',
    ),
    maximize(
      'transmission',
      'Best transmission',
      `${scope}.transmission`,
      `Waste the least actuator force in the joints, over ${where}.`,
    ),
    {
      ...maximize(
        'motors',
        'Smallest motors',
        'task.effort',
        'Hold the load throughout the task with the least effort from any actuator.',
      ),
      sense: 'minimize' as const,
    },
  ];
  return goals.filter((goal) => hasTask || !goal.formula.startsWith('task.'));
}
