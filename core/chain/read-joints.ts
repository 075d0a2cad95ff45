/** From either way of writing a chain to its bodies and joints. */
import { evaluateFormula, type Scope } from '../expression/evaluate.ts';
import { cosDegrees, sinDegrees, toRadians } from '../math/angles.ts';
import { carry, compose, sliding, STILL, turn, turningBy } from '../math/rigid.ts';
import { centroid, cross, norm, ORIGIN, unit, X, Z } from '../math/vector.ts';
import type { Vector } from '../math/vector.ts';
import { quote, refuse, suggest, type Path } from '../project/input-error.ts';
import { checkOrder } from '../project/resolve/leg.ts';
import type { Formula } from '../project/types.ts';
import { graphOf } from './kinematics/graph.ts';
import type { Chain, Joint, Output } from './model.ts';
import { GROUND, JOINT_LABELS } from './spec.ts';
import type { ArmRow, JointSpec, JointType, OutputSpec } from './spec.ts';

export type Skeleton = Pick<Chain, 'bodies' | 'joints' | 'elbows'> & {
  output: Omit<Output, 'coordinates'>;
};

function readVector(given: Formula[], scope: Scope, path: Path): Vector {
  const [x, y, z = 0] = given.map((each, i) => evaluateFormula(each, scope, [...path, i]));
  return [x, y, z];
}

function readAxis(given: Formula[], scope: Scope, path: Path): Vector {
  const vector = readVector(given, scope, path);
  return norm(vector) > 0 ? unit(vector) : refuse(path, 'It has no length.', 'Give a direction.');
}

export const toJointUnits = (type: JointType, value: number) =>
  type === 'P' ? value : toRadians(value);

function readRange(type: JointType, ends: ArmRow | JointSpec, scope: Scope, path: Path) {
  if (ends.min === undefined && ends.max === undefined) return null;
  const [min, max] = (['min', 'max'] as const).map((end) => {
    const mend = 'Give both "min" and "max", or neither.';
    const given = ends[end] ?? refuse([...path, end], 'This field is missing.', mend);
    return evaluateFormula(given, scope, [...path, end]);
  });
  checkOrder(min, max, [...path, 'max']);
  return [toJointUnits(type, min), toJointUnits(type, max)] as [number, number];
}

const SINGLE = ['driven', 'value', 'min', 'max'] as const;
const NEEDED = {
  R: ['point'],
  P: ['axis'],
  U: ['point', 'axis', 'secondAxis'],
  S: ['point'],
} as const;

/** The fields that mean nothing in each type of joint. */
export const FOREIGN_FIELDS: Record<JointType, readonly (keyof JointSpec)[]> = {
  R: ['secondAxis'],
  P: ['secondAxis'],
  U: SINGLE,
  S: ['axis', 'secondAxis', ...SINGLE],
};

function checkFields(spec: JointSpec, path: Path): void {
  const subject = `A ${JOINT_LABELS[spec.type].toLowerCase()} joint`;
  for (const field of NEEDED[spec.type]) {
    if (spec[field]) continue;
    refuse([...path, field], `${subject} needs this field.`, 'Give it as [x, y] or [x, y, z].');
  }
  for (const field of FOREIGN_FIELDS[spec.type]) {
    if (spec[field] === undefined) continue;
    const mend = 'Remove it, or write the joint as revolute joints in series.';
    refuse([...path, field], `${subject} has no "${field}".`, mend);
  }
  if (spec.bodies[0] === spec.bodies[1]) {
    refuse([...path, 'bodies'], 'It joins a body to itself.', 'Name two different bodies.');
  }
}

function readJoint(spec: JointSpec, bodies: string[], scope: Scope, path: Path): Joint {
  checkFields(spec, path);
  const { type } = spec;
  const axis = spec.axis ? readAxis(spec.axis, scope, [...path, 'axis']) : Z;
  const secondAxis = spec.secondAxis && readAxis(spec.secondAxis, scope, [...path, 'secondAxis']);
  if (secondAxis && norm(cross(axis, secondAxis)) < 1e-9) {
    refuse([...path, 'secondAxis'], 'It is parallel to "axis".', 'Give a direction across it.');
  }
  return {
    type,
    bodies: [bodies.indexOf(spec.bodies[0]), bodies.indexOf(spec.bodies[1])],
    point: spec.point ? readVector(spec.point, scope, [...path, 'point']) : ORIGIN,
    axis,
    secondAxis,
    driven: spec.driven ?? false,
    value: toJointUnits(type, evaluateFormula(spec.value ?? 0, scope, [...path, 'value'])),
    range: readRange(type, spec, scope, path),
  };
}

export const bodiesIn = (specs: JointSpec[]) => [
  ...new Set([GROUND, ...specs.flatMap((spec) => spec.bodies)]),
];

export function readJoints(specs: JointSpec[], output: OutputSpec, scope: Scope, path: Path) {
  const bodies = bodiesIn(specs);
  const joints = specs.map((spec, i) => readJoint(spec, bodies, scope, [...path, 'joints', i]));
  const { paths, tree } = graphOf({ joints });
  const adrift = joints.findIndex((joint) => !paths[joint.bodies[0]]);
  if (adrift >= 0) {
    const message = `No joints lead from ${quote(specs[adrift].bodies[0])} to the ground.`;
    const mend = `Check the names of the bodies. The one that stands still is "${GROUND}".`;
    refuse([...path, 'joints', adrift, 'bodies'], message, mend);
  }

  const placed = joints.filter((_, i) => specs[i].point);
  const middleOf = (...some: number[]) =>
    centroid(placed.filter((j) => some.some((b) => j.bodies.includes(b))).map((j) => j.point));
  for (const slide of joints) if (!placed.includes(slide)) slide.point = middleOf(...slide.bodies);

  const body =
    output.body === undefined ? tree[tree.length - 1].child : bodies.indexOf(output.body);
  if (body < 1) {
    const message = `No moving body is named ${quote(output.body ?? '')}.`;
    refuse([...path, 'output', 'body'], message, suggest(output.body ?? '', bodies.slice(1)));
  }
  const point = output.point
    ? readVector(output.point, scope, [...path, 'output', 'point'])
    : middleOf(body);
  return { bodies, joints, output: { body, point, rotation: STILL.rotation } } satisfies Skeleton;
}

/** The reference configuration of an arm has every joint at 0. */
export function readArm(rows: ArmRow[], output: OutputSpec, scope: Scope, path: Path): Skeleton {
  if (output.body !== undefined) {
    refuse([...path, 'output', 'body'], "An arm's output is its last link.", 'Remove it.');
  }
  const about = (axis: Vector, degrees: number) =>
    turningBy(ORIGIN, axis, cosDegrees(degrees), sinDegrees(degrees));
  const elbows: Skeleton['elbows'] = [undefined];
  let frame = STILL;
  const joints = rows.map((row, i): Joint => {
    const here = [...path, 'arm', i];
    const [theta, d, a, alpha] = (['theta', 'd', 'a', 'alpha'] as const).map((name) =>
      evaluateFormula(row[name] ?? 0, scope, [...here, name]),
    );
    const { type = 'R' } = row;
    const place = { point: frame.shift, axis: turn(frame, Z) };
    elbows.push(a !== 0 && d !== 0 ? carry(frame, [0, 0, d]) : undefined);
    frame = [about(Z, theta), sliding([a, 0, d], 1), about(X, alpha)].reduce(compose, frame);
    const range = readRange(type, row, scope, here);
    return { type, bodies: [i, i + 1], ...place, driven: true, value: 0, range };
  });
  const tool = readVector(output.point ?? [0, 0], scope, [...path, 'output', 'point']);
  return {
    bodies: [GROUND, ...rows.map((_, i) => `link ${i + 1}`)],
    joints,
    elbows,
    output: { body: rows.length, point: carry(frame, tool), rotation: frame.rotation },
  };
}
