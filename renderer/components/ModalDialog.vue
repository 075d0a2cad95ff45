<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';

defineProps<{ title: string }>();
defineEmits<{ dismiss: [] }>();

const dialog = useTemplateRef<HTMLDialogElement>('dialog');
const titleId = useId();

onMounted(() => dialog.value?.showModal());
// Closing it, not just removing it, hands the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog ref="dialog" :aria-labelledby="titleId" @cancel.prevent="$emit('dismiss')">
    <h2 :id="titleId">{{ title }}</h2>
    <slot />
    <div class="row answers"><slot name="answers" /></div>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  min-width: 420px;
  max-width: min(880px, 90vw);
  max-height: 88vh;
  padding: var(--space-5);
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  color: inherit;
  font-size: var(--text-md);
  overflow-wrap: anywhere;
}

dialog::backdrop {
  background: #0b0e1466;
}

h2 {
  font-size: var(--text-lg);
}

.answers {
  justify-content: flex-end;
  margin-top: var(--space-2);
}
</style>
