/** Speaks the pool's protocol, and misbehaves on request. */
import { existsSync, writeFileSync } from 'node:fs';
import { parentPort, threadId } from 'node:worker_threads';

const TASKS = {
  echo: (input) => ({ ok: true, output: { input, threadId } }),
  refuse: (problems) => ({ ok: false, message: 'refused', problems }),
  die: () => process.exit(7),
  dieOnce(marker) {
    if (existsSync(marker)) return { ok: true, output: 'second try' };
    writeFileSync(marker, '');
    throw new Error('out of luck');
  },
  hang() {
    for (;;);
  },
};

parentPort.on('message', ({ name, input }) => parentPort.postMessage(TASKS[name](input)));
parentPort.postMessage('ready');
