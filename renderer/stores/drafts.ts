/** Autosave: unsaved work is kept by the host, and offered back after a crash. */
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { parseProject, serializeProject } from '../../core/project/file/read.ts';
import type { Draft } from '../../host/api.ts';
import { call } from '../connection/host.ts';
import { useEditor } from './editor.ts';
import { useFiles } from './files.ts';
import { useShell } from './shell.ts';

const AUTOSAVE_MS = 700;
const AUTOSAVE_FAILED = 'Autosave is not working';

export const useDrafts = defineStore('drafts', () => {
  const editor = useEditor();
  const files = useFiles();
  const shell = useShell();
  const id = crypto.randomUUID();
  const leftBehind = shallowRef<Draft[]>([]);
  /** The host holds the project exactly as it now stands. */
  const isKept = ref(false);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasDraft = false;
  /** Writes go one after another, so that a slow one cannot undo a later one. */
  let queue = Promise.resolve(true);

  function enqueue(write: () => Promise<unknown>): Promise<boolean> {
    queue = queue.then(write).then(
      () => {
        shell.dismiss(AUTOSAVE_FAILED);
        return true;
      },
      (error: unknown) => {
        shell.report(AUTOSAVE_FAILED, error);
        return false;
      },
    );
    return queue;
  }

  function stopTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function keep(): Promise<boolean> {
    stopTimer();
    hasDraft = true;
    const { project } = editor;
    const draft = { id, name: files.title, handle: files.origin?.handle ?? null };
    return enqueue(async () => {
      await call('keepDraft', { ...draft, text: serializeProject(project) });
      isKept.value = files.modified && project === editor.project;
    });
  }

  async function drop(): Promise<void> {
    stopTimer();
    if (!hasDraft) return;
    hasDraft = false;
    await enqueue(() => call('dropDraft', { id }));
  }

  watch([() => editor.project, () => files.modified], () => {
    isKept.value = false;
    if (files.modified) timer ??= setTimeout(() => void keep(), AUTOSAVE_MS);
    else void drop();
  });

  async function forget(draft: Draft): Promise<void> {
    leftBehind.value = leftBehind.value.filter((other) => other !== draft);
    await enqueue(() => call('dropDraft', { id: draft.id }));
  }

  async function discard(draft: Draft): Promise<void> {
    const answer = await shell.ask({
      title: 'Discard the unsaved work?',
      detail: `The changes to “${draft.name}” cannot be brought back afterwards.`,
      answers: { discard: 'Discard' },
    });
    if (answer) await forget(draft);
  }

  async function recover(draft: Draft): Promise<void> {
    try {
      if (!(await files.adopt(parseProject(draft.text), draft.file, 'unsaved'))) return;
      // The old draft goes only once the new one is safe.
      if (await keep()) await forget(draft);
    } catch (error) {
      shell.report('The work was not recovered', error);
    }
  }

  return { leftBehind, isKept, drop, discard, recover };
});
