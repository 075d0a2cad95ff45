/** Ties the window to its host and to the browser around it, for as long as it lives. */
import { ref, watchEffect } from 'vue';
import { handleShortcut, runCommand } from './commands.ts';
import { call, desktop, onHostEvent, tell } from './connection/host.ts';
import { useDrafts } from './stores/drafts.ts';
import { useEditor } from './stores/editor.ts';
import { useFiles } from './stores/files.ts';
import { useShell } from './stores/shell.ts';

export function useHost() {
  const editor = useEditor();
  const files = useFiles();
  const drafts = useDrafts();
  const shell = useShell();
  const isReady = ref(false);

  onHostEvent((event) => {
    if (event.type === 'command') void runCommand(event.command);
    if (event.type === 'file') void files.openFile(event.file);
    if (event.type === 'notice') shell.report('Please note', event.message);
  });

  watchEffect(() => {
    const { modified } = files;
    const title = editor.isOpen ? `${files.title} – Isotrope` : 'Isotrope';
    document.title = modified ? `• ${title}` : title;
    if (desktop) tell('showState', { title, modified });
  });

  if (!desktop) {
    window.addEventListener('keydown', handleShortcut);
    window.addEventListener('beforeunload', (event) => {
      if (files.modified) event.preventDefault();
    });
  }

  async function greet(): Promise<void> {
    const welcome = await call('welcome', null);
    files.host = welcome;
    drafts.leftBehind = welcome.drafts;
    if (welcome.file) await files.openFile(welcome.file);
  }

  void greet()
    .catch((error: unknown) => shell.report('Isotrope could not start', error))
    .finally(() => (isReady.value = true));

  return { isReady };
}
