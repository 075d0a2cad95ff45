<script setup lang="ts">
/** A field for each named entry of a list. An empty one is 0. */
import type { Formula } from '../../../core/project/types.ts';
import NumberField from '../../components/fields/NumberField.vue';
import type { Refusal } from '../../editing/entry.ts';
import { useEditor } from '../../stores/editor.ts';

const {
  value,
  commit,
  names = ['x', 'y', 'z'],
  first = 0,
} = defineProps<{
  label: string;
  value: Formula[] | undefined;
  names?: string[];
  /** The index of the first entry shown. */
  first?: number;
  commit: (value: Formula[]) => Refusal;
}>();
const editor = useEditor();

const write =
  (index: number) =>
  (entry: Formula = 0) => {
    const length = Math.max(value?.length ?? 0, first + names.length);
    const entries = Array.from({ length }, (_, i) => value?.[i] ?? 0);
    return commit(entries.with(first + index, entry));
  };
</script>

<template>
  <div class="vector">
    <span v-for="(name, index) in names" :key="name" class="entry">
      <NumberField
        placeholder="0"
        :label="`${label} ${name}`"
        :value="value?.[first + index]"
        :parameters="editor.model.parameters"
        :commit="write(index)"
        :clear="write(index)"
      />
      <span class="hint name" aria-hidden="true">{{ name }}</span>
    </span>
  </div>
</template>

<style scoped>
.vector {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-1);
}

.entry {
  position: relative;
}

.name {
  position: absolute;
  top: 0;
  left: 5px;
  line-height: var(--control-height);
  pointer-events: none;
}

.entry:focus-within .name,
.entry:has(.formula-mark) .name {
  display: none;
}
</style>
