/** The determinant of the rows (s, Rb × s), where s runs the length of a strut, with its rounding. */
import { plainVector, minus } from '../kernel/vector.ts';
import { frameOf, type Placement } from '../mechanisms/frame.ts';
import { jointsOf } from '../mechanisms/geometry.ts';
import type { Machine } from '../mechanisms/machine.ts';

/**
 * Of an entry, as a share of the lengths that it is made from, for each radian in the pose and one
 * more. It takes under 40 roundings of half an epsilon, if sin, cos and atan are good to 2 ulps.
 */
const ENTRY_ERROR = 64 * Number.EPSILON;
/** Of an entry, as a share of its column: elimination has 6 roundings, 6 terms and growth of 32. */
const ELIMINATION_ERROR = 1024 * Number.EPSILON;

/** Gauss's elimination with partial pivoting, which overwrites the rows. */
function eliminate(rows: Float64Array[]): number {
  const size = rows.length;
  let determinant = 1;
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    const pivot = rows[best];
    if (pivot[k] === 0) return 0;
    rows[best] = rows[k];
    rows[k] = pivot;
    determinant *= best === k ? pivot[k] : -pivot[k];
    for (let i = k + 1; i < size; i++) {
      const row = rows[i];
      const factor = row[k] / pivot[k];
      for (let j = k + 1; j < size; j++) row[j] -= factor * pivot[j];
    }
  }
  return determinant;
}

/** By Hadamard's inequality, as each column in turn is moved by its error. */
function errorOf(rows: Float64Array[], rates: number[], force: number, moment: number): number {
  let [product, shares] = [1, 0];
  for (let j = 0; j < rows.length; j++) {
    let squares = 0;
    for (let i = 0; i < rows.length; i++) squares += rows[i][j] * rows[i][j];
    const length = Math.sqrt(squares);
    const perEntry = (rates[j] < 3 ? force : moment) + ELIMINATION_ERROR * length;
    const error = Math.sqrt(rows.length) * perEntry + Number.MIN_VALUE;
    product *= length + error;
    shares += error / (length + error);
  }
  return product * shares;
}

const farthest = (points: (readonly number[])[]) =>
  Math.max(...points.map((point) => Math.hypot(...point)));

/** Written out on plain numbers, because a form in six variables takes 21,952 of these. */
export function strutDeterminant(machine: Machine) {
  const { rates } = machine.family;
  const bases = jointsOf(machine, 'base');
  const arms = jointsOf(machine, 'platform').map((at) => plainVector(minus(at, machine.tool)));
  const [baseRadius, armRadius] = [farthest(bases), farthest(arms)];
  const rows = bases.map(() => new Float64Array(rates.length));
  const wrench = new Float64Array(6);

  /** `span` is the greatest length that the position was computed from. */
  return (placement: Placement<number>, span: number, radians: number) => {
    const frame = frameOf(placement, machine.tool);
    const position = frame.position as readonly number[];
    const [u, v, w] = frame.rotation as readonly (readonly number[])[];
    for (let leg = 0; leg < rows.length; leg++) {
      const arm = arms[leg];
      const x = u[0] * arm[0] + u[1] * arm[1] + u[2] * arm[2];
      const y = v[0] * arm[0] + v[1] * arm[1] + v[2] * arm[2];
      const z = w[0] * arm[0] + w[1] * arm[1] + w[2] * arm[2];
      wrench[0] = position[0] + x - bases[leg][0];
      wrench[1] = position[1] + y - bases[leg][1];
      wrench[2] = position[2] + z - bases[leg][2];
      wrench[3] = y * wrench[2] - z * wrench[1];
      wrench[4] = z * wrench[0] - x * wrench[2];
      wrench[5] = x * wrench[1] - y * wrench[0];
      for (let j = 0; j < rates.length; j++) rows[leg][j] = wrench[rates[j]];
    }
    const force = ENTRY_ERROR * (1 + radians) * (span + baseRadius + armRadius);
    const error = errorOf(rows, rates, force, 4 * armRadius * force);
    return { value: eliminate([...rows]), error };
  };
}
