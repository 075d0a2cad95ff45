/** Which designs stand side by side, and against which of them the rest are measured. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Design } from '../../core/project/types.ts';
import { useEditor } from './editor.ts';

export const MOST_COMPARED = 6;

export const useComparison = defineStore('comparison', () => {
  const editor = useEditor();
  /** Names left out, not those chosen, so that a new design joins the comparison by itself. */
  const leftOut = shallowRef<string[]>([]);
  const baselineName = ref('');

  const designs = computed(() => {
    const wanted = editor.project.designs.filter(({ name }) => !leftOut.value.includes(name));
    const [first, ...rest] = wanted.length >= 2 ? wanted : editor.project.designs;
    return [first, ...rest.slice(1 - MOST_COMPARED)];
  });
  const baseline = computed(() =>
    Math.max(
      0,
      designs.value.findIndex(({ name }) => name === baselineName.value),
    ),
  );

  function show(design: Design, shown: boolean): void {
    leftOut.value = editor.project.designs
      .filter((each) => (each === design ? !shown : !designs.value.includes(each)))
      .map(({ name }) => name);
  }

  watch(
    () => editor.generation,
    () => {
      leftOut.value = [];
      baselineName.value = '';
    },
  );

  return { designs, baseline, baselineName, show };
});
