import { BATCH, generate, type Program } from './generate.ts';
import type { Precision } from './trigonometry.ts';
import { VECTOR_BYTES } from './wasm.ts';

export type Column = Float32Array | Float64Array;

/** A compiled program with its memory: fill `uniforms` and `inputs`, call `run`, read the results. */
export class Kernel {
  readonly uniforms: Column;
  readonly inputs: Column[];
  readonly columns: Column[];
  readonly labels: string[];
  readonly sums: Float64Array;
  readonly minima: Float64Array;

  private readonly totals: Column;
  private readonly lanes: number;
  private readonly loop: (bytes: number) => void;

  constructor(program: Program, precision: Precision) {
    const generated = generate(program, precision);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(generated.bytes));
    const { buffer } = exports.memory as WebAssembly.Memory;
    const view = (offset: number, length: number) =>
      precision === 'single'
        ? new Float32Array(buffer, offset, length)
        : new Float64Array(buffer, offset, length);

    this.uniforms = view(0, program.uniforms.length);
    view(this.uniforms.byteLength, generated.constants.length).set(generated.constants);
    this.inputs = generated.inputs.map((offset) => view(offset, BATCH));
    this.columns = generated.columns.map((offset) => view(offset, BATCH));
    this.labels = program.labels ?? [];
    this.sums = new Float64Array(program.sums?.length ?? 0);
    this.minima = new Float64Array(program.minima?.length ?? 0);
    this.lanes = VECTOR_BYTES / this.uniforms.BYTES_PER_ELEMENT;
    this.totals = view(generated.totals, (this.sums.length + this.minima.length) * this.lanes);
    this.loop = exports.run as (bytes: number) => void;
  }

  /** Runs the first `rows` rows, from 1 to BATCH. A program with sums takes a multiple of four. */
  run(rows: number): void {
    const { lanes, totals, sums, minima } = this;
    const padded = Math.ceil(rows / lanes) * lanes;
    if (padded > rows) {
      if (sums.length > 0) throw new Error('Sums need whole vectors of rows.');
      for (const input of this.inputs) input.fill(input[rows - 1], rows, padded);
    }
    this.loop((padded / lanes) * VECTOR_BYTES);

    sums.fill(0);
    minima.fill(Infinity);
    for (let i = 0; i < totals.length; i++) {
      const index = Math.floor(i / lanes);
      if (index < sums.length) sums[index] += totals[i];
      else minima[index - sums.length] = Math.min(minima[index - sums.length], totals[i]);
    }
  }
}
