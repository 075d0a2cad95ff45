/** Turns a graph into a WebAssembly SIMD loop over columns of inputs. */
import type { Node, Scalar } from './scalar.ts';
import { Locals, schedule, type Step } from './schedule.ts';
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
  const steps = schedule(roots, precision);
  const { constants } = steps;

  const numberBytes = precision === 'single' ? 4 : 8;
  const shared: Scalar[] = [...uniforms, ...constants];
  const totals = Math.ceil((shared.length * numberBytes) / COLUMN_PADDING) * COLUMN_PADDING;
  const reduced = roots.slice(columns.length);
  const columnAt = (index: number) =>
    totals + reduced.length * wasm.VECTOR_BYTES + index * (BATCH * numberBytes + COLUMN_PADDING);

  const writer = new CodeWriter(precision, new Locals(steps, roots));
  shared.forEach((scalar, i) => writer.loadShared(scalar, i * numberBytes));
  for (const step of steps.once) writer.compute(step);
  const accumulators = reduced.map((root, i) => writer.startTotal(root, i < sums.length));

  writer.write(wasm.BEGIN_LOOP);
  inputs.forEach((input, i) => writer.loadColumn(input, columnAt(i)));
  for (const step of steps.perRow) writer.compute(step);
  columns.forEach((_, i) => writer.storeColumn(roots[i], columnAt(inputs.length + i)));
  for (const accumulator of accumulators) writer.accumulate(accumulator);
  writer.write(wasm.END_LOOP);
  accumulators.forEach((total, i) => writer.storeTotal(total, totals + i * wasm.VECTOR_BYTES));

  return {
    bytes: writer.finish(columnAt(inputs.length + columns.length)),
    constants,
    inputs: inputs.map((_, i) => columnAt(i)),
    columns: columns.map((_, i) => columnAt(inputs.length + i)),
    totals,
  };
}

interface Accumulator {
  local: number;
  term: Scalar;
  isSum: boolean;
}

class CodeWriter {
  private readonly code = new wasm.Code();
  private readonly locals: Locals;
  private readonly lane: ReturnType<typeof wasm.laneInstructions>;

  constructor(precision: Precision, locals: Locals) {
    this.locals = locals;
    this.lane = wasm.laneInstructions(precision);
  }

  write(...instructions: number[][]): void {
    for (const instruction of instructions) this.code.write(instruction);
  }

  loadShared(scalar: Scalar, offset: number): void {
    this.write(wasm.ADDRESS_ZERO, this.lane.loadSplat, wasm.atOffset(offset));
    this.code.setVector(this.locals.assign(scalar));
  }

  loadColumn(input: Node, offset: number): void {
    this.write(wasm.GET_CURSOR, wasm.LOAD, wasm.atOffset(offset));
    this.code.setVector(this.locals.assign(input));
  }

  storeColumn(value: Scalar, offset: number): void {
    this.write(wasm.GET_CURSOR);
    this.get(value);
    this.write(wasm.STORE, wasm.atOffset(offset));
  }

  compute(step: Step): void {
    const { node, operands } = step;
    const { operation } = node;
    if (operation === 'select') {
      for (const operand of [operands[1], operands[2], operands[0], 0]) this.get(operand);
      this.write(this.lane.atLeast, wasm.BIT_SELECT);
    } else {
      for (let i = 0; i < operands.length; i++) this.get(operands[i]);
      // A trigonometric node has no instruction: it takes the value of its series.
      if (operation in this.lane) this.code.write(this.lane[operation as keyof typeof this.lane]);
    }
    this.locals.release(step);
    this.code.setVector(this.locals.assign(node));
  }

  startTotal(term: Scalar, isSum: boolean): Accumulator {
    const local = this.locals.take();
    this.get(isSum ? 0 : Infinity);
    this.code.setVector(local);
    return { local, term, isSum };
  }

  accumulate({ local, term, isSum }: Accumulator): void {
    this.code.getVector(local);
    this.get(term);
    this.write(isSum ? this.lane.add : this.lane.min);
    this.code.setVector(local);
  }

  storeTotal({ local }: Accumulator, offset: number): void {
    this.write(wasm.ADDRESS_ZERO);
    this.code.getVector(local);
    this.write(wasm.STORE, wasm.atOffset(offset));
  }

  finish(memoryBytes: number): Uint8Array<ArrayBuffer> {
    return wasm.assemble(this.code.bytes, this.locals.count, memoryBytes);
  }

  private get(value: Scalar): void {
    this.code.getVector(this.locals.of(value));
  }
}
