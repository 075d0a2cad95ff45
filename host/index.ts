/** `isotrope/node`: the parts of the library that need Node. */
export { readProject, writeProject } from './project-file.ts';
export { WorkerPool, type WorkerPoolOptions } from './worker-pool.ts';
