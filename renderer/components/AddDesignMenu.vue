<script setup lang="ts">
/** The slot is the button that opens the menu. */
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { LAYOUTS } from '../../core/mechanisms/layouts/index.ts';
import { addLayout } from '../editing/designs.ts';
import { useEditor } from '../stores/editor.ts';
import ActionMenu from './ActionMenu.vue';

const editor = useEditor();
const items = Object.values(LAYOUTS).map(({ id, label, family }) => ({
  label,
  aside: FAMILIES[family].label,
  run: () => editor.addDesign((project) => addLayout(project, id, label)),
}));
</script>

<template>
  <ActionMenu :items><slot /></ActionMenu>
</template>
