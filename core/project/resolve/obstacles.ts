import type { Scope } from '../../expression/evaluate.ts';
import { plain } from '../../kernel/scalar.ts';
import {
  minus,
  normSquared,
  plainVector,
  plus,
  scale,
  unit,
  Z_AXIS,
  type Vector,
} from '../../kernel/vector.ts';
import type { Obstacle } from '../../mechanisms/fittings.ts';
import { refuse, type Path } from '../input-error.ts';
import { positive } from './fittings.ts';
import { resolvePoint } from './leg.ts';
import type { Formula, KeepOutSpec } from '../types.ts';

const middle = (a: Vector, b: Vector) => scale(plus(a, b), 0.5);

/** A flat machine meets a shape's outline from above, so there heights are set aside. */
function resolveObstacle(spec: KeepOutSpec, scope: Scope, path: Path, flat: boolean): Obstacle {
  const frame = spec.frame ?? 'base';
  const point = (formulas: Formula[], field: string): Vector => {
    const [x, y, z] = resolvePoint(formulas, scope, [...path, field]);
    return [x, y, flat ? 0 : z];
  };
  if (spec.shape === 'box') {
    const [low, high] = [point(spec.min, 'min'), point(spec.max, 'max')];
    const [x, y, z] = plainVector(scale(minus(high, low), 0.5));
    const halfSides = [x, y, flat ? Math.min(x, y) : z] as const;
    if (Math.min(...halfSides) <= 0) {
      refuse(path, 'The box has no inside.', 'Put each coordinate of "min" below that of "max".');
    }
    return { shape: 'box', frame, centre: middle(low, high), halfSides };
  }

  const radius = positive(spec.radius, scope, [...path, 'radius']);
  if (spec.shape === 'sphere') {
    return { shape: 'sphere', frame, centre: point(spec.centre, 'centre'), radius };
  }

  const [from, to] = [point(spec.from, 'from'), point(spec.to, 'to')];
  const cylinder = { shape: 'cylinder', frame, centre: middle(from, to), radius } as const;
  const halfLength = Math.sqrt(plain(normSquared(minus(to, from)))) / 2;
  if (halfLength > 0) return { ...cylinder, axis: unit(minus(to, from)), halfLength };
  if (flat) return { ...cylinder, axis: Z_AXIS, halfLength: radius };
  refuse(path, 'The cylinder has no length.', 'Move "to" away from "from".');
}

export function resolveObstacles(specs: KeepOutSpec[], scope: Scope, path: Path, flat = false) {
  return specs.map((spec, index) => resolveObstacle(spec, scope, [...path, index], flat));
}
