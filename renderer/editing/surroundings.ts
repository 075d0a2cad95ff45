/** Changes to a design's keep-out shapes and to the limits between its actuators. */
import { analysePose, describeActuators } from '../../core/analysis/pose.ts';
import { sizeOf } from '../../core/mechanisms/geometry.ts';
import { refuse } from '../../core/project/input-error.ts';
import { resolveMachine } from '../../core/project/resolve.ts';
import type { KeepOutSpec, Project } from '../../core/project/types.ts';
import { roundTo } from './entry.ts';
import { setIn } from './immutable.ts';

type List = 'couplings' | 'keepOut';

function append(project: Project, design: number, list: List, item: unknown): Project {
  return setIn(
    project,
    ['designs', design, list, project.designs[design][list]?.length ?? 0],
    item,
  );
}

export function removeListed(project: Project, design: number, list: List, index: number): Project {
  const isLast = project.designs[design][list]?.length === 1;
  return setIn(project, ['designs', design, list, ...(isLast ? [] : [index])], undefined);
}

/** A small shape at the origin of the base, in proportion to the machine. */
export function addKeepOut(project: Project, design: number, shape: KeepOutSpec['shape']): Project {
  const radius = roundTo(sizeOf(resolveMachine(project, project.designs[design]).machine) / 6, 1);
  const height = 2 * radius;
  const fields = {
    sphere: { centre: [0, 0, radius], radius },
    cylinder: { from: [0, 0, 0], to: [0, 0, height], radius },
    box: { min: [-radius, -radius, 0], max: [radius, radius, height] },
  };
  return append(project, design, 'keepOut', { shape, ...fields[shape] });
}

/** Between the next two neighbours of a kind, about their difference at home. */
export function addCoupling(project: Project, design: number): Project {
  const model = resolveMachine(project, project.designs[design]);
  const actuators = describeActuators(model);
  const pairs = actuators
    .map((_, leg) => [leg, (leg + 1) % actuators.length])
    .filter(([a, b]) => actuators[a].quantity === actuators[b].quantity);
  if (pairs.length === 0) refuse([], 'No two neighbours are of a kind.', 'Write it in the file.');
  const [a, b] = pairs[model.machine.couplings.length % pairs.length];
  const values = analysePose(model).actuators;
  const half = actuators[a].quantity === 'angle' ? 90 : sizeOf(model.machine) / 2;
  const lead = values ? values[a] - values[b] : 0;
  const [min, max] = [lead - half, lead + half].map((end) => roundTo(end, 2));
  return append(project, design, 'couplings', { legs: [a + 1, b + 1], min, max });
}
