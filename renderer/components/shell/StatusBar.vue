<script setup lang="ts">
import { computed } from 'vue';
import { useDrafts } from '../../stores/drafts.ts';
import { useEditor } from '../../stores/editor.ts';
import { useFiles } from '../../stores/files.ts';
import { useSearch } from '../../stores/search.ts';
import { useShell } from '../../stores/shell.ts';

const editor = useEditor();
const files = useFiles();
const drafts = useDrafts();
const search = useSearch();
const shell = useShell();

const facts = computed(() => {
  const threads = files.host?.threads;
  return [
    drafts.isKept && 'Draft autosaved',
    editor.isOpen && (files.origin?.name ?? 'Not yet in a file'),
    threads && `${threads} ${threads === 1 ? 'thread' : 'threads'}`,
    files.host && `Isotrope ${files.host.version}`,
  ].filter((fact) => typeof fact === 'string');
});
</script>

<template>
  <footer class="row hint">
    <template v-if="search.live">
      <progress :value="search.live.progress?.fraction ?? 0" aria-label="Progress of the study" />
      <span class="figure">{{ search.activity }}</span>
      <button class="stop" @click="search.stop">Stop</button>
    </template>
    <p class="grow clip" role="status">{{ shell.status }}</p>
    <span v-for="fact in facts" :key="fact" class="fact clip">{{ fact }}</span>
  </footer>
</template>

<style scoped>
footer {
  flex: none;
  height: 26px;
  padding: 0 var(--space-3);
  border-top: 1px solid var(--border);
}

progress {
  width: 120px;
}

[role='status'] {
  color: var(--text);
}

.stop {
  color: var(--accent);
  font-weight: 500;
}

.fact {
  max-width: 280px;
}

.fact + .fact {
  padding-left: var(--space-2);
  border-left: 1px solid var(--border);
}
</style>
