import { evaluateFormula, type Scope } from '../../expression/evaluate.ts';
import { formatNumber } from '../../format.ts';
import { toRadians } from '../../math/angles.ts';
import type { Coupling } from '../../mechanisms/coupling.ts';
import type { Load, Ratings } from '../../mechanisms/fittings.ts';
import { hasRevoluteActuator, type Leg } from '../../mechanisms/machine.ts';
import { refuse, type Path } from '../input-error.ts';
import { checkOrder, resolvePoint } from './leg.ts';
import type { ActuatorSpec, CouplingSpec, Formula, LoadSpec } from '../types.ts';

export function positive(formula: Formula, scope: Scope, path: Path): number {
  const value = evaluateFormula(formula, scope, path);
  if (value <= 0) refuse(path, `It is ${formatNumber(value, 8)}.`, 'Make it above 0.');
  return value;
}

export function resolveCouplings(specs: CouplingSpec[], legs: Leg[], scope: Scope, path: Path) {
  return specs.map((spec, index): Coupling => {
    const here = [...path, index];
    const [first, second] = spec.legs.map((number) => number - 1);
    if (first === second || Math.max(first, second) >= legs.length) {
      refuse(
        here,
        'It does not name two of the legs.',
        `Use two numbers from 1 to ${legs.length}.`,
      );
    }
    const revolute = hasRevoluteActuator(legs[first]);
    if (revolute !== hasRevoluteActuator(legs[second])) {
      refuse(here, 'One actuator turns and the other slides.', 'Couple two of a kind.');
    }
    const [low, high] = (['min', 'max'] as const).map((end) =>
      evaluateFormula(spec[end], scope, [...here, end]),
    );
    checkOrder(low, high, [...here, 'min']);
    const range = revolute ? ([toRadians(low), toRadians(high)] as const) : ([low, high] as const);
    return { legs: [first, second], revolute, range };
  });
}

const RADIAN = toRadians(1);

/** What a written rating is multiplied by, for a sliding and for a turning actuator. */
const RATING_FACTORS: Record<keyof Ratings, [number, number]> = {
  maxEffort: [1, 1],
  maxSpeed: [1, RADIAN],
  maxAcceleration: [1, RADIAN],
  stiffness: [1000, 1],
  resolution: [1, RADIAN],
};

export function resolveRatings(spec: ActuatorSpec, legs: Leg[], scope: Scope, path: Path): Ratings {
  const ratings: Ratings = {};
  for (const name of Object.keys(spec) as (keyof Ratings)[]) {
    const given = spec[name];
    if (given === undefined) continue;
    const here = [...path, name];
    if (Array.isArray(given) && given.length !== legs.length) {
      refuse(here, `It lists ${given.length} values.`, `Give one, or all ${legs.length}.`);
    }
    ratings[name] = legs.map((leg, i) => {
      const value = positive(Array.isArray(given) ? given[i] : given, scope, here);
      return value * RATING_FACTORS[name][Number(hasRevoluteActuator(leg))];
    });
  }
  return ratings;
}

export function resolveLoad(spec: LoadSpec, scope: Scope, path: Path): Load {
  const vector = (field: 'centre' | 'force' | 'moment') =>
    resolvePoint(spec[field] ?? [0, 0, 0], scope, [...path, field]);
  const mass = evaluateFormula(spec.mass ?? 0, scope, [...path, 'mass']);
  if (mass < 0) refuse([...path, 'mass'], `It is ${formatNumber(mass, 8)}.`, 'Make it 0 or more.');

  const here = [...path, 'inertia'];
  const given = (spec.inertia ?? [0, 0, 0]).map((entry) => evaluateFormula(entry, scope, here));
  const [xx, yy, zz, xy = 0, xz = 0, yz = 0] = given;
  if (given.length % 3 !== 0 || Math.min(xx, yy, zz) < 0) {
    refuse(
      here,
      'It is no inertia.',
      'Write [xx, yy, zz], none below 0, or [xx, yy, zz, xy, xz, yz].',
    );
  }
  const inertia = [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ] as const;
  return {
    mass,
    inertia,
    centre: vector('centre'),
    force: vector('force'),
    moment: vector('moment'),
  };
}
