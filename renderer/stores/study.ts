/** The project's study, and the design that it starts from. */
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { findDesign, settingsOf } from '../../core/project/designs.ts';
import type { Path } from '../../core/project/input-error.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Study } from '../../core/project/types.ts';
import { hasRefusedEntry, MEND_REFUSED } from '../components/fields/refused-entries.ts';
import type { Refusal } from '../editing/entry.ts';
import { setIn } from '../editing/immutable.ts';
import { EMPTY_STUDY, objectivesOf } from '../editing/study.ts';
import { useEditor } from './editor.ts';

export const useStudy = defineStore('study', () => {
  const editor = useEditor();

  const spec = computed(() => editor.project.study ?? EMPTY_STUDY);
  const design = computed(() => findDesign(editor.project, spec.value.design));
  const settings = computed(() => settingsOf(editor.project, design.value));
  const model = computed(() => resolveDesign(editor.project, design.value));
  const objectives = computed(() => objectivesOf(spec.value));
  /** What must be done before the study can run, if anything. */
  const lack = computed(() => {
    if (hasRefusedEntry.value) return MEND_REFUSED;
    if (objectives.value.length === 0) return 'Tick a goal, or add an objective.';
    return Object.keys(spec.value.vary).length === 0 ? 'Tick a parameter that may vary.' : null;
  });

  function replace(study: Study): Refusal {
    return editor.set(['study'], study);
  }

  function set(path: Path, value: unknown): Refusal {
    return replace(setIn(spec.value, path, value));
  }

  return { spec, design, settings, model, objectives, lack, replace, set };
});
