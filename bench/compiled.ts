/** The peer for the kernel in C: the same steps in single precision, vectorised by the compiler. */
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BATCH, type Program } from '../core/kernel/generate.ts';
import type { Kernel } from '../core/kernel/kernel.ts';
import type { Scalar } from '../core/kernel/scalar.ts';
import { schedule, type Step } from '../core/kernel/schedule.ts';
import { scratchFolder } from './scratch.ts';
import { meanTime, ROUND_MS, ROUNDS, timingOf } from './timing.ts';
import { SOURCE } from './unrolled.ts';

const COMMON = ['-O3', '-march=native', '-fno-math-errno', '-fno-trapping-math'];
const BUILDS = {
  // WebAssembly rounds every product, so this one may not fuse them either.
  'C, 128 bits': ['-mprefer-vector-width=128', '-ffp-contract=off'],
  'C, full width and fused': ['-mprefer-vector-width=512', '-ffp-contract=fast'],
};

const nameOf = (scalar: Scalar) =>
  typeof scalar === 'number' ? `(float)(${scalar.toExponential()})` : `v${scalar.id}`;

function statementOf({ node, operands }: Step): string[] {
  if (node.operation === 'input') return [];
  const names = operands.map(nameOf);
  const isSeries = operands !== node.args;
  const source = isSeries ? names[0] : SOURCE[node.operation](...names);
  const call = source.replace('Math.abs', 'fabsf').replace(/Math\.(\w+)/, '$1f');
  return [`const float ${nameOf(node)} = ${call};`];
}

/** A program that prints the milliseconds that a batch takes, and the sum of its last column. */
function sourceOf({ uniforms, inputs, columns = [] }: Program, kernel: Kernel): string {
  const { steps } = schedule(columns, 'single');
  const statements = (varying: boolean) =>
    steps.filter(({ node }) => node.varying === varying).flatMap(statementOf);
  return [
    '#include <math.h>\n#include <stdio.h>\n#include <time.h>',
    `float uniforms[] = {${kernel.uniforms.join()}};`,
    ...kernel.inputs.map((input, i) => `float in${i}[] = {${input.join()}};`),
    ...columns.map((_, i) => `float out${i}[${BATCH}];`),
    '__attribute__((noinline)) void run(void) {',
    ...uniforms.map((uniform, i) => `const float ${nameOf(uniform)} = uniforms[${i}];`),
    ...statements(false),
    `for (int row = 0; row < ${BATCH}; row++) {`,
    ...inputs.map((input, i) => `const float ${nameOf(input)} = in${i}[row];`),
    ...statements(true),
    ...columns.map((column, i) => `out${i}[row] = ${nameOf(column)};`),
    `}
    __asm__ volatile("" ::: "memory");
    }
    double now(void) {
      struct timespec time;
      clock_gettime(CLOCK_MONOTONIC, &time);
      return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
    }
    int main(void) {
      run();
      double began = now(), calls = 0, sum = 0;
      for (; now() - began < ${ROUND_MS}; calls++) run();
      double each = (now() - began) / calls;
      for (int row = 0; row < ${BATCH}; row++) sum += out${columns.length - 1}[row];
      printf("%g %.9g", each, sum);
    }`,
  ].join('\n');
}

/** Each build and the kernel take turns. `sum` is what the kernel's last column adds up to. */
export function compiledTimes(program: Program, kernel: Kernel, sum: number) {
  const compiler = process.env.CC ?? 'cc';
  if (spawnSync(compiler, ['--version']).status !== 0) {
    console.log('  There is no C compiler, so that peer is skipped.');
    return [];
  }
  const [source, binary] = ['kernel.c', 'kernel'].map((name) => join(scratchFolder(), name));
  writeFileSync(source, sourceOf(program, kernel));
  return Object.entries(BUILDS).map(([label, flags]) => {
    const known = flags.filter((flag) => process.arch === 'x64' || !flag.includes('vector-width'));
    execFileSync(compiler, [...COMMON, ...known, source, '-o', binary, '-lm']);
    const rounds = Array.from({ length: ROUNDS }, () => {
      const [time, total] = execFileSync(binary, { encoding: 'utf8' }).split(' ').map(Number);
      if (!(Math.abs(total / sum - 1) < 1e-5)) throw new Error('C disagrees with the kernel.');
      // Each starts its round with a call that is not timed.
      kernel.run(BATCH);
      return { time, ours: meanTime(() => kernel.run(BATCH), ROUND_MS) };
    });
    const [time, ours] = (['time', 'ours'] as const).map((who) =>
      timingOf(rounds.map((each) => each[who])),
    );
    return { label, time, ours };
  });
}
