import { readFileSync } from 'node:fs';
import { boundaries, parseProject } from '../core/index.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';

const CASES = [
  { example: 'limited-arm', resolution: 200 },
  { example: 'double-butterfly', resolution: 200 },
  { example: 'double-butterfly', resolution: 1000 },
  { example: 'puma-560', resolution: 200 },
];

/** Enclosed, traced and classed. The target for the double butterfly is a minute on two cores. */
export async function benchBoundaries(): Promise<void> {
  console.log('Boundaries of chains, one run each');
  for (const { example, resolution } of CASES) {
    const project = parseProject(readFileSync(`resources/examples/${example}.isotrope`, 'utf8'));
    const runner = new WorkerPool({});
    const [start, used] = [performance.now(), process.cpuUsage()];
    const found = await boundaries(project, { resolution }, { runner }).finally(() =>
      runner.close(),
    );
    const { user, system } = process.cpuUsage(used);
    const [wall, cpu] = [(performance.now() - start) / 1e3, (user + system) / 1e6].map((seconds) =>
      seconds.toFixed(1).padStart(6),
    );
    const name = `${example}, ${resolution} cells`.padEnd(34);
    console.log(`${name}${wall} s${cpu} s of CPU  ${found.boxes.examined} boxes, ${found.status}`);
  }
}
