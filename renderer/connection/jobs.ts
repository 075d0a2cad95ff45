import type { JobName, Jobs } from '../../core/jobs/types.ts';
import type { Project } from '../../core/project/types.ts';
import type { JobRequest } from '../../host/api.ts';
import { call, onHostEvent, tell } from './host.ts';

export interface RunningJob<Result> {
  result: Promise<Result>;
  cancel(): void;
}

export function startJob<Name extends JobName>(
  name: Name,
  project: Project,
  options: Jobs[Name]['options'],
  onProgress?: (progress: Jobs[Name]['progress']) => void,
): RunningJob<Jobs[Name]['result']> {
  const id = crypto.randomUUID();
  const unsubscribe = onHostEvent((event) => {
    if (event.type === 'progress' && event.id === id) onProgress?.(event.progress);
  });
  const request = { id, name, project: { ...project, runs: undefined }, options } as JobRequest;
  return {
    result: call('runJob', request).finally(unsubscribe),
    cancel: () => tell('cancelJob', { id }),
  };
}
