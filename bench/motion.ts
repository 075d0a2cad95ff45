import { motion, parseProject, serializeProject, type Project } from '../core/index.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';
import { problemNamed } from './problems.ts';
import { median } from './timing.ts';

const POSES = 100_000;
const ROUNDS = 3;

/** A log of six axes at 1 kHz. Each seed gives another, so that no round finds its table read. */
function loggedProject(seed: number): Project {
  const rows = Array.from({ length: POSES }, (_, row) => {
    const time = row / 1000;
    const wave = (axis: number) => Math.sin((1 + axis / 3) * time + seed) * (axis < 3 ? 20 : 4);
    return [time, ...[0, 1, 2, 3, 4, 5].map((axis) => wave(axis).toFixed(8))].join();
  });
  const csv = ['time,x,y,z,roll,pitch,yaw', ...rows].join('\n');
  const load = { mass: 50, centre: [0, 0, 80], inertia: [1, 1, 2] };
  const task = { relative: true, load, motion: { shape: 'table', csv } } as const;
  return { ...problemNamed('hexapod-positioner').project, study: undefined, task };
}

export async function benchMotion(): Promise<void> {
  const [fresh, again]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const text = serializeProject(loggedProject(round));
    const start = performance.now();
    const runner = new WorkerPool({});
    runner.warm();
    const project = parseProject(text);
    await motion(project, {}, { runner });
    const middle = performance.now();
    await motion(project, {}, { runner });
    fresh.push(middle - start);
    again.push(performance.now() - middle);
    await runner.close();
  }
  const seconds = (times: number[]) => `${(median(times) / 1000).toFixed(2)} s`;
  console.log(`A motion of ${POSES} poses on a loaded hexapod with cones and collisions`);
  console.log(`  from the file's text, on new threads  ${seconds(fresh)}`);
  console.log(`  again, as after a change of design    ${seconds(again)}`);
}
