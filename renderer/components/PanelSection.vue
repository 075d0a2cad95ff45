<script setup lang="ts">
defineProps<{ title: string; hint?: string }>();
</script>

<template>
  <section class="section">
    <div class="row heading">
      <h2 class="grow">{{ title }}</h2>
      <slot name="actions" />
    </div>
    <p v-if="hint" class="hint">{{ hint }}</p>
    <slot />
  </section>
</template>

<style scoped>
.section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: var(--space-2) var(--space-3) var(--space-3);
}

.section + .section {
  border-top: 1px solid var(--border);
}

.heading {
  gap: 2px;
  min-height: var(--control-height);
}
</style>
