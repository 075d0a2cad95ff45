/** Turns a graph into a WebAssembly SIMD loop over columns of inputs. */
import { CodeWriter } from './code-writer.ts';
import type { Node, Scalar } from './scalar.ts';
import { schedule } from './schedule.ts';
import type { Precision } from './trigonometry.ts';
import * as wasm from './wasm.ts';

export interface Results {
  /** Written for every row. */
  columns?: Scalar[];
  /** What each column holds, for a reader that cannot know how many there are. */
  labels?: string[];
  /** Added up over the rows. */
  sums?: Scalar[];
  /** The least over the rows, NaN aside. */
  minima?: Scalar[];
}

export interface Program extends Results {
  /** Inputs that are the same for every row, such as a machine's dimensions. */
  uniforms: Node[];
  /** Inputs that have a column each. */
  inputs: Node[];
}

/** Rows in one batch: few enough to stay in cache, and to be summed in single precision. */
export const BATCH = 1024;

/** Byte offsets into the module's memory, which begins with the uniforms and then the constants. */
export interface Generated {
  bytes: Uint8Array<ArrayBuffer>;
  constants: number[];
  inputs: number[];
  columns: number[];
  /** One vector for each sum, then for each minimum. */
  totals: number;
}

/** Keeps columns from falling on the same cache sets. */
const COLUMN_PADDING = 64;

export function generate(program: Program, precision: Precision): Generated {
  const { uniforms, inputs, columns = [], sums = [], minima = [] } = program;
  const roots = [...columns, ...sums, ...minima];
  const plan = schedule(roots, precision);
  const { constants } = plan;

  const numberBytes = precision === 'single' ? 4 : 8;
  const shared: Scalar[] = [...uniforms, ...constants];
  const totals = Math.ceil((shared.length * numberBytes) / COLUMN_PADDING) * COLUMN_PADDING;
  const reduced = roots.slice(columns.length);
  const columnAt = (index: number) =>
    totals + reduced.length * wasm.VECTOR_BYTES + index * (BATCH * numberBytes + COLUMN_PADDING);

  const writer = new CodeWriter(precision, plan, columnAt(inputs.length + columns.length));
  shared.forEach((scalar, i) => writer.loadShared(scalar, i * numberBytes));
  inputs.forEach((input, i) => writer.declareColumn(input, columnAt(i)));
  plan.steps.forEach((step) => step.node.varying || writer.keep(step));
  const accumulators = reduced.map((root, i) => writer.startTotal(root, i < sums.length));

  const outputsOf = new Map<Scalar, number[]>();
  roots.forEach((root, i) => outputsOf.set(root, [...(outputsOf.get(root) ?? []), i]));
  // Each result is written as soon as it is known, which frees its register.
  function output(root: Scalar): void {
    for (const i of outputsOf.get(root) ?? []) {
      if (i < columns.length) writer.storeColumn(root, columnAt(inputs.length + i));
      else writer.accumulate(accumulators[i - columns.length]);
    }
    outputsOf.delete(root);
  }

  writer.write(wasm.BEGIN_BLOCKS);
  for (const steps of plan.stages) {
    writer.beginStage();
    steps.forEach((step) => {
      writer.keep(step);
      if (step.reads === Infinity) output(step.node);
    });
    // What is left are constants, inputs and values that do not vary.
    if (steps === plan.stages.at(-1)) roots.forEach(output);
    writer.endStage();
  }
  writer.write(wasm.END_BLOCKS);
  accumulators.forEach((total, i) => writer.storeTotal(total, totals + i * wasm.VECTOR_BYTES));

  return {
    bytes: writer.finish(),
    constants,
    inputs: inputs.map((_, i) => columnAt(i)),
    columns: columns.map((_, i) => columnAt(inputs.length + i)),
    totals,
  };
}
