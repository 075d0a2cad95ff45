import { WorkerPool } from '../host/threads/worker-pool.ts';
import { warn } from './terminal/text.ts';

/**
 * A command is over in a second or so. Left to itself, the engine would spend a third of that in
 * optimising code that is about to finish.
 */
const FOR_SHORT_RUNS = [
  '--wasm-tiering-budget=2000000000',
  '--max-inlined-bytecode-size-cumulative=120',
  // Later engines have no such flag, and a cheap optimiser of their own.
  ...(process.versions.v8.startsWith('11.') ? ['--interrupt-budget=600000'] : []),
];

async function tuneEngine(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  FOR_SHORT_RUNS.forEach((flag) => setFlagsFromString(flag));
}

/** The threads of one command. Flags wait until they have started, since they void saved bytecode. */
export function commandPool(threads?: number): WorkerPool {
  return new WorkerPool({ threads, onNotice: warn, onStarted: () => void tuneEngine() });
}
