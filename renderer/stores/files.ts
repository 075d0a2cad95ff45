/** Opening and saving, and never losing work on the way. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { safeFileName } from '../../core/exchange/file-name.ts';
import { isProject, parseProject, serializeProject } from '../../core/project/file/read.ts';
import type { Project } from '../../core/project/types.ts';
import type { OpenedFile, Welcome } from '../../host/api.ts';
import { bytesOf, chooseFile, download, type Download } from '../connection/browser-files.ts';
import { call, desktop, outputOf } from '../connection/host.ts';
import { messageOf } from '../editing/entry.ts';
import { evaluateAhead } from '../evaluation/evaluate-design.ts';
import { rememberPicture } from '../gallery/recent-pictures.ts';
import { useEditor } from './editor.ts';
import { useShell } from './shell.ts';

/** Where a project came from. Without a handle, the host cannot write it back. */
interface Origin {
  name: string;
  handle: string | null;
}

const OPEN_FAILED = 'The file was not opened';
const READ_LOOSELY = 'Please check how the file was read';
const SAVE_FAILED = 'The project was not saved';

export const useFiles = defineStore('files', () => {
  const editor = useEditor();
  const shell = useShell();
  const host = shallowRef<Welcome | null>(null);
  const origin = shallowRef<Origin | null>(null);
  const saved = shallowRef<Project | null>(null);
  const isSaving = ref(false);

  const modified = computed(() => editor.isOpen && editor.project !== saved.value);
  const title = computed(() => editor.project.name ?? origin.value?.name ?? 'Untitled');

  async function refreshRecent({ name }: Origin, project: Project): Promise<void> {
    const welcome = desktop && (await call('welcome', null).catch(() => null));
    if (!welcome) return;
    host.value = welcome;
    rememberPicture(welcome.recent, name, project);
  }

  /** True once the open project may be replaced or closed. */
  async function mayLeave(): Promise<boolean> {
    if (!modified.value) return true;
    const answer = await shell.ask({
      title: 'Save your changes?',
      detail: `“${title.value}” has changes that are not saved.`,
      answers: { discard: 'Discard changes', save: 'Save' },
    });
    return answer === 'save' ? save() : answer === 'discard';
  }

  async function adopt(
    project: Project,
    from: Origin | null,
    state: 'saved' | 'unsaved' = 'saved',
  ): Promise<boolean> {
    if (!(await mayLeave())) return false;
    evaluateAhead(project);
    editor.load(project);
    origin.value = from;
    saved.value = state === 'saved' ? project : null;
    shell.dismiss(OPEN_FAILED);
    shell.dismiss(READ_LOOSELY);
    shell.importing = null;
    shell.view = 'design';
    return true;
  }

  async function openSource(
    source: string | Uint8Array,
    from: Origin,
    notes: string[] = [],
  ): Promise<void> {
    let project: Project;
    try {
      project = parseProject(source, { onNote: (note) => notes.push(note) });
    } catch (error) {
      shell.report(OPEN_FAILED, `${from.name}: ${messageOf(error)}`);
      return;
    }
    if (!(await adopt(project, from))) return;
    if (notes.length > 0) shell.report(READ_LOOSELY, `${from.name}: ${notes.join(' ')}`);
    if (from.handle) await refreshRecent(from, project);
  }

  function openFile({ name, handle, text, notes }: OpenedFile): Promise<void> {
    return openSource(text, { name, handle }, notes);
  }

  /** Opens a project, and offers any other file for import. */
  async function openUpload(file: File): Promise<void> {
    try {
      const content = await bytesOf(file);
      if (!isProject(file.name, content)) {
        shell.importing = { name: file.name, content };
        return;
      }
      const opened = desktop ? outputOf(await desktop.openDropped(file)) : null;
      if (opened) return await openFile(opened);
      await openSource(content, { name: file.name, handle: null });
    } catch (error) {
      shell.report(OPEN_FAILED, error);
    }
  }

  /** Opens a recent file by its handle, or with none asks for a file. */
  async function open(handle: string | null = null): Promise<void> {
    try {
      const chosen = desktop || handle ? await call('open', { handle }) : await chooseFile();
      if (chosen) await (chosen instanceof File ? openUpload(chosen) : openFile(chosen));
    } catch (error) {
      shell.report(OPEN_FAILED, error);
    }
  }

  /** Null if the user thinks better of it. */
  async function write(to: Origin, text: string, overwrite = false): Promise<Origin | null> {
    if (!desktop && !to.handle) {
      download({ name: to.name, content: text, encoding: 'utf8' });
      return to;
    }
    const result = await call('save', { ...to, text, overwrite });
    if (result.status === 'saved') return result.file;
    if (result.status === 'cancelled') return null;
    const answer = await shell.ask({
      title: 'The file has changed on disk',
      detail: `Something else has written “${to.name}” since you opened it.`,
      answers: { overwrite: 'Overwrite it', copy: 'Save a copy' },
    });
    if (!answer) return null;
    return answer === 'copy' ? write({ ...to, handle: null }, text) : write(to, text, true);
  }

  async function saveTo(handle: string | null): Promise<boolean> {
    if (isSaving.value) return false;
    const { project, generation } = editor;
    const name = origin.value?.name ?? safeFileName(title.value, 'isotrope');
    isSaving.value = true;
    try {
      const file = await write({ name, handle }, serializeProject(project));
      if (!file || generation !== editor.generation) return false;
      shell.dismiss(SAVE_FAILED);
      shell.announce(`${file.handle ? 'Saved' : 'Downloaded'} ${file.name}`);
      // A download is only a copy while the server holds the file itself.
      if (!file.handle && origin.value?.handle) return true;
      origin.value = file;
      saved.value = project;
      void refreshRecent(file, project);
      return true;
    } catch (error) {
      shell.report(SAVE_FAILED, `${name}: ${messageOf(error)}`);
      return false;
    } finally {
      isSaving.value = false;
    }
  }

  const save = () => saveTo(origin.value?.handle ?? null);
  const saveAs = () => saveTo(null);

  async function saveExport(file: Download): Promise<void> {
    if (!desktop) {
      download(file);
      shell.announce(`Downloaded ${file.name}`);
      return;
    }
    try {
      const result = await call('saveExport', { ...file });
      if (result.status === 'saved') shell.announce(`Saved ${result.file.name}`);
    } catch (error) {
      shell.report(`${file.name} was not saved`, error);
    }
  }

  return {
    host,
    origin,
    modified,
    title,
    mayLeave,
    adopt,
    open,
    openFile,
    openUpload,
    save,
    saveAs,
    saveExport,
  };
});
