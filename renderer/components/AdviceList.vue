<script setup lang="ts">
import { Info, TriangleAlert } from 'lucide-vue-next';
import type { Advice } from '../../core/analysis/results.ts';

defineProps<{ advice: Advice[] }>();
defineSlots<{ default?(props: { advice: Advice }): unknown }>();
</script>

<template>
  <ul class="advice" aria-label="Advice">
    <li v-for="item in advice" :key="item.id" :class="item.severity">
      <component :is="item.severity === 'warning' ? TriangleAlert : Info" aria-hidden="true" />
      <div>
        <p class="message">{{ item.message }}</p>
        <p class="hint">{{ item.remedy }}</p>
        <slot :advice="item" />
      </div>
    </li>
  </ul>
</template>

<style scoped>
.advice {
  display: grid;
  gap: var(--space-1);
}

li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-2);
  border-radius: var(--radius);
  background: var(--accent-soft);
  overflow-wrap: anywhere;
}

svg {
  margin-top: 2px;
  color: var(--accent);
}

.warning {
  background: var(--warning-soft);
}

.warning svg {
  color: var(--warning);
}

.message {
  font-weight: 500;
}
</style>
