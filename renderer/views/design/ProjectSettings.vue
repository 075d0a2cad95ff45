<script setup lang="ts">
import SettingRow from '../../components/fields/SettingRow.vue';
import TextField from '../../components/fields/TextField.vue';
import PanelSection from '../../components/PanelSection.vue';
import { useEditor } from '../../stores/editor.ts';

const editor = useEditor();
const setName = (name: string) => editor.set(['name'], name.trim() || undefined);
</script>

<template>
  <PanelSection title="Project" :hint="editor.project.description">
    <SettingRow label="Name">
      <TextField label="Project name" :text="editor.project.name ?? ''" :commit="setName" />
    </SettingRow>
  </PanelSection>
</template>
