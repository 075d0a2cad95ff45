<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { unitLabel } from '../../../../core/format.ts';
import { quantityOf } from '../../../../core/project/coordinates.ts';
import type { Coordinate, Formula, PoseSpec } from '../../../../core/project/types.ts';
import { capitalized } from '../../../../core/words.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import IconButton from '../../../components/IconButton.vue';
import { angleSetOf, anglesOf, coordinatesOf } from '../../../editing/coordinates.ts';
import { listedPose, poseForList } from '../../../editing/task.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';

const props = defineProps<{ poses: PoseSpec[]; relative: boolean }>();
const editor = useEditor();
const machine = usePose();
const opened = ref<number>();

/** A list keeps to one set of angles. */
const angles = computed(
  () =>
    props.poses.map((pose) => angleSetOf(editor.model.family, pose)).find(Boolean) ??
    machine.angles,
);
const coordinates = computed(() => coordinatesOf(editor.model.family, angles.value));

function describe(pose: PoseSpec): string {
  const parts = Object.entries(pose).map(([name, value]) => `${name} ${value}`);
  return parts.join(', ') || 'Home';
}

function show(index: number): void {
  opened.value = index;
  machine.moveTo(listedPose(props.poses[index], props.relative, editor.model));
}

function add(): void {
  const turned = anglesOf(editor.model.family, machine.report.rotation, angles.value);
  const here = angles.value === machine.angles ? machine.pose : { ...machine.pose, ...turned };
  const index = props.poses.length;
  const pose = poseForList(here, angles.value, props.relative, editor.model);
  if (editor.setSetting('task', ['poses', index], pose) === null) opened.value = index;
}

function remove(index: number): void {
  opened.value = undefined;
  editor.setSetting('task', ['poses', index], undefined);
}

const write = (index: number, name: Coordinate) => (value?: Formula) =>
  editor.setSetting('task', ['poses', index, name], value);
</script>

<template>
  <ul aria-label="Task poses">
    <li v-for="(pose, index) in poses" :key="index">
      <div class="row">
        <button
          class="button quiet grow pose"
          :aria-expanded="opened === index"
          @click="opened === index ? (opened = undefined) : show(index)"
        >
          <span class="hint figure">{{ index + 1 }}</span>
          <span class="clip">{{ describe(pose) }}</span>
        </button>
        <IconButton
          :label="`Remove pose ${index + 1}`"
          :icon="X"
          :disabled="poses.length === 1"
          @click="remove(index)"
        />
      </div>
      <FieldGroup v-if="opened === index">
        <div class="fields">
          <div v-for="name in coordinates" :key="name">
            <span class="hint">{{ capitalized(name) }}</span>
            <NumberField
              placeholder="home"
              :label="`Pose ${index + 1} ${name}`"
              :value="pose[name]"
              :unit="name in pose ? unitLabel(quantityOf(name), editor.units) : undefined"
              :parameters="editor.model.parameters"
              :commit="write(index, name)"
              :clear="write(index, name)"
            />
          </div>
        </div>
      </FieldGroup>
    </li>
  </ul>
  <button class="button" @click="add"><Plus aria-hidden="true" /> Add the machine’s pose</button>
</template>

<style scoped>
.pose {
  justify-content: flex-start;
  padding: 0 var(--space-1);
  font-weight: 400;
}

.fields {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-1);
  padding-bottom: var(--space-2);
}
</style>
