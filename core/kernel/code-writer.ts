/** Writes a schedule's steps as instructions, and finds each value a local or a place in memory. */
import type { Node, Scalar } from './scalar.ts';
import { isHandedOn, isKept, type Schedule, type Step } from './schedule.ts';
import type { Precision } from './trigonometry.ts';
import * as wasm from './wasm.ts';

interface Accumulator {
  local: number;
  term: Scalar;
  isSum: boolean;
}

/** A shelf holds one block of a value that a later loop reads. Padding spreads them over the cache. */
const SHELF_BYTES = wasm.BLOCK_BYTES + 64;

/**
 * Hands a local on as soon as its value has had its last use. With one for every node, the engine's
 * first compiler would take time in the square of their number, and clear them all on every call.
 */
export class CodeWriter {
  private readonly code = new wasm.Code();
  private readonly lane: Record<string, number[] | undefined> & wasm.LaneInstructions;
  private readonly stepOf: Step[];
  private readonly localOfNode: (number | undefined)[];
  private readonly localOfConstant = new Map<number, number>();
  private readonly freeLocals: number[] = [];
  private localCount = 0;
  /** Of an input's column, or of a value's shelf. */
  private readonly offsetOfNode: (number | undefined)[];
  /** By the last stage that reads them. */
  private readonly shelvesInUse: number[][];
  private readonly freeShelves: number[] = [];
  private memoryBytes: number;
  private stage = 0;
  private keptInStage: Step[] = [];

  /** Shelves begin at `memoryBytes`. */
  constructor(precision: Precision, { stepOf, stages }: Schedule, memoryBytes: number) {
    this.lane = wasm.laneInstructions(precision);
    this.stepOf = stepOf;
    this.localOfNode = new Array<number>(stepOf.length);
    this.offsetOfNode = new Array<number>(stepOf.length);
    this.shelvesInUse = stages.map(() => []);
    this.memoryBytes = memoryBytes;
  }

  write(...instructions: number[][]): void {
    for (let i = 0; i < instructions.length; i++) this.code.write(instructions[i]);
  }

  loadShared(scalar: Scalar, offset: number): void {
    if (typeof scalar !== 'number' && !this.stepOf[scalar.id]) return;
    this.write(wasm.ADDRESS_ZERO, this.lane.loadSplat, wasm.atOffset(offset));
    if (typeof scalar === 'number') this.localOfConstant.set(scalar, this.popIntoLocal());
    else this.localOfNode[scalar.id] = this.popIntoLocal();
  }

  declareColumn(input: Node, offset: number): void {
    this.offsetOfNode[input.id] = offset;
  }

  storeColumn(value: Scalar, offset: number): void {
    this.write(wasm.GET_CURSOR);
    this.push(value);
    this.write(wasm.STORE, wasm.atOffset(offset));
  }

  beginStage(): void {
    this.write(wasm.BEGIN_ROWS);
  }

  /** A step that is not to be kept is left to be written out where it is read. */
  keep(step: Step): void {
    if (!isKept(step)) return;
    this.compute(step);
    const local = (this.localOfNode[step.node.id] = this.popIntoLocal());
    if (step.node.varying) this.keptInStage.push(step);
    if (isHandedOn(step)) this.shelve(step, local);
  }

  endStage(): void {
    this.write(wasm.END_ROWS);
    this.keptInStage.forEach((step) => this.release(step));
    this.keptInStage = [];
    this.shelvesInUse[this.stage++].forEach((shelf) => this.freeShelves.push(shelf));
  }

  startTotal(term: Scalar, isSum: boolean): Accumulator {
    this.push(isSum ? 0 : Infinity);
    return { local: this.popIntoLocal(), term, isSum };
  }

  accumulate({ local, term, isSum }: Accumulator): void {
    this.code.getVector(local);
    this.push(term);
    this.write(isSum ? this.lane.add : this.lane.min);
    this.code.setVector(local);
  }

  storeTotal({ local }: Accumulator, offset: number): void {
    this.write(wasm.ADDRESS_ZERO);
    this.code.getVector(local);
    this.write(wasm.STORE, wasm.atOffset(offset));
  }

  finish(): Uint8Array<ArrayBuffer> {
    return wasm.assemble(this.code.bytes, this.localCount, this.memoryBytes);
  }

  private popIntoLocal(): number {
    const local = this.freeLocals.pop() ?? this.localCount++;
    this.code.setVector(local);
    return local;
  }

  private release({ node }: Step): void {
    const local = this.localOfNode[node.id];
    if (local !== undefined) this.freeLocals.push(local);
    this.localOfNode[node.id] = undefined;
  }

  private shelve(step: Step, local: number): void {
    const shelf = this.freeShelves.pop() ?? this.memoryBytes;
    this.memoryBytes = Math.max(this.memoryBytes, shelf + SHELF_BYTES);
    this.offsetOfNode[step.node.id] = shelf;
    this.shelvesInUse[step.lastStage].push(shelf);
    this.write(wasm.GET_IN_BLOCK);
    this.code.getVector(local);
    this.write(wasm.STORE, wasm.atOffset(shelf));
  }

  private compute({ node: { operation }, operands }: Step): void {
    if (operation === 'select') {
      this.push(operands[1]);
      this.push(operands[2]);
      this.push(operands[0]);
      this.push(0);
      this.write(this.lane.atLeast, wasm.BIT_SELECT);
      return;
    }
    for (let i = 0; i < operands.length; i++) this.push(operands[i]);
    // The engine spends three instructions on a negation, and one on a product.
    if (operation === 'neg') this.push(-1);
    // A trigonometric node has no instruction: it takes the value of its series.
    const instruction = this.lane[operation === 'neg' ? 'mul' : operation];
    if (instruction) this.code.write(instruction);
  }

  private push(value: Scalar): void {
    if (typeof value === 'number') {
      this.code.getVector(this.localOfConstant.get(value) as number);
      return;
    }
    const step = this.stepOf[value.id];
    const local = this.localOfNode[value.id];
    if (local !== undefined) {
      this.code.getVector(local);
      if (--step.reads === 0) this.release(step);
    } else if (value.operation === 'input' || isHandedOn(step)) {
      this.load(step);
      this.push(value);
    } else {
      this.compute(step);
    }
  }

  /** Once for a loop, since the engine would put all loads first and then spill each. */
  private load(step: Step): void {
    const { node } = step;
    const offset = this.offsetOfNode[node.id];
    if (offset === undefined) throw new Error('The graph uses an input that was not declared.');
    const cursor = node.operation === 'input' ? wasm.GET_CURSOR : wasm.GET_IN_BLOCK;
    this.write(cursor, wasm.LOAD, wasm.atOffset(offset));
    this.localOfNode[node.id] = this.popIntoLocal();
    this.keptInStage.push(step);
  }
}
