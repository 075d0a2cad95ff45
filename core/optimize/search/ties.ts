/** Equalities between parameters cost no workspace to test, so a design is put on them unscored. */
import { resolveParameters } from '../../expression/parameters.ts';
import { unlessRefused } from '../../project/input-error.ts';
import {
  moved,
  moveFor,
  NEWTON_STEPS,
  ON_TARGET,
  pointsBeside,
  slopesAt,
} from '../algorithms/newton.ts';
import { valuesAt, type Point } from '../space.ts';
import type { CompiledStudy } from '../study.ts';

function gapsAt({ design, variables, ties }: CompiledStudy, point: Point): number[] {
  const formulas = { ...design.parameters, ...valuesAt(variables, point) };
  const scope = unlessRefused(() => resolveParameters(formulas, []));
  return ties.map(({ left, right }) => (scope ? left.compute(scope) - right.compute(scope) : NaN));
}

/** As near to the study's ties as a few steps come; the point itself if it is on them. */
export function ontoTies(study: CompiledStudy, start: Point): Point {
  if (study.ties.length === 0) return start;
  let point = start;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const gaps = gapsAt(study, point);
    if (!(Math.hypot(...gaps) > ON_TARGET)) break;
    const beside = pointsBeside(study.variables, point).map((near) => gapsAt(study, near));
    const slopes = slopesAt(study.variables, point, gaps, beside);
    if (!slopes) break;
    point = moved(point, moveFor(slopes, gaps, point), -1);
  }
  return point;
}
