<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string }>();
</script>

<template>
  <div class="empty-state">
    <component :is="icon" class="icon" aria-hidden="true" />
    <h2>{{ title }}</h2>
    <slot />
    <div class="row actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 460px);
  place-content: center;
  justify-items: center;
  gap: var(--space-2);
  padding: var(--space-5);
  background: var(--surface-sunken);
  font-size: var(--text-md);
  text-align: center;
  overflow-wrap: anywhere;
}

svg.icon {
  width: 44px;
  height: 44px;
  margin-bottom: var(--space-1);
  padding: 11px;
  border-radius: 12px;
  background: var(--accent-soft);
  color: var(--accent);
}

h2 {
  font-size: var(--text-lg);
}

.actions {
  margin-top: var(--space-3);
}
</style>
