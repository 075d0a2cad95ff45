import { Drafts } from './files/drafts.ts';
import { FileHandles } from './files/file-handles.ts';
import { userStateFolder } from './installation.ts';
import { RecentFiles } from './files/recent-files.ts';
import { type Services, Session } from './session.ts';
import type { Shell } from './shell.ts';
import { WorkerPool, type WorkerPoolOptions } from './threads/worker-pool.ts';

export interface HostOptions extends Omit<WorkerPoolOptions, 'onNotice'> {
  stateFolder?: string;
}

/** Owns the threads and the files, for the desktop application and the server alike. */
export class Host implements Services {
  readonly pool: WorkerPool;
  readonly files = new FileHandles();
  readonly drafts: Drafts;
  readonly recent: RecentFiles;
  readonly #sessions = new Set<Session>();

  constructor({ stateFolder = userStateFolder(), ...poolOptions }: HostOptions = {}) {
    const onNotice = (message: string) =>
      this.#sessions.forEach((session) => session.notify(message));
    this.pool = new WorkerPool({ ...poolOptions, onNotice });
    this.drafts = new Drafts(stateFolder);
    this.recent = new RecentFiles(stateFolder);
  }

  startSession(shell: Shell): Session {
    const session = new Session(this, shell);
    this.#sessions.add(session);
    this.pool.warm();
    return session;
  }

  endSession(session: Session): Promise<void> {
    this.#sessions.delete(session);
    return session.end();
  }

  /** Stops every job, but lets saves that are under way finish. */
  async close(): Promise<void> {
    await Promise.all([...this.#sessions].map((session) => this.endSession(session)));
    await Promise.all([this.files.settled(), this.drafts.close(), this.pool.close()]);
  }
}
