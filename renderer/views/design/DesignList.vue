<script setup lang="ts">
import { Copy, Pencil, Plus, Trash2 } from 'lucide-vue-next';
import { nextTick, ref, useTemplateRef } from 'vue';
import { FAMILIES } from '../../../core/mechanisms/families.ts';
import AddDesignMenu from '../../components/AddDesignMenu.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import TextField from '../../components/fields/TextField.vue';
import IconButton from '../../components/IconButton.vue';
import PanelSection from '../../components/PanelSection.vue';
import { copyDesign, deleteDesign, renameDesign } from '../../editing/designs.ts';
import { useEditor } from '../../stores/editor.ts';

const editor = useEditor();
const list = useTemplateRef<HTMLElement>('list');
const renaming = ref<number | null>(null);

const copy = () => editor.addDesign((project) => copyDesign(project, editor.selected));
const remove = () => editor.act((project) => deleteDesign(project, editor.selected));
const rename = (index: number) => (name: string) =>
  editor.edit((project) => renameDesign(project, index, name));

async function stopRenaming(): Promise<void> {
  renaming.value = null;
  await nextTick();
  if (document.activeElement !== document.body) return;
  list.value?.querySelector<HTMLElement>('[aria-current]')?.focus();
}
</script>

<template>
  <PanelSection title="Designs" class="designs">
    <template #actions>
      <AddDesignMenu><IconButton label="Add a design" :icon="Plus" /></AddDesignMenu>
      <IconButton label="Copy the design" :icon="Copy" @click="copy" />
      <IconButton label="Rename the design" :icon="Pencil" @click="renaming = editor.selected" />
      <IconButton
        label="Delete the design"
        :icon="Trash2"
        :disabled="editor.project.designs.length === 1"
        @click="remove"
      />
    </template>
    <ul ref="list" aria-label="Designs">
      <li v-for="(design, index) in editor.project.designs" :key="index">
        <FieldGroup v-if="renaming === index">
          <TextField
            label="Design name"
            starts-focused
            :text="design.name"
            :commit="rename(index)"
            @done="stopRenaming"
          />
        </FieldGroup>
        <button
          v-else
          class="row design"
          :aria-current="index === editor.selected || undefined"
          :title="design.description ?? design.name"
          @click="editor.select(index)"
          @dblclick="renaming = index"
          @keydown.f2="renaming = index"
        >
          <span class="grow clip">{{ design.name }}</span>
          <span class="hint">{{ FAMILIES[design.family].label }}</span>
        </button>
      </li>
    </ul>
  </PanelSection>
</template>

<style scoped>
.designs {
  flex: none;
}

ul {
  max-height: 20vh;
  overflow-y: auto;
}

.design {
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  text-align: left;
}

.design:hover {
  background: var(--surface-hover);
}

.design[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
</style>
