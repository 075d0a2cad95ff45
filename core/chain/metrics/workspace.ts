/**
 * An arm's workspace, integrated over its joints as Gosselin (1988) does: the determinant of its
 * rates is the volume that a small box of joint values sweeps.
 */
import { meaningless, type Effort, type Figures } from '../../analysis/metrics/figures.ts';
import { Integral, SCRAMBLES, TERMS, type Estimate } from '../../analysis/integrals/integral.ts';
import { Kernel } from '../../kernel/kernel.ts';
import { invert } from '../../kernel/matrix.ts';
import {
  abs,
  add,
  cos,
  Graph,
  mul,
  plain,
  sin,
  type Node,
  type Scalar,
} from '../../kernel/scalar.ts';
import { across, along, cross, dot, minus, plus, scale } from '../../kernel/vector.ts';
import { X_AXIS, Y_AXIS, Z_AXIS, ZERO, type Vector } from '../../kernel/vector.ts';
import { armSolver, configureArm, fitsLimits } from '../inverse/solver.ts';
import { armJoints, movesOf } from '../kinematics/arm.ts';
import { outputFrame } from '../kinematics/configuration.ts';
import { balance, inverseCondition, outputRates, ratesOf } from '../kinematics/rates.ts';
import type { ChainModel, Joint } from '../model.ts';
import { sampleRatios } from './sampling.ts';

type Span = [number, number];

const spun = (vector: Vector, axis: Vector, angle: Scalar) =>
  along(
    along(scale(axis, dot(axis, vector)), across(vector, axis), cos(angle)),
    cross(axis, vector),
    sin(angle),
  );

/** Its uniforms are those that `dimensionsOf` lists, so it serves every arm of one structure. */
function compile({ chain, norm }: ChainModel): Kernel {
  const graph = new Graph();
  const uniforms: Node[] = [];
  const uniform = () => uniforms[uniforms.push(graph.input(false)) - 1];
  const vector = (): Vector => [uniform(), uniform(), uniform()];
  const inputs = chain.joints.map(() => graph.input(true));
  let frame = [X_AXIS, Y_AXIS, Z_AXIS];
  let point = ZERO;
  const turned = ([x, y, z]: Vector) => along(along(scale(frame[0], x), frame[1], y), frame[2], z);
  const screws = chain.joints.map(({ type }, i) => {
    const [axis, link] = [turned(vector()), vector()];
    const move = add(uniform(), mul(inputs[i], uniform()));
    const screw = { type, axis, point };
    if (type === 'P') point = along(point, axis, move);
    else frame = frame.map((each) => spun(each, axis, move));
    point = plus(point, turned(link));
    return screw;
  });
  const twists = screws.map(({ type, axis, point: pivot }) =>
    type === 'P' ? [...axis, ...ZERO] : [...cross(axis, minus(point, pivot)), ...axis],
  );
  const rates = ratesOf(chain).map((rate) => twists.map((twist) => twist[rate]));
  const swept = abs(invert(rates).determinant);
  const dexterity = inverseCondition(balance(chain, rates, uniform()), norm);
  const sums: Scalar[] = Object.keys(TERMS).map(() => 0);
  sums[TERMS.reached] = swept;
  sums[TERMS.dexterity] = mul(swept, dexterity);
  return new Kernel({ uniforms, inputs, sums }, 'double');
}

function dimensionsOf({ chain, characteristicLength }: ChainModel, arm: Joint[], spans: Span[]) {
  const each = arm.flatMap(({ axis, point }, i) => {
    const [low, high] = spans[i];
    const link = minus((arm[i + 1] ?? chain.output).point, point).map(plain);
    return [...axis, ...link, low, high - low];
  });
  return [...each, characteristicLength];
}

const kernels = new Map<string, Kernel>();

function integrate(model: ChainModel, arm: Joint[], spans: Span[], effort: Effort) {
  const structure = `${arm.map(({ type }) => type).join('')} ${ratesOf(model.chain).join()} ${model.norm}`;
  const kernel = kernels.get(structure) ?? compile(model);
  kernels.set(structure, kernel);
  kernel.uniforms.set(dimensionsOf(model, arm, spans));
  const { tolerance, seed, workspaceSamples, mostSamples } = effort;
  const cells = {
    count: 1,
    divisions: arm.map(() => 1),
    indices: arm.map(() => new Int32Array(1)),
  };
  const integral = new Integral(kernel, cells, seed, tolerance ? SCRAMBLES : 1);
  integral.begin(workspaceSamples);
  const estimate = () => ({
    swept: integral.ratio('reached'),
    gci: integral.ratio('dexterity', 'reached'),
  });
  const isRough = ({ swept, gci } = estimate()) =>
    tolerance && (gci.error > tolerance.mean || swept.error > (tolerance.volume / 2) * swept.value);
  while (2 * integral.samples <= mostSamples && isRough()) integral.double();
  return estimate();
}

/** The swept volume counts a pose once for each posture. This is the share that counts it once. */
function shareOnce({ chain }: ChainModel, spans: Span[], effort: Effort): Estimate | null {
  const solver = armSolver(chain);
  if (solver.method === 'search') return null;
  const terms = (place: number[]) => {
    const configuration = configureArm(
      chain,
      spans.map(([low, high], i) => low + (high - low) * place[i]),
    );
    const weight =
      Math.abs(plain(invert(outputRates(chain, configuration) ?? []).determinant)) || 0;
    const postures = solver.solve(outputFrame(chain, configuration));
    const copies = postures.filter((posture) => fitsLimits(chain, posture)).length;
    return [weight, weight / Math.max(1, copies)];
  };
  const isFine = ([{ value, error }]: Estimate[]) =>
    error <= ((effort.tolerance?.volume ?? 0) / 2) * value;
  return sampleRatios(spans.length, terms, effort, isFine).ratios[0];
}

export const NO_CLOSED_FORM =
  'It needs all of the postures for each pose, and this arm has no closed form for them.';

/** For a model with no `armFault`. */
export function workspaceFigures(model: ChainModel, effort: Effort): Figures {
  const arm = armJoints(model.chain) ?? [];
  const spans = arm.map(movesOf).filter((span) => span !== null);
  const extent = spans.reduce((product, [low, high]) => product * (high - low), 1);
  if (spans.length < arm.length || extent === 0) {
    const none = meaningless(
      'Every slide needs a min and a max, and no joint can have them equal.',
    );
    return { 'workspace.volume': none, 'workspace.gci': none };
  }
  const { swept, gci } = integrate(model, arm, spans, effort);
  const share = effort.wants('workspace.volume') ? shareOnce(model, spans, effort) : null;
  const volume = share && {
    value: extent * swept.value * share.value,
    error: extent * Math.hypot(swept.error * share.value, swept.value * share.error),
  };
  return { 'workspace.volume': volume ?? meaningless(NO_CLOSED_FORM), 'workspace.gci': gci };
}
