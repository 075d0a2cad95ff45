<script setup lang="ts">
import FieldGroup from './FieldGroup.vue';

defineProps<{ label: string }>();
</script>

<template>
  <FieldGroup>
    <div class="setting">
      <span>{{ label }}</span>
      <slot />
    </div>
  </FieldGroup>
</template>

<style scoped>
.setting {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 150px;
  align-items: center;
  gap: var(--space-2);
}
</style>
