import { runTask, type TaskName, type TASKS } from './tasks.ts';
import type { TaskRunner } from './types.ts';

/** How long the calling thread works before it lets timers and signals through. */
const STINT_MS = 50;
let stintBegan = 0;

const CALLING_THREAD: TaskRunner = {
  threads: 1,
  async run(task) {
    if (Date.now() - stintBegan > STINT_MS) {
      await new Promise((resume) => setTimeout(resume));
      stintBegan = Date.now();
    }
    return runTask(task);
  },
};

export function runOn<Name extends TaskName>(
  runner: TaskRunner | undefined,
  name: Name,
  input: Parameters<(typeof TASKS)[Name]>[0],
): Promise<ReturnType<(typeof TASKS)[Name]>> {
  return (runner ?? CALLING_THREAD).run({ name, input }) as Promise<
    ReturnType<(typeof TASKS)[Name]>
  >;
}
