import { computed, ref } from 'vue';
import type { Coordinate } from '../../../../core/project/types.ts';
import { angleSetOf, coordinatesOf, only, type AngleSet } from '../../../editing/coordinates.ts';
import { useEditor } from '../../../stores/editor.ts';

type Written<Value> = Partial<Record<Coordinate, Value>>;

/** The set of angles in which a pose or a box is edited. Changing it drops the other set's angles. */
export function useAngleSet<Value>(
  written: () => Written<Value>,
  write: (value: Written<Value>, angles: AngleSet) => unknown,
) {
  const editor = useEditor();
  const preferred = ref<AngleSet>('default');
  const angles = computed({
    get: () => angleSetOf(editor.model.family, written()) ?? preferred.value,
    set(chosen) {
      preferred.value = chosen;
      if (!angleSetOf(editor.model.family, written())) return;
      write(only(written(), coordinatesOf(editor.model.family, chosen)), chosen);
    },
  });
  const coordinates = computed(() => coordinatesOf(editor.model.family, angles.value));
  return { angles, coordinates };
}
