<script setup lang="ts">
import type { Refusal } from '../../editing/entry.ts';
import { useFieldProblem } from './field-problem.ts';

const props = defineProps<{
  checked: boolean;
  disabled?: boolean;
  commit: (checked: boolean) => Refusal | void;
}>();

const { problem, aria } = useFieldProblem();

function toggle(event: Event): void {
  const box = event.target as HTMLInputElement;
  problem.value = props.commit(box.checked) ?? null;
  if (problem.value) box.checked = props.checked;
}
</script>

<template>
  <label class="choice">
    <input
      type="checkbox"
      v-bind="aria"
      :checked
      :disabled
      @change="toggle"
      @blur="problem = null"
    />
    <slot />
  </label>
</template>
