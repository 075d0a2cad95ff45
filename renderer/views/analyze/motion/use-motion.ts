/** The motion of the design in hand, and changes to it. */
import { computed, proxyRefs } from 'vue';
import type { Path } from '../../../../core/project/input-error.ts';
import { isMachine } from '../../../../core/project/model.ts';
import { useEditor } from '../../../stores/editor.ts';
import { starterMotion, type Shape } from './starters.ts';

export function useMotion() {
  const editor = useEditor();
  const set = (path: Path, value: unknown) => editor.setSetting('task', ['motion', ...path], value);
  const spec = computed(() => editor.settings.task?.motion);
  return proxyRefs({
    spec,
    path: computed(() => (isMachine(editor.model) ? editor.model.motion : null)),
    isRelative: computed(() => spec.value?.relative ?? editor.settings.task?.relative ?? false),
    set,
    start: (shape: Shape) => set([], starterMotion(shape, editor.model)),
  });
}
