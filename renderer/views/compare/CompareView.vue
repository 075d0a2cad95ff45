<script setup lang="ts">
import { Columns2 } from 'lucide-vue-next';
import AddDesignMenu from '../../components/AddDesignMenu.vue';
import EmptyState from '../../components/EmptyState.vue';
import { useEditor } from '../../stores/editor.ts';
import { useShell } from '../../stores/shell.ts';
import SideBySide from './SideBySide.vue';

const editor = useEditor();
const shell = useShell();
</script>

<template>
  <SideBySide v-if="editor.project.designs.length > 1" />
  <div v-else class="column alone">
    <EmptyState :icon="Columns2" title="A comparison needs a second design">
      <p class="muted">
        Run a study and keep a candidate, or add a machine of another kind. Up to six stand side by
        side, at one scale.
      </p>
      <template #actions>
        <AddDesignMenu><button class="button large">Add a design</button></AddDesignMenu>
        <button class="button large primary" @click="shell.view = 'optimize'">
          Go to the study
        </button>
      </template>
    </EmptyState>
  </div>
</template>

<style scoped>
.alone {
  height: 100%;
}
</style>
