/** What the Export view has been set to, which outlasts a visit to another view. */
import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import type { PlateSizes } from '../../core/exchange/export-format.ts';
import { useEditor } from './editor.ts';

export const useExportSettings = defineStore('export', () => {
  const editor = useEditor();
  const format = ref('');
  /** By format, where the user has chosen. */
  const withProof = ref<Record<string, boolean>>({});
  const sizes = ref<PlateSizes>({});

  watch([() => editor.generation, () => editor.units], () => (sizes.value = {}));

  return { format, withProof, sizes };
});
