<script setup lang="ts">
/** Takes a number or a formula. At rest it shows the value, and in use what was written. */
import { computed } from 'vue';
import { evaluateFormula } from '../../../core/expression/evaluate.ts';
import { formatNumber } from '../../../core/format.ts';
import type { Formula } from '../../../core/project/types.ts';
import { parseEntry, unlessRefused, type Refusal } from '../../editing/entry.ts';
import TextField from './TextField.vue';

const props = defineProps<{
  label: string;
  value: Formula | undefined;
  commit: (value: Formula) => Refusal;
  /** Called when the field is emptied. Without it, a value is required. */
  clear?: () => Refusal;
  /** The values that formulas may name. */
  parameters?: Record<string, number>;
  unit?: string;
  placeholder?: string;
  readonly?: boolean;
}>();

const isFormula = computed(() => typeof props.value === 'string');
const text = computed(() => String(props.value ?? ''));
const summary = computed(() => {
  const { value, parameters = {} } = props;
  if (value === undefined) return '';
  const number = unlessRefused(() => evaluateFormula(value, parameters));
  return number === undefined ? text.value : formatNumber(number);
});

function submit(typed: string): Refusal {
  const entry = parseEntry(typed, props.unit);
  if (entry !== undefined) return props.commit(entry);
  return props.clear ? props.clear() : 'This needs a value. Type one, or press Esc to go back.';
}
</script>

<template>
  <span class="number-field" :style="{ '--unit-length': unit?.length ?? 0 }">
    <TextField
      class="figure"
      :label
      :text
      :summary
      :placeholder
      :readonly
      :title="isFormula ? text : undefined"
      :commit="submit"
    />
    <span v-if="isFormula" class="formula-mark" aria-hidden="true">ƒ</span>
    <span v-if="unit" class="unit hint">{{ unit }}</span>
  </span>
</template>

<style scoped>
.number-field {
  position: relative;
  display: block;
  min-width: 0;
}

.number-field :deep(input) {
  padding: 0 calc(6px + var(--unit-length) * 11px) 0 4px;
  text-align: right;
}

.number-field :deep(input:read-only) {
  border-color: transparent;
  background: none;
}

.formula-mark,
.unit {
  position: absolute;
  top: 0;
  line-height: var(--control-height);
  pointer-events: none;
}

.formula-mark {
  left: 4px;
  color: var(--accent);
  font-style: italic;
}

.unit {
  right: 3px;
  width: calc(var(--unit-length) * 11px);
}

.number-field:focus-within .formula-mark,
.number-field:has(input:read-only) .formula-mark {
  display: none;
}
</style>
