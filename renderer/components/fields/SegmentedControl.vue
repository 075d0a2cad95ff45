<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';

defineProps<{ label: string; options: readonly { value: Value; label: string }[] }>();
const chosen = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value">
      <input v-model="chosen" type="radio" :name :value="option.value" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--surface-sunken);
  font-size: var(--text-xs);
}

label {
  position: relative;
  flex: 1;
  padding: 2px var(--space-2);
  border-radius: 4px;
  color: var(--text-muted);
  font-weight: 500;
  text-align: center;
  white-space: nowrap;
}

label:has(:checked) {
  background: var(--surface-raised);
  box-shadow: 0 0 0 1px var(--border);
  color: var(--text);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

.segmented input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  cursor: pointer;
  opacity: 0;
}
</style>
