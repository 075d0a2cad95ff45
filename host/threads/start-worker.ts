import { join } from 'node:path';
import { runBundle } from '../code-cache.ts';

runBundle(join(import.meta.dirname, 'worker.cjs'));
