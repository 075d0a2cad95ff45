/** Changes to a design's keep-out shapes and to the limits between its actuators. */
import { analysePose, describeActuators } from '../../core/analysis/pose.ts';
import { sizeOf } from '../../core/mechanisms/geometry.ts';
import { refuse } from '../../core/project/input-error.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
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

/** A small shape on the base, in proportion. Beside a flat machine, and through its plane. */
export function addKeepOut(project: Project, design: number, shape: KeepOutSpec['shape']): Project {
  const { machine, family } = resolveMachine(project, project.designs[design]);
  const radius = roundTo(sizeOf(machine) / 6, 1);
  const [x, z] = family.flat ? [7 * radius, 0] : [0, radius];
  const point = (across: number, up: number) =>
    [x + across, across, z + up].map((value) => roundTo(value, 6));
  const fields = {
    sphere: { centre: point(0, 0), radius },
    cylinder: { from: point(0, -radius), to: point(0, radius), radius },
    box: { min: point(-radius, -radius), max: point(radius, radius) },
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
