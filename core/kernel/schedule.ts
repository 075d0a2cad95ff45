/** Puts a graph's nodes in order, deals them into loops, and decides which values are kept. */
import { nodesUnder, type Node, type Scalar } from './scalar.ts';
import { seriesFor, type Precision } from './trigonometry.ts';

export interface Step {
  node: Node;
  /** Its arguments; for a trigonometric node, the series that stands in for it. */
  operands: readonly Scalar[];
  /** How often its value is read. Infinity if it must last to the end. */
  reads: number;
  /** Of the expression that it heads, in which steps that are not kept are written out. */
  depth: number;
  /** Which of the loops computes it. 0 for inputs, and for what is computed before them all. */
  stage: number;
  /** The last loop that reads it. If that is a later one, its value is handed on in memory. */
  lastStage: number;
}

export interface Schedule {
  /** Each comes after its operands. Inputs are among them. */
  steps: Step[];
  /** By the id of the node. */
  stepOf: Step[];
  constants: number[];
  /** The steps of each loop, in order. There is at least one loop. */
  stages: Step[][];
}

/** Bounds the recursion of whatever writes an expression. */
const DEEPEST = 32;
/**
 * In operations. A longer loop overflows the processor's cache of decoded instructions, and is up
 * to half as slow again as the same work in several loops.
 */
const LONGEST_STAGE = 500;

export const isHandedOn = ({ stage, lastStage }: Step) => lastStage > stage;

/**
 * A value that is read once stays on the stack. Given a local, the engine's first compiler would
 * store it to memory, and that compiler's code is all that a short command ever runs.
 */
export const isKept = (step: Step) =>
  step.node.operation !== 'input' &&
  (step.reads > 1 || step.depth % DEEPEST === 0 || isHandedOn(step));

export function schedule(roots: Scalar[], precision: Precision): Schedule {
  const nodes = nodesUnder(roots);
  const steps: Step[] = [];
  const stepOf = new Array<Step>((nodes.at(-1)?.id ?? 0) + 1);
  const constants = new Set([0, -1, Infinity]);

  function place(node: Node): Step {
    const series = seriesFor(node, precision);
    const step = {
      node,
      operands: series === undefined ? node.args : [series],
      reads: 0,
      depth: 1,
      stage: 0,
      lastStage: 0,
    };
    for (let i = 0; i < step.operands.length; i++) {
      const operand = step.operands[i];
      if (typeof operand === 'number') {
        constants.add(operand);
        continue;
      }
      const earlier = stepOf[operand.id] ?? place(operand);
      // What is computed before the loop is needed again on every round.
      earlier.reads += operand.varying === node.varying ? 1 : Infinity;
      step.depth = Math.max(step.depth, (earlier.depth % DEEPEST) + 1);
    }
    steps.push(step);
    return (stepOf[node.id] = step);
  }
  // Taking them in order keeps the recursion as shallow as one series.
  nodes.forEach((node) => stepOf[node.id] ?? place(node));
  for (const root of roots) {
    if (typeof root === 'number') constants.add(root);
    else stepOf[root.id].reads = Infinity;
  }
  return { steps, stepOf, constants: [...constants], stages: divide(steps, stepOf) };
}

/** Deals the steps that each row needs into loops of equal length. */
function divide(steps: Step[], stepOf: Step[]): Step[][] {
  const perRow = steps.filter(({ node }) => node.varying && node.operation !== 'input');
  const count = Math.max(1, Math.ceil(perRow.length / LONGEST_STAGE));
  const stages = Array.from({ length: count }, (): Step[] => []);
  for (let i = 0; i < perRow.length; i++) {
    const step = perRow[i];
    const stage = Math.floor((i * count) / perRow.length);
    step.stage = step.lastStage = stage;
    stages[stage].push(step);
    for (let k = 0; k < step.operands.length; k++) {
      const operand = step.operands[k];
      if (typeof operand !== 'number' && operand.varying) stepOf[operand.id].lastStage = stage;
    }
  }
  return stages;
}
