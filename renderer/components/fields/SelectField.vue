<script setup lang="ts" generic="Value extends string | number">
import { watch } from 'vue';
import type { Refusal } from '../../editing/entry.ts';
import { useFieldProblem } from './field-problem.ts';

const props = defineProps<{
  label: string;
  value: Value;
  options: readonly { value: Value; label: string }[];
  commit: (value: Value) => Refusal | void;
}>();

const { problem, aria } = useFieldProblem();

function choose(event: Event): void {
  const select = event.target as HTMLSelectElement;
  problem.value = props.commit(props.options[select.selectedIndex].value) ?? null;
  if (problem.value) select.value = String(props.value);
}

watch(
  () => props.value,
  () => (problem.value = null),
);
</script>

<template>
  <select
    class="control"
    v-bind="aria"
    :aria-label="label"
    :value="value"
    @change="choose"
    @blur="problem = null"
  >
    <option v-for="option in options" :key="option.value" :value="option.value">
      {{ option.label }}
    </option>
  </select>
</template>
