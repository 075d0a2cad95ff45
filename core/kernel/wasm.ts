/**
 * The little of WebAssembly's binary format that a kernel needs: one function over one memory.
 * Writing bytes directly keeps a text assembler out of every worker's start-up.
 */
import type { Precision } from './trigonometry.ts';

export function unsigned(value: number): number[] {
  const bytes = [value & 0x7f];
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) {
    bytes[bytes.length - 1] |= 0x80;
    bytes.push(rest & 0x7f);
  }
  return bytes;
}

const simd = (code: number) => [0xfd, ...unsigned(code)];
const sized = (bytes: number[]) => [...unsigned(bytes.length), ...bytes];
const name = (text: string) => sized(Array.from(text, (letter) => letter.charCodeAt(0)));

/** The instructions that differ between f32x4 and f64x2. */
export function laneInstructions(precision: Precision) {
  const pick = (single: number, double: number) => simd(precision === 'single' ? single : double);
  return {
    abs: pick(0xe0, 0xec),
    sqrt: pick(0xe3, 0xef),
    add: pick(0xe4, 0xf0),
    sub: pick(0xe5, 0xf1),
    mul: pick(0xe6, 0xf2),
    div: pick(0xe7, 0xf3),
    min: pick(0xea, 0xf6),
    max: pick(0xeb, 0xf7),
    floor: pick(0x68, 0x75),
    atLeast: pick(0x46, 0x4c),
    loadSplat: pick(0x09, 0x0a),
  };
}

export type LaneInstructions = ReturnType<typeof laneInstructions>;

export const LOAD = simd(0x00);
export const STORE = simd(0x0b);
export const BIT_SELECT = simd(0x52);
export const ADDRESS_ZERO = [0x41, 0];
export const VECTOR_BYTES = 16;

const GET_LOCAL = 0x20;
const SET_LOCAL = 0x21;

/** What follows a load or a store: no promise of alignment, then a fixed offset. */
export const atOffset = (offset: number) => [0, ...unsigned(offset)];

/** The function's argument: how many bytes of each column to process. */
const END = 0;
/** The loop's place in the columns, in bytes. */
const CURSOR = 1;
/** Where the present block begins, and how far into it the cursor is. */
const BLOCK = 2;
const IN_BLOCK = 3;
const FIRST_VECTOR_LOCAL = 4;

/** Of a column: what every loop finishes before the next begins, so that it stays in cache. */
export const BLOCK_BYTES = 512;

export const GET_CURSOR = [GET_LOCAL, CURSOR];
export const GET_IN_BLOCK = [GET_LOCAL, IN_BLOCK];

const LOOP = [0x03, 0x40];
const REPEAT_IF = [0x0d, 0, 0x0b];
const [CONSTANT, TEE_LOCAL, IS_BELOW, ADD, AND] = [0x41, 0x22, 0x49, 0x6a, 0x71];
const advance = (local: number) => [
  GET_LOCAL,
  local,
  CONSTANT,
  VECTOR_BYTES,
  ADD,
  TEE_LOCAL,
  local,
];
const IS_BEFORE_END = [GET_LOCAL, END, IS_BELOW];

export const BEGIN_BLOCKS = LOOP;
export const END_BLOCKS = [...GET_CURSOR, TEE_LOCAL, BLOCK, ...IS_BEFORE_END, ...REPEAT_IF];

export const BEGIN_ROWS = [
  ...[GET_LOCAL, BLOCK, SET_LOCAL, CURSOR],
  ...[CONSTANT, 0, SET_LOCAL, IN_BLOCK],
  ...LOOP,
];
export const END_ROWS = [
  ...[...advance(CURSOR), ...IS_BEFORE_END],
  ...[...advance(IN_BLOCK), CONSTANT, ...unsigned(BLOCK_BYTES), IS_BELOW],
  ...[AND, ...REPEAT_IF],
];

const LONGEST_WRITE = END_ROWS.length;

/** A function's instructions, as they are written. */
export class Code {
  private buffer = new Uint8Array(2 ** 16);
  private length = 0;

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  write(instruction: number[]): void {
    const buffer = this.withRoom();
    for (let i = 0; i < instruction.length; i++) buffer[this.length++] = instruction[i];
  }

  /** Vector locals count from 0. */
  getVector(local: number): void {
    this.putLocal(GET_LOCAL, local);
  }

  setVector(local: number): void {
    this.putLocal(SET_LOCAL, local);
  }

  private putLocal(opcode: number, local: number): void {
    const buffer = this.withRoom();
    buffer[this.length++] = opcode;
    let rest = FIRST_VECTOR_LOCAL + local;
    for (; rest > 0x7f; rest >>>= 7) buffer[this.length++] = rest | 0x80;
    buffer[this.length++] = rest;
  }

  private withRoom(): Uint8Array {
    if (this.length + LONGEST_WRITE > this.buffer.length) {
      const larger = new Uint8Array(2 * this.buffer.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return this.buffer;
  }
}

const PAGE_BYTES = 65536;

/** A module that exports `memory` and `run(bytes)`. */
export function assemble(
  code: Uint8Array,
  vectorLocals: number,
  memoryBytes: number,
): Uint8Array<ArrayBuffer> {
  const locals = [2, FIRST_VECTOR_LOCAL - 1, 0x7f, ...unsigned(vectorLocals), 0x7b];
  const bodyLength = locals.length + code.length + 1;
  const bodies = [1, ...unsigned(bodyLength)];
  const header = [
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...[1, ...sized([1, 0x60, 1, 0x7f, 0])], // one type: (i32) → ()
    ...[3, ...sized([1, 0])], // one function of that type
    ...[5, ...sized([1, 0, ...unsigned(Math.ceil(memoryBytes / PAGE_BYTES))])],
    ...[7, ...sized([2, ...name('run'), 0, 0, ...name('memory'), 2, 0])],
    ...[10, ...unsigned(bodies.length + bodyLength), ...bodies],
    ...locals,
  ];
  const bytes = new Uint8Array(header.length + code.length + 1);
  bytes.set(header);
  bytes.set(code, header.length);
  bytes[bytes.length - 1] = 0x0b; // end
  return bytes;
}
