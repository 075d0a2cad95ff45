<script setup lang="ts">
import { computed } from 'vue';
import type { BoxSpec, TaskSpec } from '../../../../core/project/types.ts';
import CheckField from '../../../components/fields/CheckField.vue';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import SettingRow from '../../../components/fields/SettingRow.vue';
import PanelSection from '../../../components/PanelSection.vue';
import { isTiltCone, measureTaskFrom, roundPairs, withPoseList } from '../../../editing/task.ts';
import { withRegion, withStarterRegion, withTiltCone } from '../../../editing/task.ts';
import { useEditor } from '../../../stores/editor.ts';
import BoxEditor from './BoxEditor.vue';
import LoadSettings from './LoadSettings.vue';
import OwnSettingSwitch from './OwnSettingSwitch.vue';
import TaskPoses from './TaskPoses.vue';

const FORMS = [
  { value: 'region', label: 'Ranges' },
  { value: 'poses', label: 'List of poses' },
] as const;
const HINTS = {
  region: 'The machine must reach every pose in these ranges, on all axes at once.',
  poses: 'The machine must reach each of these poses. The ways between them are not checked.',
};

const editor = useEditor();
const task = computed(() => editor.settings.task ?? {});
const write = (value: TaskSpec) => editor.setSetting('task', [], value);

const form = computed({
  get: (): 'region' | 'poses' => (task.value.poses ? 'poses' : 'region'),
  set: (chosen) =>
    write(
      chosen === 'poses' ? withPoseList(task.value) : withStarterRegion(task.value, editor.model),
    ),
});

const pairs = computed(() => roundPairs(task.value));
const outlines = computed(() => [
  { value: '', label: 'Box' },
  ...pairs.value.map((pair) => ({ value: pair.join(), label: `Round in ${pair.join(', ')}` })),
]);

const setRegion = (region: BoxSpec) => write(withRegion(task.value, region));
const setOutline = (outline: string) =>
  editor.setSetting(
    'task',
    ['round'],
    pairs.value.find((pair) => pair.join() === outline),
  );
const setCone = (isCone: boolean) => setRegion(withTiltCone(task.value.region ?? {}, isCone));
const setRelative = (relative: boolean) =>
  write(measureTaskFrom(relative ? 'home' : 'base', task.value, editor.model));
</script>

<template>
  <PanelSection title="Required travel" :hint="HINTS[form]">
    <template v-if="task.region || task.poses">
      <SegmentedControl v-model="form" label="Form of the task" :options="FORMS" />
      <template v-if="task.region">
        <BoxEditor name="Task" :box="task.region" :relative="task.relative" :commit="setRegion" />
        <SettingRow v-if="pairs.length > 0" label="Outline">
          <SelectField
            label="Outline of the task"
            :value="task.round?.join() ?? ''"
            :options="outlines"
            :commit="setOutline"
          />
        </SettingRow>
        <FieldGroup v-if="editor.model.family.tiltCoordinates">
          <CheckField :checked="isTiltCone(task.region)" :commit="setCone">
            Tilt in every direction, as a cone
          </CheckField>
        </FieldGroup>
      </template>
      <TaskPoses v-if="task.poses" :poses="task.poses" :relative="task.relative ?? false" />
      <FieldGroup>
        <CheckField :checked="task.relative ?? false" :commit="setRelative">
          Measured from home
        </CheckField>
      </FieldGroup>
    </template>
    <button v-else class="button" @click="write(withStarterRegion(task, editor.model))">
      Set a task
    </button>
    <OwnSettingSwitch setting="task" />
  </PanelSection>
  <LoadSettings />
</template>
