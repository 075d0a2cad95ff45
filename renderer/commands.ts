/** Everything that a menu or a shortcut can ask for. */
import type { MenuCommand } from '../host/api.ts';
import { hasRefusedEntry, MEND_REFUSED } from './components/fields/refused-entries.ts';
import { call } from './connection/host.ts';
import { useDrafts } from './stores/drafts.ts';
import { useEditor } from './stores/editor.ts';
import { useFiles } from './stores/files.ts';
import { useSearch } from './stores/search.ts';
import { useShell, type ViewName } from './stores/shell.ts';

export interface Command {
  label: string;
  /** Pressed with Ctrl, or with Command on a Mac. */
  keys?: string[];
  /** Available before any project is open. */
  always?: boolean;
  run: () => unknown;
}

const IS_MAC = /Mac/.test(navigator.userAgent);

function fieldInUse(): HTMLElement | null {
  return document.querySelector<HTMLElement>('[data-typing]:focus');
}

/** So that a command acts on what the user sees, even before they have pressed Enter. */
async function finishTyping(): Promise<void> {
  const field = fieldInUse();
  if (!field) return;
  field.blur();
  field.focus();
  // An entry that this one mends is accepted a moment later.
  await new Promise((resolve) => setTimeout(resolve));
}

async function runStudy(): Promise<void> {
  if (hasRefusedEntry.value) useShell().announce(MEND_REFUSED);
  else await useSearch().start();
}

function undo(): void {
  const field = fieldInUse();
  if (field) field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
  else useEditor().undo();
}

async function close(): Promise<void> {
  if (!(await useFiles().mayLeave())) return;
  await useDrafts().drop();
  await call('closeWindow', null);
}

const show = (view: ViewName) => () => (useShell().view = view);

export const COMMANDS = {
  new: { label: 'New from the gallery', always: true, run: show('start') },
  open: { label: 'Open…', keys: ['O'], always: true, run: () => useFiles().open() },
  import: {
    label: 'Import a table…',
    keys: ['I'],
    always: true,
    run: () => (useShell().importing ??= { content: '' }),
  },
  save: { label: 'Save', keys: ['S'], run: () => useFiles().save() },
  'save-as': { label: 'Save as…', keys: ['Shift+S'], run: () => useFiles().saveAs() },
  close: { label: 'Close', always: true, run: close },
  undo: { label: 'Undo', keys: ['Z'], run: undo },
  redo: { label: 'Redo', keys: ['Shift+Z', 'Y'], run: () => useEditor().redo() },
  'show-design': { label: 'Design', keys: ['1'], run: show('design') },
  'show-analyze': { label: 'Analyze', keys: ['2'], run: show('analyze') },
  'show-optimize': { label: 'Optimize', keys: ['3'], run: show('optimize') },
  'show-compare': { label: 'Compare', keys: ['4'], run: show('compare') },
  export: { label: 'Export', keys: ['E'], run: show('export') },
  'run-study': { label: 'Run the study', keys: ['Enter'], run: runStudy },
  help: { label: 'Help', keys: ['/'], always: true, run: () => (useShell().helpOpen = true) },
} satisfies Partial<Record<MenuCommand, Command>>;

const BY_NAME: Partial<Record<MenuCommand, Command>> = COMMANDS;

export function isAvailable(command: Command): boolean {
  return command.always === true || useEditor().isOpen;
}

/** The project must not change behind a dialog. */
function isHeldBack(command: Command): boolean {
  const hasDialog = document.querySelector('dialog[open]') !== null;
  return useShell().question !== null || (hasDialog && !command.always);
}

export async function runCommand(name: MenuCommand): Promise<void> {
  const command = BY_NAME[name];
  if (!command || !isAvailable(command) || isHeldBack(command)) return;
  if (name !== 'undo') await finishTyping();
  void command.run();
}

export function shortcutOf({ keys }: Command): string | undefined {
  return keys && `${IS_MAC ? '⌘' : 'Ctrl+'}${keys[0]}`;
}

/** For a browser. On the desktop the menu's accelerators send the commands. */
export function handleShortcut(event: KeyboardEvent): void {
  if (!(IS_MAC ? event.metaKey : event.ctrlKey) || event.altKey) return;
  const shifted = event.shiftKey && /^[a-z]$/i.test(event.key);
  const pressed = `${shifted ? 'Shift+' : ''}${event.key}`.toLowerCase();
  const name = (Object.keys(BY_NAME) as MenuCommand[]).find((each) =>
    BY_NAME[each]?.keys?.some((key) => key.toLowerCase() === pressed),
  );
  if (!name) return;
  // In a dialog, these keys undo and redo typing as they do anywhere.
  if (/^(un|re)do$/.test(name) && isHeldBack(COMMANDS.undo)) return;
  event.preventDefault();
  void runCommand(name);
}
