/** Volume to 0.1% and GCI to 0.001, beside vectorised NumPy on Sobol points. */
import { EFFORTS, measureModel } from '../core/analysis/metrics/measure-model.ts';
import type { Project } from '../core/index.ts';
import { resolveDesign } from '../core/project/resolve/design.ts';
import { withParameters } from '../core/project/designs.ts';
import { problemNamed } from './problems.ts';
import { converse, pythonWith } from './python.ts';
import { median } from './timing.ts';

const TOLERANCE = { volume: 1e-3, mean: 1e-3 };
const WARM_UPS = 7;
const SEEDS = 7;

interface Outcome {
  seconds: number;
  volume: number;
  gci: number;
}

function machineOf(name: string, values = {}): Project {
  const { project } = problemNamed(name);
  return { ...project, designs: [withParameters(project.designs[0], values)] };
}

function integrate(project: Project, seed: number): Outcome {
  const began = performance.now();
  const wants = (id: string) => id === 'workspace.volume' || id === 'workspace.gci';
  const effort = { ...EFFORTS.full, seed, wants, tolerance: TOLERANCE };
  const { figures } = measureModel(resolveDesign(project, project.designs[0]), effort, 'double');
  const [volume, gci] = [figures['workspace.volume'].value, figures['workspace.gci'].value];
  return { seconds: (performance.now() - began) / 1000, volume, gci };
}

const medianOf = (outcomes: Outcome[], part: keyof Outcome) =>
  median(outcomes.map((outcome) => outcome[part]));

export async function benchIntegrals(): Promise<void> {
  console.log(`Volume to 0.1% and GCI to 0.001 on one thread, warm, median of ${SEEDS} seeds`);
  const python = pythonWith('scipy');
  const machines = {
    hexapod: machineOf('hexapod-strokes'),
    '3-RRR': machineOf('rrr-gci-case-3'),
    wrist: machineOf('spherical-gci', { a2: 70 }),
  };
  for (const [name, project] of Object.entries(machines)) {
    const ours = Array.from({ length: WARM_UPS + SEEDS }, (_, seed) => integrate(project, seed));
    const time = medianOf(ours.slice(WARM_UPS), 'seconds');
    let line = `  ${name.padEnd(8)} ${(1000 * time).toFixed(1).padStart(7)} ms`;
    if (python) {
      const theirs: Outcome[] = [];
      for await (const { message } of converse<Outcome>(python, 'integrals.py', name)) {
        theirs.push(message);
      }
      const apart = (part: keyof Outcome) =>
        Math.abs(medianOf(theirs, part) - medianOf(ours, part));
      if (apart('gci') > 2e-3 || apart('volume') > 2e-3 * ours[0].volume) {
        throw new Error(`NumPy disagrees: ${JSON.stringify([ours[0], theirs[0]])}`);
      }
      const peer = medianOf(theirs, 'seconds');
      line += `   NumPy ${(1000 * peer).toFixed(0).padStart(5)} ms   ${(peer / time).toFixed(1)}×`;
    }
    console.log(line);
  }
}
