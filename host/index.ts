/** `isotrope/node`: the parts of the library that need Node. */
export { readProject, writeProject } from './files/project-file.ts';
export { WorkerPool, type WorkerPoolOptions } from './threads/worker-pool.ts';
