/** Reads what is offered again whenever it or a setting changes. */
import { computed, onMounted, ref, shallowRef, watch, type Ref } from 'vue';
import type { Imported, ImportOptions } from '../../../core/import/finding.ts';
import { importTable } from '../../../core/import/import-table.ts';
import { importPoses } from '../../../core/import/poses.ts';
import { readSheets } from '../../../core/import/tables/source.ts';
import { LIMITS } from '../../../core/limits.ts';
import { InputError } from '../../../core/project/input-error.ts';
import { dropRefused, hasRefusedEntry } from '../../components/fields/refused-entries.ts';
import { explain, messageOf } from '../../editing/entry.ts';
import { useEditor } from '../../stores/editor.ts';
import type { Offered } from '../../stores/shell.ts';

export type Settings = Omit<ImportOptions, 'name' | 'units'> & { relative?: boolean };
export type Setting = keyof Settings;

export const SETTINGS = [
  'sheet',
  'tableUnits',
  'angles',
  'decimal',
  'halfAngle',
  'swap',
  'pairing',
  'frame',
  'height',
  'stroke',
  'relative',
] as const satisfies Setting[];

const NO_MACHINE = 'This is a table of poses. Open a project first, or import its joints.';

export function useImport(offered: Ref<Offered>) {
  const editor = useEditor();
  const kind = ref<'joints' | 'poses'>('joints');
  const settings = shallowRef<Settings>({});
  const sheets = shallowRef<{ name?: string; text: string }[]>([]);
  /** The last that could be read, which stays on show beside a fault. */
  const result = shallowRef<Imported>();
  const fault = shallowRef<{ text: string; setting?: Setting }>();
  const isReading = ref(false);
  let mayBePoses = true;

  function read({ name, content }: Offered): Promise<Imported> {
    const { relative, ...options } = settings.value;
    if (kind.value === 'poses') {
      return importPoses(editor.project, content, {
        design: editor.design.name,
        sheet: options.sheet,
        relative,
      });
    }
    const stem = name?.replace(/(?<=.)\.\w+$/, '').slice(0, LIMITS.nameLength);
    return importTable(content, { ...options, name: stem });
  }

  function report(error: unknown): void {
    const [option] = error instanceof InputError ? error.problems[0].path : [];
    const setting = SETTINGS.find((each) => each === option);
    if (option === 'into' && editor.isOpen && mayBePoses) kind.value = 'poses';
    else if (option === 'into') fault.value = { text: editor.isOpen ? explain(error) : NO_MACHINE };
    else fault.value = { text: setting ? explain(error) : messageOf(error), setting };
  }

  watch(
    [offered, settings, kind],
    async ([now], [before, , kindBefore], onCleanup) => {
      let isCurrent = true;
      onCleanup(() => (isCurrent = false));
      // A kind that the user chose is not taken back.
      mayBePoses = now !== before;
      if (kind.value !== kindBefore || now.name !== before?.name || now.content === '')
        result.value = undefined;
      isReading.value = true;
      const found = now === before ? sheets.value : await readSheets(now.content).catch(() => []);
      const outcome = await read(now).catch((error: unknown) => ({ error }));
      sheets.value = offered.value === now ? found : sheets.value;
      if (!isCurrent) return;
      isReading.value = false;
      fault.value = undefined;
      if (!('error' in outcome)) result.value = outcome;
      else if (now.content !== '') report(outcome.error);
    },
    { immediate: true },
  );

  // What was set for one file says nothing of the next.
  watch(
    () => offered.value.name,
    () => {
      settings.value = {};
      kind.value = 'joints';
    },
  );

  // One behind the dialog could not be mended from here.
  onMounted(dropRefused);
  const accepted = computed(() =>
    fault.value || isReading.value || hasRefusedEntry.value ? undefined : result.value,
  );
  return { kind, settings, sheets, result, fault, accepted };
}
