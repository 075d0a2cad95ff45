import { dirname, extname } from 'node:path';
import { safeFileName } from '../core/exchange/file-name.ts';
import type { TaskRunner } from '../core/jobs/types.ts';
import { refuse } from '../core/project/input-error.ts';
import type { CallName, Calls, Draft, OpenedFile, Reply, SaveResult, Welcome } from './api.ts';
import { CALL_INPUTS, parseCallName } from './call-inputs.ts';
import type { Drafts, StoredDraft } from './files/drafts.ts';
import type { FileHandles } from './files/file-handles.ts';
import { VERSION } from './installation.ts';
import type { RecentFiles } from './files/recent-files.ts';
import { messageOf, replyOf } from './reply.ts';
import { RunningJobs } from './running-jobs.ts';
import type { Desktop, Shell } from './shell.ts';

/** What all the windows of one process share. */
export interface Services {
  pool: TaskRunner;
  files: FileHandles;
  drafts: Drafts;
  recent: RecentFiles;
}

type Handlers = {
  [Name in CallName]: (
    input: Calls[Name]['input'],
    callerGone?: AbortSignal,
  ) => Promise<Calls[Name]['output'] | void> | void;
};

/** The window's suggestion comes from a user's text, so it must not steer the dialog elsewhere. */
function suggestName(name: string, fallbackExtension: string): string {
  const extension = /^\.\w{1,10}$/.test(extname(name)) ? extname(name) : '';
  return safeFileName(
    name.slice(0, name.length - extension.length),
    extension || fallbackExtension,
  );
}

/** Answers the calls of one page, from its loading until it goes away. */
export class Session {
  readonly #services: Services;
  readonly #shell: Shell;
  readonly #jobs: RunningJobs;
  #launchFile: Promise<OpenedFile | null> | undefined;

  readonly #handlers: Handlers = {
    welcome: () => this.#welcome(),
    open: ({ handle }) => this.#open(handle),
    save: (input) => this.#save(input),
    saveExport: ({ name, content, encoding }) =>
      this.#saveAs(suggestName(name, 'txt'), 'export', Buffer.from(content, encoding)),
    savePdf: async ({ name, html }) => {
      const pdf = await this.#desktop().printToPdf(html);
      return this.#saveAs(safeFileName(name.replace(/\.(html|pdf)$/i, ''), 'pdf'), 'export', pdf);
    },
    keepDraft: ({ handle, ...draft }) => {
      const source = handle === null ? null : (this.#services.files.find(handle) ?? null);
      return this.#services.drafts.keep(this, { ...draft, source });
    },
    dropDraft: ({ id }) => this.#services.drafts.drop(this, id),
    showState: (state) => this.#shell.desktop?.showState(state),
    closeWindow: () => this.#shell.desktop?.close(),
    runJob: (request, callerGone) => this.#jobs.run(request, callerGone),
    cancelJob: ({ id }) => this.#jobs.cancel(id),
  };

  constructor(services: Services, shell: Shell) {
    this.#services = services;
    this.#shell = shell;
    this.#jobs = new RunningJobs(services.pool, (event) => shell.emit(event));
  }

  /** Takes anything and never rejects. */
  call(name: unknown, input: unknown, callerGone?: AbortSignal): Promise<Reply<unknown>> {
    return replyOf(
      async () => (await this.#answer(parseCallName(name), input, callerGone)) ?? null,
    );
  }

  /** Opens a file that the user chose outside the page. */
  async openPath(path: string): Promise<OpenedFile> {
    const file = await this.#services.files.open(path);
    await this.#noteUse(path);
    return file;
  }

  notify(message: string): void {
    this.#shell.emit({ type: 'notice', message });
  }

  end(): Promise<void> {
    this.#jobs.cancelAll();
    return this.#services.drafts.release(this);
  }

  #answer<Name extends CallName>(name: Name, input: unknown, callerGone?: AbortSignal) {
    return this.#handlers[name](CALL_INPUTS[name](input), callerGone);
  }

  async #welcome(): Promise<Welcome> {
    const { pool, files, drafts, recent } = this.#services;
    const { desktop } = this.#shell;
    // A page asks again to refresh its recent files, which must not reorder them.
    const file = await (this.#launchFile ??= this.#openLaunchFile());
    const recentPaths = desktop ? await recent.list() : [];
    return {
      shell: desktop ? 'desktop' : 'browser',
      version: VERSION,
      threads: pool.threads,
      file,
      recent: recentPaths.map((path) => ({
        ...files.grant({ path, digest: null }),
        folder: dirname(path),
      })),
      drafts: (await drafts.abandoned()).map((draft) => this.#offer(draft)),
    };
  }

  async #openLaunchFile(): Promise<OpenedFile | null> {
    try {
      return this.#shell.file === null ? null : await this.openPath(this.#shell.file);
    } catch (error) {
      this.notify(messageOf(error));
      return null;
    }
  }

  /** The handle keeps the digest from before the crash, so a change since then is still noticed. */
  #offer({ id, name, savedAt, text, source }: StoredDraft): Draft {
    const mayWrite = source && (this.#shell.desktop || source.path === this.#shell.file);
    return { id, name, savedAt, text, file: mayWrite ? this.#services.files.grant(source) : null };
  }

  async #open(handle: string | null): Promise<OpenedFile | null> {
    const path =
      handle === null ? await this.#desktop().askOpenPath() : this.#services.files.pathOf(handle);
    return path === null ? null : this.openPath(path);
  }

  #save({ handle, name, text, overwrite }: Calls['save']['input']): Promise<SaveResult> {
    if (handle !== null) return this.#services.files.save(handle, text, overwrite);
    return this.#saveAs(
      safeFileName(name.replace(/\.isotrope$/i, ''), 'isotrope'),
      'project',
      text,
    );
  }

  async #saveAs(
    name: string,
    purpose: 'project' | 'export',
    content: string | Uint8Array,
  ): Promise<SaveResult> {
    const path = await this.#desktop().askSavePath(name);
    if (path === null) return { status: 'cancelled' };
    const { files } = this.#services;
    // The dialog has already asked about replacing a file.
    const result = await files.save(files.grant({ path, digest: null }).handle, content, true);
    if (purpose === 'project') await this.#noteUse(path);
    return result;
  }

  async #noteUse(path: string): Promise<void> {
    if (!this.#shell.desktop) return;
    await this.#services.recent.add(path);
    this.#shell.desktop.fileUsed(path);
  }

  #desktop(): Desktop {
    const message = 'A browser cannot choose files on the host.';
    return this.#shell.desktop ?? refuse([], message, 'Upload or download the file instead.');
  }
}
