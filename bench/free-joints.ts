/** A hexapod with all 36 joint coordinates free, against the best symmetric one. */
import { checkProject, optimize, type Project } from '../core/index.ts';
import { jointsOf } from '../core/mechanisms/geometry.ts';
import { withParameters } from '../core/project/designs.ts';
import { resolveMachine } from '../core/project/resolve/design.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';
import { problemNamed } from './problems.ts';

/** How far each coordinate may lie from the origin of its plate, in mm. */
const REACH = { base: [450, 450, 100], platform: [300, 300, 100] };

/** It starts from the project's own design, not from the symmetric optimum. */
function withFreeJoints(project: Project): Project {
  const [design] = project.designs;
  const { machine } = resolveMachine(project, withParameters(design, {}));
  const parameters: Record<string, number> = {};
  const vary: Record<string, number[]> = {};
  const free = (side: keyof typeof REACH, leg: number) =>
    jointsOf(machine, side)[leg].map((value, axis) => {
      const name = `${side}${leg + 1}${'xyz'[axis]}`;
      parameters[name] = value;
      vary[name] = [-REACH[side][axis], REACH[side][axis]];
      return name;
    });
  const legs = design.legs?.map((leg, i) => ({
    ...leg,
    base: free('base', i),
    platform: free('platform', i),
  }));
  const designs = [{ ...design, parameters, legs, home: { z: machine.home.z } }];
  return checkProject({ ...project, designs, study: { ...project.study, vary } });
}

export async function benchFreeJoints(): Promise<void> {
  console.log('All 36 joint coordinates free, on new threads');
  for (const { name, project } of ['hexapod-strokes', 'hexapod-positioner'].map(problemNamed)) {
    const [symmetric] = (await optimize(project)).candidates;
    const runner = new WorkerPool();
    const began = performance.now();
    const { candidates, evaluations } = await optimize(withFreeJoints(project), {}, { runner });
    const seconds = ((performance.now() - began) / 1000).toFixed(1);
    await runner.close();
    const [free, best] = [candidates[0], symmetric].map(({ feasible, objectives }) =>
      feasible ? objectives[0]?.toFixed(4) : 'nothing feasible',
    );
    console.log(
      `  ${name.padEnd(19)} ${free} in ${seconds} s and ${evaluations} designs; symmetric ${best}`,
    );
  }
}
