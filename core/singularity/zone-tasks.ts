/** The two steps of a zone, as a worker does them: find the contact, and prove a sector. */
import type { Placement } from '../mechanisms/machine.ts';
import type { Model } from '../project/model.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Coordinate, Project } from '../project/types.ts';
import { ContactSearch, type Contact, type Locus } from './contact.ts';
import { intervalTest } from './interval-test.ts';
import { polynomialTest } from './polynomial-test.ts';
import { hasPolynomial, singularityPolynomial, variableOver } from './polynomial.ts';
import { proveSector, type ZoneProof } from './prove-zone.ts';
import { unitBox } from './slice.ts';
import { COLUMN, holds, singularityKernel } from './wrenches.ts';
import { coordinateOn, type Axis, type Cell, type Point } from './zone-space.ts';

export interface ZoneProblem {
  /** Of one design. */
  project: Project;
  held: Placement<number>;
  /** The coordinate of each axis. */
  names: Coordinate[];
  axes: Axis[];
}

/** The least singular value of the unit wrenches, below which a pose counts as singular. */
const SINGULAR = 1e-9;

const modelOf = ({ project }: ZoneProblem) => resolveMachine(project, project.designs[0]);

function locusOf(model: Model, { held, names, axes }: ZoneProblem): Locus {
  const kernel = singularityKernel(model, unitBox(held, names));
  function columnAt(point: Point, column: number): number {
    for (let i = 0; i < axes.length; i++) kernel.inputs[i][0] = coordinateOn(axes[i], point[i]);
    kernel.run(1);
    return kernel.columns[column][0];
  }
  return {
    // An exact singularity leaves 0/0.
    valueAt: (point) => columnAt(point, COLUMN.determinant) || 0,
    isSingular: (point) =>
      columnAt(point, COLUMN.firmness) < SINGULAR && holds(kernel.columns[COLUMN.closure][0]),
  };
}

export function findContact(input: { problem: ZoneProblem; furthest: number }): Contact | null {
  const { problem, furthest } = input;
  return new ContactSearch(problem.axes, locusOf(modelOf(problem), problem)).nearest(furthest);
}

function strutTest({ machine }: Model, { held, names, axes }: ZoneProblem, { low, high }: Cell) {
  const variables = names.map((coordinate, i) =>
    axes[i].kind === 'tangent'
      ? { coordinate, pivot: 0, low: low[i], high: high[i] }
      : variableOver(coordinate, low[i], high[i]),
  );
  return polynomialTest(axes, variables, singularityPolynomial(machine, held, variables));
}

export function proveZone(input: {
  problem: ZoneProblem;
  sector: Cell;
  radius: number;
}): ZoneProof {
  const { problem, sector, radius } = input;
  const model = modelOf(problem);
  const search = new ContactSearch(problem.axes, locusOf(model, problem));
  return hasPolynomial(model.machine)
    ? proveSector(problem.axes, strutTest(model, problem, sector), search, radius)
    : proveSector(problem.axes, intervalTest(model, problem, sector), search, radius);
}
