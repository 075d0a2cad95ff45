<script setup lang="ts">
/** The region that an arm's output must cover. */
import { computed } from 'vue';
import type { ChainModel } from '../../../../core/chain/model.ts';
import { poseChain } from '../../../../core/chain/pose.ts';
import { unitLabel } from '../../../../core/format.ts';
import { quantityOf } from '../../../../core/project/coordinates.ts';
import type { BoxSpec, Coordinate, Formula } from '../../../../core/project/types.ts';
import { capitalized } from '../../../../core/words.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import PanelSection from '../../../components/PanelSection.vue';
import { roundTo } from '../../../editing/entry.ts';
import { useEditor } from '../../../stores/editor.ts';
import OwnSettingSwitch from '../settings/OwnSettingSwitch.vue';

const props = defineProps<{ model: ChainModel }>();
const editor = useEditor();

const FIRST_TURN = 15;

const task = computed(() => editor.settings.task ?? {});
const region = computed(() => (props.model.outputTask ? task.value.region : undefined));
const hint = computed(
  () =>
    `Its output must reach every pose in these ranges${task.value.relative ? ', measured from home' : ''}.`,
);
const names = computed(() => Object.keys(region.value ?? {}) as Coordinate[]);

function endsOf(name: Coordinate): Formula[] {
  const entry = region.value?.[name] ?? 0;
  return Array.isArray(entry) ? entry : [entry, entry];
}

const setEnd = (name: Coordinate, end: number) => (value: Formula) =>
  editor.setSetting('task', ['region', name], endsOf(name).with(end, value));

/** Its own, since the project's may be meant for other designs. */
function begin(): void {
  const box: BoxSpec = {};
  for (const { id, quantity, value } of poseChain(props.model, {}).readings ?? []) {
    const half = quantity === 'angle' ? FIRST_TURN : props.model.chain.size / 5;
    box[id as Coordinate] = [roundTo((value ?? 0) - half, 2), roundTo((value ?? 0) + half, 2)];
  }
  editor.setInDesign(['task'], { region: box });
}
</script>

<template>
  <PanelSection title="Required travel" :hint="region && hint">
    <FieldGroup v-for="name in names" :key="name">
      <div class="range">
        <span>{{ capitalized(name) }}</span>
        <NumberField
          v-for="(value, end) in endsOf(name)"
          :key="end"
          :label="`Task ${name} ${end === 0 ? 'from' : 'to'}`"
          :value
          :unit="unitLabel(quantityOf(name), editor.units)"
          :parameters="model.parameters"
          :commit="setEnd(name, end)"
        />
      </div>
    </FieldGroup>
    <template v-if="!region">
      <p v-if="model.taskFault" class="muted">{{ model.taskFault }}</p>
      <p v-else-if="task.poses" class="muted">
        The task is a list of {{ task.poses.length }} poses.
      </p>
      <p v-else class="muted">
        Say where its output must go, to measure how much of that it covers.
      </p>
      <button class="button" @click="begin">Set ranges for this design</button>
    </template>
    <OwnSettingSwitch setting="task" />
  </PanelSection>
</template>

<style scoped>
.range {
  display: grid;
  grid-template-columns: 56px repeat(2, minmax(0, 1fr));
  align-items: center;
  gap: var(--space-1);
}
</style>
