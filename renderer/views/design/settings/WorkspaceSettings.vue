<script setup lang="ts">
import { computed } from 'vue';
import type { BoxSpec } from '../../../../core/project/types.ts';
import CheckField from '../../../components/fields/CheckField.vue';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import PanelSection from '../../../components/PanelSection.vue';
import { useEditor } from '../../../stores/editor.ts';
import BoxEditor from './BoxEditor.vue';
import OwnSettingSwitch from './OwnSettingSwitch.vue';

const editor = useEditor();
const box = computed(() => editor.settings.workspace ?? {});
const isUsual = computed(() => Object.keys(box.value).length === 0);
const ranged = computed(() => {
  if (!('workspace' in editor.model)) return [];
  const { coordinates, ranged: indices } = editor.model.workspace;
  return indices.map((index) => coordinates[index]);
});

const setBox = (value: BoxSpec) => editor.setSetting('workspace', [], value);
const setUsual = (usual: boolean) => setBox(usual ? {} : editor.model.family.workspace);
</script>

<template>
  <PanelSection title="Workspace" hint="The poses over which volume and mean values are measured.">
    <FieldGroup>
      <CheckField :checked="isUsual" :commit="setUsual">
        The usual one<template v-if="isUsual"
          >: all that it reaches in {{ ranged.join(', ') }}</template
        >
      </CheckField>
    </FieldGroup>
    <BoxEditor v-if="!isUsual" name="Workspace" may-be-free :box :commit="setBox" />
    <OwnSettingSwitch setting="workspace" />
  </PanelSection>
</template>
