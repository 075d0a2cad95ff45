import { checkProject, map, type Project } from '../core/index.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';
import { median } from './timing.ts';

const BASE = [
  [0, 0, 0],
  [0.7598, 1.3161, 0],
  [-0.7598, 1.3161, 0],
];
const PLATFORM = [
  [-0.4559, -0.2632, 0],
  [0.4559, -0.2632, 0],
  [0, 0.5264, 0],
];
const UP = [0, 0, 1];
const ROUNDS = 5;

/** The standard platform of Bohigas, Ros and Manubens (2011), with its two misprints mended. */
function standardPlatform(cone?: number): Project {
  const cones = cone ? { baseCone: cone, platformCone: cone, baseAxis: UP, platformAxis: UP } : {};
  const legs = [0, 1, 2, 3, 4, 5].map((leg) => ({
    type: 'UPS',
    base: BASE[leg >> 1],
    platform: PLATFORM[((leg + 1) >> 1) % 3],
    min: 1.2,
    max: 1.8,
    ...cones,
  }));
  const designs = [{ name: 'Standard', family: 'hexapod', legs, home: { y: 0.8774, z: 1.25 } }];
  return checkProject({ format: 'isotrope', version: 1, designs });
}

const SLICES = [
  { name: 'positions', cone: 47.16, workspace: { x: 'free', y: 'free', z: 'free' } },
  { name: 'planar', cone: 41.41, workspace: { x: 'free', y: 'free', yaw: 'free' } },
  { name: 'rotations', cone: 50, workspace: { roll: 'free', pitch: 'free', yaw: 'free' } },
];

export async function benchMaps(): Promise<void> {
  console.log("Maps of Bohigas's standard platform to 5% (target: under 1000 ms)");
  const runner = new WorkerPool({});
  for (const { name, cone, workspace } of SLICES) {
    for (const project of [standardPlatform(), standardPlatform(cone)]) {
      const times: number[] = [];
      let cells = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const start = performance.now();
        ({ cells } = await map(project, { workspace }, { runner }));
        times.push(performance.now() - start);
      }
      const label = project.designs[0].legs?.[0].baseCone ? `${name}, with cones` : name;
      const [first, usual] = [times[0], median(times)].map((time) => time.toFixed(0).padStart(5));
      console.log(`  ${label.padEnd(22)}${usual} ms, first ${first} ms, ${cells} cells`);
    }
  }
  await runner.close();
}
