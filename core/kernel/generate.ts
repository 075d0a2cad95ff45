/** Turns a graph into a WebAssembly SIMD loop over columns of inputs. */
import { nodesUnder, type Node, type Scalar } from './scalar.ts';
import { seriesFor, type Precision } from './trigonometry.ts';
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

/** What is to be computed, in order, with each series ahead of the node that it stands in for. */
function schedule(roots: Scalar[], precision: Precision) {
  const nodes = new Set<Node>();
  const constants = new Set([0, Infinity]);
  const series = new Map<Node, Scalar>();
  function place(scalar: Scalar): void {
    if (typeof scalar === 'number') constants.add(scalar);
    if (typeof scalar === 'number' || nodes.has(scalar)) return;
    const standIn = seriesFor(scalar, precision);
    if (standIn !== undefined) series.set(scalar, standIn);
    for (const needed of standIn === undefined ? scalar.args : [standIn]) place(needed);
    nodes.add(scalar);
  }
  // Taking them in order keeps the recursion as shallow as one series.
  nodesUnder(roots).forEach(place);
  roots.forEach(place);
  return { nodes, constants: [...constants], series };
}

export function generate(program: Program, precision: Precision): Generated {
  const { uniforms, inputs, columns = [], sums = [], minima = [] } = program;
  const roots = [...columns, ...sums, ...minima];
  const { nodes, constants, series } = schedule(roots, precision);

  const numberBytes = precision === 'single' ? 4 : 8;
  const shared: Scalar[] = [...uniforms, ...constants];
  const totals = Math.ceil((shared.length * numberBytes) / COLUMN_PADDING) * COLUMN_PADDING;
  const reduced = roots.slice(columns.length);
  const columnAt = (index: number) =>
    totals + reduced.length * wasm.VECTOR_BYTES + index * (BATCH * numberBytes + COLUMN_PADDING);

  const writer = new CodeWriter(precision, series);
  shared.forEach((scalar, i) => writer.loadShared(scalar, i * numberBytes));
  for (const node of nodes) if (!node.varying) writer.compute(node);
  const accumulators = reduced.map((root, i) => writer.startTotal(root, i < sums.length));

  writer.write(wasm.BEGIN_LOOP);
  inputs.forEach((input, i) => writer.loadColumn(input, columnAt(i)));
  for (const node of nodes) if (node.varying) writer.compute(node);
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
  term: Scalar;
  isSum: boolean;
}

/** More bytes than any one call of `write` takes. */
const LONGEST_WRITE = 64;

/** Gives every value a local of its own, and leaves registers to the engine. */
class CodeWriter {
  private code = new Uint8Array(2 ** 16);
  private length = 0;
  private readonly locals = new Map<Scalar | Accumulator, number>();
  private readonly series: ReadonlyMap<Node, Scalar>;
  private readonly lane: ReturnType<typeof wasm.laneInstructions>;

  constructor(precision: Precision, series: ReadonlyMap<Node, Scalar>) {
    this.series = series;
    this.lane = wasm.laneInstructions(precision);
  }

  write(...instructions: number[][]): void {
    if (this.length + LONGEST_WRITE > this.code.length) {
      const larger = new Uint8Array(2 * this.code.length);
      larger.set(this.code);
      this.code = larger;
    }
    for (let i = 0; i < instructions.length; i++) {
      const bytes = instructions[i];
      for (let k = 0; k < bytes.length; k++) this.code[this.length++] = bytes[k];
    }
  }

  loadShared(scalar: Scalar, offset: number): void {
    this.write(wasm.ADDRESS_ZERO, this.lane.loadSplat, wasm.atOffset(offset), this.set(scalar));
  }

  loadColumn(input: Node, offset: number): void {
    this.write(wasm.getLocal(wasm.CURSOR), wasm.LOAD, wasm.atOffset(offset), this.set(input));
  }

  storeColumn(value: Scalar, offset: number): void {
    this.write(wasm.getLocal(wasm.CURSOR), this.get(value), wasm.STORE, wasm.atOffset(offset));
  }

  compute(node: Node): void {
    const { operation, args } = node;
    if (operation === 'input') return;
    if (operation === 'select') {
      const [test, a, b] = args.map((arg) => this.get(arg));
      this.write(a, b, test, this.get(0), this.lane.atLeast, wasm.BIT_SELECT);
    } else if (operation === 'sin' || operation === 'cos' || operation === 'atan2') {
      this.write(this.get(this.series.get(node) as Scalar));
    } else {
      for (const arg of args) this.write(this.get(arg));
      this.write(this.lane[operation]);
    }
    this.write(this.set(node));
  }

  startTotal(term: Scalar, isSum: boolean): Accumulator {
    const accumulator = { term, isSum };
    this.write(this.get(isSum ? 0 : Infinity), this.set(accumulator));
    return accumulator;
  }

  accumulate(accumulator: Accumulator): void {
    const combine = accumulator.isSum ? this.lane.add : this.lane.min;
    this.write(this.get(accumulator), this.get(accumulator.term), combine, this.set(accumulator));
  }

  storeTotal(accumulator: Accumulator, offset: number): void {
    this.write(wasm.ADDRESS_ZERO, this.get(accumulator), wasm.STORE, wasm.atOffset(offset));
  }

  finish(memoryBytes: number): Uint8Array<ArrayBuffer> {
    return wasm.assemble(this.code.subarray(0, this.length), this.locals.size, memoryBytes);
  }

  private get(value: Scalar | Accumulator): number[] {
    const local = this.locals.get(value);
    if (local === undefined) throw new Error('The graph uses an input that was not declared.');
    return wasm.getLocal(local);
  }

  private set(value: Scalar | Accumulator): number[] {
    const local = this.locals.get(value) ?? wasm.FIRST_VECTOR_LOCAL + this.locals.size;
    this.locals.set(value, local);
    return wasm.setLocal(local);
  }
}
