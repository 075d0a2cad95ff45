import { availableParallelism, cpus } from 'node:os';
import { benchKernel } from './kernel.ts';
import { benchMotion } from './motion.ts';
import { benchMaps } from './maps.ts';
import { benchProcesses } from './processes.ts';
import { benchZones } from './zones.ts';

console.log(`${cpus()[0].model}, ${availableParallelism()} threads, Node ${process.version}\n`);
benchKernel();
console.log();
benchProcesses();
console.log();
await benchMotion();
console.log();
await benchMaps();
console.log();
await benchZones();
