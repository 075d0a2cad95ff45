<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import { useFiles } from '../../stores/files.ts';

const files = useFiles();
const isOver = ref(false);
const listening = new AbortController();

function hover(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  isOver.value = true;
}

function leave(event: DragEvent): void {
  if (event.relatedTarget === null) isOver.value = false;
}

function drop(event: DragEvent): void {
  isOver.value = false;
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void files.openUpload(file);
}

onMounted(() => {
  const { signal } = listening;
  window.addEventListener('dragover', hover, { signal });
  window.addEventListener('dragleave', leave, { signal });
  window.addEventListener('drop', drop, { signal });
});
onUnmounted(() => listening.abort());
</script>

<template>
  <div v-show="isOver" class="drop-target">Drop a project file to open it</div>
</template>

<style scoped>
.drop-target {
  position: fixed;
  inset: var(--space-2);
  z-index: 30;
  display: grid;
  place-content: center;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--accent-soft) 90%, transparent);
  color: var(--accent);
  font-size: var(--text-xl);
  font-weight: 600;
  pointer-events: none;
}
</style>
