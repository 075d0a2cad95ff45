<script setup lang="ts">
/** Stands under the machine while it shows a design that is being tried. */
import { X } from 'lucide-vue-next';
import IconButton from '../../../components/IconButton.vue';

defineProps<{ title: string; rows: { label: string; value: string; note?: string }[] }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <section class="column trial" aria-label="On trial">
    <div class="row">
      <h2 class="grow clip">{{ title }}</h2>
      <IconButton label="Back to the design" :icon="X" @click="emit('close')" />
    </div>
    <dl class="rows" tabindex="0">
      <div v-for="{ label, value, note } in rows" :key="label" class="row">
        <dt class="grow clip muted">{{ label }}</dt>
        <dd class="figure">
          {{ value }} <span v-if="note" class="hint">{{ note }}</span>
        </dd>
      </div>
    </dl>
    <slot />
    <div class="row actions"><slot name="actions" /></div>
  </section>
</template>

<style scoped>
.trial {
  flex: none;
  gap: var(--space-1);
  max-height: 42%;
  padding: var(--space-2) var(--space-3) var(--space-3);
  border-top: 1px solid var(--border);
}

.rows {
  overflow: auto;
}

.rows .row {
  height: 20px;
}

.actions {
  justify-content: flex-end;
  margin-top: var(--space-1);
}
</style>
