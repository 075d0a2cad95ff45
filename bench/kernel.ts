import { columnsAt } from '../core/analysis/places.ts';
import { Probe, traceMachine, type Recipe } from '../core/analysis/probe.ts';
import { BATCH } from '../core/kernel/generate.ts';
import { sobolPoints } from '../core/math/sobol.ts';
import { marginOf } from '../core/mechanisms/machine.ts';
import type { Region } from '../core/project/model.ts';
import { resolveMachine } from '../core/project/resolve/design.ts';
import { compiledTimes } from './compiled.ts';
import { problemNamed } from './problems.ts';
import { sprint, type Timing } from './timing.ts';
import { unroll } from './unrolled.ts';

const MARGIN_AND_DEXTERITY: Recipe = {
  id: 'margin and dexterity',
  write: ({ state, conditioning }) => ({
    columns: [marginOf(state.limits), conditioning().dexterity],
  }),
};

const AGREEMENT = 1e-5;

const both = (write: (part: keyof Timing) => string) => `${write('best')} (${write('median')})`;
const ratioOf = (above: Timing, below: Timing) =>
  both((part) => (above[part] / below[part]).toFixed(2));

function report(label: string, timing: Timing, note: string): void {
  const nanoseconds = both((part) => ((timing[part] * 1e6) / BATCH).toFixed(1));
  console.log(`  ${label.padEnd(24)} ${nanoseconds.padStart(14)} ns a pose   ${note}`);
}

export function benchKernel(): void {
  const { project } = problemNamed('hexapod-strokes');
  const model = resolveMachine(project, project.designs[0]);
  const { box } = model.task as Region;
  const places = sobolPoints(box.ranged.length, BATCH, 1);
  const kernels = (['double', 'single'] as const).map((precision) =>
    new Probe(model, precision).load(box, MARGIN_AND_DEXTERITY),
  );
  const results = kernels.map((kernel) => columnsAt(kernel, places));

  const program = traceMachine(model, box)(MARGIN_AND_DEXTERITY);
  const loop = unroll(program);
  const uniforms = Float64Array.from(kernels[0].uniforms);
  const inputs = kernels[0].inputs.map((input) => Float64Array.from(input));
  const columns = results[0].map(() => new Float64Array(BATCH));
  const times = sprint([
    () => loop(uniforms, inputs, columns, BATCH),
    ...kernels.map((kernel) => () => kernel.run(BATCH)),
  ]);

  const agrees = (column: Float64Array, i: number) =>
    column.every((value, row) => Math.abs(value - columns[i][row]) < AGREEMENT);
  if (!results.every((result) => result.every(agrees))) throw new Error('The evaluators disagree.');

  console.log('Hexapod kernel: six coordinates in, stroke margin and dexterity out, one thread');
  console.log('The best round, and in brackets the median');
  const labels = ['unrolled JavaScript', 'WebAssembly f64x2', 'WebAssembly f32x4'];
  labels.forEach((label, i) =>
    report(label, times[i], `${ratioOf(times[0], times[i])} times JavaScript's speed`),
  );
  const dexterity = results[1][1].reduce((total, value) => total + value);
  for (const { label, time, ours } of compiledTimes(program, kernels[1], dexterity)) {
    report(label, time, `f32x4 takes ${ratioOf(ours, time)} times as long`);
  }
}
