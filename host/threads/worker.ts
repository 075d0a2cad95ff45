/** A thread of the pool: it says when it is ready, then answers each task with a Reply. */
import { parentPort } from 'node:worker_threads';
import { runTask } from '../../core/jobs/tasks.ts';
import type { Task } from '../../core/jobs/types.ts';
import { failureOf } from '../reply.ts';

// The build runs tasks on its own thread, to learn which code they use.
export { runTask };

parentPort?.on('message', (task: Task) => {
  runTask(task)
    .then((output) => parentPort?.postMessage({ ok: true, output }))
    .catch((error: unknown) => parentPort?.postMessage(failureOf(error)));
});
parentPort?.postMessage('ready');
