/** The stroke and the joint angles that a task needs. */
import { figureAt, meaningless, NO_TASK, type Figures } from '../analysis/metrics/figures.ts';
import type { MetricGroup } from '../analysis/metrics/metric-groups.ts';
import { poseAt, type Place } from '../analysis/places.ts';
import { SLACK_ROUNDING } from '../analysis/pose.ts';
import type { Probe, Traced } from '../analysis/probe.ts';
import type { Quantity } from '../analysis/results.ts';
import { lowestOver, type Aspects, type Lowest } from '../analysis/extremes/worst-case.ts';
import { unitLabel } from '../format.ts';
import {
  add,
  apply,
  interpret,
  mul,
  neg,
  plain,
  sub,
  withinTurn,
  type Scalar,
} from '../kernel/scalar.ts';
import { toDegrees, wrapAngle } from '../math/angles.ts';
import type { JointValue } from '../mechanisms/leg-type.ts';
import { leanOf } from '../mechanisms/limits.ts';
import {
  closeMachine,
  hasRevoluteActuator,
  marginOf,
  strutCones,
  type Machine,
  type MachineState,
} from '../mechanisms/machine.ts';
import { isContinuous, type Model, type Region } from '../project/model.ts';
import type { Pose } from '../project/types.ts';

export interface JointNeed {
  /** Counted from 1. */
  leg: number;
  /** `actuator`, or as its limit is named: `baseCone`, `platformCone`, `elbowCone`, `joint2`. */
  joint: string;
  quantity: Quantity;
  /** A cone's runs from 0 to the half-angle needed. */
  range: [number, number];
  witnesses: [Pose | null, Pose];
  allowed: [number, number] | null;
  fits: boolean;
}

export const DOES_NOT_CLOSE = 'Some leg does not close in part of the task.';

function jointsOf(machine: Machine, state: MachineState, index: number): JointValue[] {
  const [leg, { actuator, strut, joints }] = [machine.legs[index], state.legs[index]];
  const { min, max } = leg.values as { min?: Scalar; max?: Scalar };
  const driven: JointValue = {
    name: 'actuator',
    kind: hasRevoluteActuator(leg) ? 'hinge' : 'slide',
    value: actuator,
    allowed: (min ?? max) === undefined ? null : [min ?? -Math.PI, max ?? Math.PI],
  };
  const leans = strut
    ? strutCones(machine, leg, strut, state.frame).map(({ name, axis, halfAngle }) =>
        leanOf(name, strut.direction, axis, halfAngle),
      )
    : [];
  return [driven, ...leans, ...(joints?.() ?? [])];
}

/** A hinge is taken to turn by less than half a turn while the platform turns by this. */
const LONGEST_STRIDE = Math.PI / 2;
const MOST_STRIDES = 8;

/** In how many strides to go from a task's centre to its edge. */
function stridesIn(task: Region): number {
  if (!isContinuous(task)) return 1;
  const { box } = task;
  const spins = box.ranged.filter((index) => ['yaw', 'torsion'].includes(box.coordinates[index]));
  const reach = Math.max(0, ...spins.map((index) => box.high[index] - box.low[index])) / 2;
  return Math.min(MOST_STRIDES, Math.max(1, Math.ceil(reach / LONGEST_STRIDE)));
}

/** A hinge is followed out from the task's centre, so that it may pass 180° and even a whole turn. */
function unwrapped(traced: Traced, leg: number, joint: number, strides: number): Scalar {
  const { machine, state, place } = traced;
  const { kind, value } = jointsOf(machine, state, leg)[joint];
  if (kind !== 'hinge') return value;
  const onTheWay = (share: number) =>
    interpret<Scalar>(
      [value],
      (constant) => constant,
      (node, args) => {
        if (node.operation !== 'input') return apply(node.operation, ...args);
        return place.includes(node) ? add(0.5, mul(share, sub(node, 0.5))) : node;
      },
    )[0];
  let angle = onTheWay(0);
  for (let stride = 1; stride <= strides; stride++) {
    const opposite = sub(angle, Math.PI);
    const next = stride === strides ? value : onTheWay(stride / strides);
    angle = add(opposite, withinTurn(sub(next, opposite)));
  }
  return angle;
}

type Terms = Aspects<string>['terms'];

const CLOSURE: Terms = { closure: ({ state }) => [marginOf(state.closures)] };

const endsOf = (leg: number, joint: number, task: Region): Terms => ({
  [`low ${leg} ${joint}`]: (traced) => [unwrapped(traced, leg, joint, stridesIn(task))],
  [`high ${leg} ${joint}`]: (traced) => [neg(unwrapped(traced, leg, joint, stridesIn(task)))],
});

function lowestOf(
  probe: Probe,
  task: Region,
  suspects: readonly Place[] | null,
  id: string,
  tables: Terms[],
) {
  const terms = Object.assign({ ...CLOSURE }, ...tables) as Terms;
  const found = lowestOver<string>(probe, task, suspects, {
    id: `${id} ${stridesIn(task)}`,
    terms,
    signs: ['closure'],
    descents: 2,
  });
  return { found, closes: found.closure.value >= -SLACK_ROUNDING };
}

/** Every joint of every leg. Null if some leg does not close throughout. */
export function taskNeeds(probe: Probe, task: Region): JointNeed[] | null {
  const { machine } = probe.model;
  const home = closeMachine(machine, machine.home);
  const joints = machine.legs.flatMap((_, leg) =>
    jointsOf(machine, home, leg).map((joint, index) => ({ ...joint, leg, index })),
  );
  const tables = joints.map(({ leg, index }) => endsOf(leg, index, task));
  const { found, closes } = lowestOf(probe, task, null, 'needs', tables);
  if (!closes) return null;

  return joints.map(({ name, kind, leg, index, ...joint }) => {
    const [low, high] = [found[`low ${leg} ${index}`], found[`high ${leg} ${index}`]];
    const allowed = joint.allowed?.map(plain);
    const middle = (low.value - high.value) / 2;
    const centre = allowed ? (allowed[0] + allowed[1]) / 2 : 0;
    const turns = kind === 'hinge' ? wrapAngle(middle, centre) - middle : 0;
    const range = [kind === 'lean' ? 0 : low.value + turns, turns - high.value];
    const width = allowed ? allowed[1] - allowed[0] : Infinity;
    const beyond = allowed ? Math.max(allowed[0] - range[0], range[1] - allowed[1]) : 0;
    const written = (ends: number[]) =>
      ends.map((end) => (kind === 'slide' ? end : Number(toDegrees(end).toPrecision(15)))) as [
        number,
        number,
      ];
    const witness = ({ places }: Lowest) => poseAt(task.box, places[0]);
    return {
      leg: leg + 1,
      joint: name,
      quantity: kind === 'slide' ? 'length' : 'angle',
      range: written(range),
      witnesses: [kind === 'lean' ? null : witness(low), witness(high)],
      allowed: allowed ? written(allowed) : null,
      fits: beyond <= SLACK_ROUNDING * width,
    };
  });
}

const LEANS: Terms = {
  lean: ({ machine, state }) =>
    machine.legs
      .flatMap((_, leg) => jointsOf(machine, state, leg))
      .flatMap(({ kind, value }) => (kind === 'lean' ? [neg(value)] : [])),
};

const turns = ({ machine }: Model) => machine.legs.map(hasRevoluteActuator);
const hasStruts = ({ machine }: Model) =>
  machine.legs.some(({ type }) => 'baseCone' in type.fields);

export const NEEDS: MetricGroup = {
  metrics: [
    {
      id: 'task.stroke',
      label: 'Stroke needed',
      help: 'The widest range through which any actuator moves over the task.',
      kind: 'quantity',
      better: 'lower',
      unit: (model) => unitLabel(turns(model)[0] ? 'angle' : 'length', model.units),
      lacks: (model) => {
        if (!model.task) return NO_TASK;
        return new Set(turns(model)).size > 1 ? 'Some actuators turn and others slide.' : undefined;
      },
    },
    {
      id: 'task.jointAngle',
      label: 'Joint angle needed',
      help: 'The farthest that any strut leans from the axis of a joint cone over the task.',
      kind: 'quantity',
      better: 'lower',
      unit: () => '°',
      lacks: (model) =>
        !hasStruts(model) ? 'Its legs have no struts.' : model.task ? undefined : NO_TASK,
    },
  ],
  measure: (probe, { wants, suspects }): Figures => {
    const { task, machine } = probe.model;
    if (!task) return {};
    const [stroke, lean] = [wants('task.stroke'), wants('task.jointAngle')];
    const legs = stroke ? machine.legs.map((_, leg) => leg) : [];
    const tables = [...legs.map((leg) => endsOf(leg, 0, task)), lean ? LEANS : {}];
    const { found, closes } = lowestOf(probe, task, suspects, `needs ${stroke} ${lean}`, tables);
    if (!closes) {
      const none = { ...meaningless(DOES_NOT_CLOSE), places: found.closure.places };
      return { 'task.stroke': none, 'task.jointAngle': none };
    }

    const figures: Figures = {};
    if (lean) {
      figures['task.jointAngle'] = figureAt(task, {
        ...found.lean,
        value: -toDegrees(found.lean.value),
      });
    }
    if (stroke) {
      const strokes = legs.map((leg) => {
        const [low, high] = [found[`low ${leg} 0`], found[`high ${leg} 0`]];
        const places = [...high.places.slice(0, 1), ...low.places.slice(0, 1)];
        return { value: -high.value - low.value, places };
      });
      strokes.sort((a, b) => b.value - a.value);
      const [{ value }] = strokes;
      figures['task.stroke'] = figureAt(task, {
        value: turns(probe.model)[0] ? toDegrees(value) : value,
        places: strokes.flatMap(({ places }) => places),
      });
    }
    return figures;
  },
};
