/** Which analysis is on show, and what each has been set to. Not part of the project. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch, type ShallowRef } from 'vue';
import { ANALYSES } from '../views/analyze/frame/analyses.ts';
import { useEditor } from './editor.ts';

export const useAnalysis = defineStore('analysis', () => {
  const editor = useEditor();
  const wanted = ref('');
  const memory = new Map<string, ShallowRef>();

  const suitable = computed(() => ANALYSES.filter((analysis) => analysis.suits(editor.model)));
  const current = computed(
    () => suitable.value.find(({ id }) => id === wanted.value) ?? suitable.value[0],
  );
  /** Changes when another design is taken in hand, which starts every analysis afresh. */
  const inHand = computed(
    () => `${editor.inHand} ${editor.project.designs.at(editor.selected)?.family}`,
  );

  /** A shallow ref that outlasts its component, for as long as the design stays in hand. */
  function remember<Value>(key: string, initial: () => Value): ShallowRef<Value> {
    if (!memory.has(key)) memory.set(key, shallowRef(initial()));
    return memory.get(key) as ShallowRef<Value>;
  }

  watch(inHand, () => memory.clear(), { flush: 'sync' });

  return { wanted, suitable, current, inHand, remember };
});
