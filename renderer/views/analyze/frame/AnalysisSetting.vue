<script setup lang="ts">
/** One or more fields in a row, under a caption. */
defineProps<{ label: string }>();
</script>

<template>
  <div class="setting">
    <span class="hint">{{ label }}</span>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.setting {
  display: grid;
  gap: 2px;
}

.row {
  gap: var(--space-1);
}

.row :deep(.number-field) {
  width: 72px;
}

.row :deep(select) {
  max-width: 160px;
}
</style>
