<script setup lang="ts">
/** Whether a setting is the project's, shared by its designs, or this design's own. */
import type { Settings } from '../../../../core/project/types.ts';
import CheckField from '../../../components/fields/CheckField.vue';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import { useEditor } from '../../../stores/editor.ts';

const props = defineProps<{ setting: keyof Settings }>();
const editor = useEditor();

function setOwn(isOwn: boolean) {
  const own = isOwn ? (editor.settings[props.setting] ?? {}) : undefined;
  return editor.setInDesign([props.setting], own);
}
</script>

<template>
  <FieldGroup v-if="editor.project.designs.length > 1 || editor.design[setting]">
    <CheckField :checked="editor.design[setting] !== undefined" :commit="setOwn">
      This design has its own {{ setting }}
    </CheckField>
  </FieldGroup>
</template>
