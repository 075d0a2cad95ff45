import { zone, type ZoneOptions } from '../core/index.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';
import { LI_ZONES, liProject } from '../test/singularity/li.ts';
import { median } from './timing.ts';

const ROUNDS = 3;

/** Each of Li's zones, found and proved. The target is a second. */
export async function benchZones(): Promise<void> {
  const runner = new WorkerPool({});
  console.log(`Li's zones, median of ${ROUNDS}`);
  try {
    for (const { id, machine, options } of LI_ZONES) {
      const times: number[] = [];
      let verdict = '';
      for (let round = 0; round < ROUNDS; round++) {
        const start = performance.now();
        ({ verdict } = await zone(liProject(machine), options as ZoneOptions, { runner }));
        times.push(performance.now() - start);
      }
      console.log(`${id.padEnd(46)}${median(times).toFixed(0).padStart(6)} ms  ${verdict}`);
    }
  } finally {
    await runner.close();
  }
}
