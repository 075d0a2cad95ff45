<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import type { BoxSpec, PoseSpec } from '../../../core/project/types.ts';
import CheckField from '../../components/fields/CheckField.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import IconButton from '../../components/IconButton.vue';
import PanelSection from '../../components/PanelSection.vue';
import { hasTask, starterTask } from '../../editing/starters.ts';
import { measureTaskFrom } from '../../editing/task.ts';
import { useEditor } from '../../stores/editor.ts';
import BoxEditor from './BoxEditor.vue';
import OwnSettingSwitch from './OwnSettingSwitch.vue';

const editor = useEditor();
const task = computed(() => editor.settings.task ?? {});

const setRegion = (region: BoxSpec) => editor.setSetting('task', ['region'], region);
const setRelative = (relative: boolean) =>
  editor.setSetting(
    'task',
    [],
    measureTaskFrom(relative ? 'home' : 'base', task.value, editor.model),
  );

function create(): void {
  const starter = starterTask(editor.model);
  editor.setSetting('task', [], hasTask(starter) ? starter : { region: {}, relative: true });
}

function describe(pose: PoseSpec): string {
  const parts = Object.entries(pose).map(([name, value]) => `${name} ${value}`);
  return parts.join(', ') || 'home';
}
</script>

<template>
  <PanelSection
    title="Required travel"
    hint="The machine must reach every pose in these ranges, on all axes at once."
  >
    <template v-if="hasTask(task)">
      <BoxEditor
        v-if="task.region"
        name="Task"
        :box="task.region"
        :relative="task.relative"
        :commit="setRegion"
      />
      <ul v-if="task.poses" aria-label="Task poses">
        <li v-for="(pose, index) in task.poses" :key="index" class="row">
          <span class="grow">{{ describe(pose) }}</span>
          <IconButton
            :label="`Remove pose ${index + 1}`"
            :icon="X"
            :disabled="task.poses.length === 1"
            @click="editor.setSetting('task', ['poses', index], undefined)"
          />
        </li>
      </ul>
      <FieldGroup v-if="!task.poses">
        <CheckField :checked="task.relative ?? false" :commit="setRelative">
          Measured from home
        </CheckField>
      </FieldGroup>
    </template>
    <button v-else class="button" @click="create">Set a task</button>
    <OwnSettingSwitch setting="task" />
  </PanelSection>
</template>
