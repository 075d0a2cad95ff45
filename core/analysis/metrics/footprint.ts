/** The room that a machine takes up while it does its task. */
import { unitLabel } from '../../format.ts';
import { add, neg, sub, type Scalar } from '../../kernel/scalar.ts';
import { norm, type Vector } from '../../kernel/vector.ts';
import { translates } from '../../mechanisms/families.ts';
import { legSegments, platformEdges } from '../../mechanisms/segments.ts';
import type { Model } from '../../project/model.ts';
import { figureAt, NO_TASK, type Figures } from './figures.ts';
import type { MetricGroup } from './metric-groups.ts';
import type { MetricInfo } from './metrics.ts';
import type { Traced } from '../probe.ts';
import { lowestOver, type Aspects } from '../extremes/worst-case.ts';

/** The ends of every link and rail, and the joints on both plates, each as a ball. */
function extremities({ machine, state }: Traced): { at: Vector; radius: Scalar }[] {
  const moving = state.legs.flatMap((_, leg) => legSegments(machine, state.legs, leg));
  const rails = state.legs.flatMap((leg) =>
    leg
      .parts()
      .flatMap((part) =>
        part.kind === 'link' && part.style === 'rail' ? [{ ...part, radius: 0 }] : [],
      ),
  );
  return [...moving, ...rails, ...platformEdges(machine, state.frame)].flatMap(
    ({ from, to, radius }) => [
      { at: from, radius },
      { at: to, radius },
    ],
  );
}

const over = (traced: Traced, term: (at: Vector, radius: Scalar) => Scalar) => [
  ...new Set(extremities(traced).map(({ at, radius }) => term(at, radius))),
];

const ASPECTS: Aspects<'negatedRadius' | 'bottom' | 'negatedTop'> = {
  id: 'footprint',
  terms: {
    negatedRadius: (traced) => over(traced, ([x, y], radius) => neg(add(norm([x, y, 0]), radius))),
    bottom: (traced) => over(traced, (at, radius) => sub(at[2], radius)),
    negatedTop: (traced) => over(traced, (at, radius) => neg(add(at[2], radius))),
  },
};

const LENGTH = {
  kind: 'quantity',
  better: 'lower',
  unit: ({ units }) => unitLabel('length', units),
} satisfies Partial<MetricInfo>;

function lacksSize({ task, family }: Model): string | undefined {
  if (!translates(family)) return 'A wrist is given by angles alone, and has no size.';
  return task ? undefined : NO_TASK;
}

export const FOOTPRINT: MetricGroup = {
  metrics: [
    {
      ...LENGTH,
      id: 'task.footprint',
      label: 'Footprint',
      help: 'The diameter, about the z axis, that its links and joints sweep over the task.',
      lacks: lacksSize,
    },
    {
      ...LENGTH,
      id: 'task.height',
      label: 'Height',
      help: 'From the lowest to the highest point of its links and joints over the task.',
      lacks: (model) => (model.family.flat ? 'The machine is flat.' : lacksSize(model)),
    },
  ],
  measure: (probe, { suspects }): Figures => {
    const { task } = probe.model;
    if (!task) return {};
    const { negatedRadius, bottom, negatedTop } = lowestOver(probe, task, suspects, ASPECTS);
    const height = -negatedTop.value - bottom.value;
    const places = [...negatedTop.places.slice(0, 3), ...bottom.places];
    return {
      'task.footprint': figureAt(task, { ...negatedRadius, value: -2 * negatedRadius.value }),
      'task.height': figureAt(task, { value: height, places }),
    };
  },
};
