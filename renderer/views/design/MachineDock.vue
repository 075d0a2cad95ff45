<script setup lang="ts">
import { House, Unlink } from 'lucide-vue-next';
import { computed, ref, watchEffect } from 'vue';
import SegmentedControl from '../../components/fields/SegmentedControl.vue';
import TabbedPanel from '../../components/TabbedPanel.vue';
import { ANGLE_SETS } from '../../editing/coordinates.ts';
import { freeLegs } from '../../editing/designs.ts';
import { useEditor } from '../../stores/editor.ts';
import { usePose } from '../../stores/pose.ts';
import LegTable from './LegTable.vue';
import PosePanel from './PosePanel.vue';

defineProps<{ inHand: string }>();
const selectedLeg = defineModel<number>('selectedLeg');

const TABS = [
  { value: 'pose', label: 'Pose' },
  { value: 'legs', label: 'Legs' },
] as const;

const editor = useEditor();
const pose = usePose();
const tab = ref<'pose' | 'legs'>('pose');
const hasLegs = computed(() => editor.model.family.legCount > 0);

watchEffect(() => {
  if (!hasLegs.value) tab.value = 'pose';
});
</script>

<template>
  <TabbedPanel
    v-model="tab"
    class="dock"
    :class="tab"
    label="Machine"
    :tabs="hasLegs ? TABS : TABS.slice(0, 1)"
  >
    <template #actions>
      <template v-if="tab === 'pose'">
        <SegmentedControl
          v-if="editor.model.family.tiltCoordinates"
          label="Angles of the pose"
          :model-value="pose.angles"
          :options="ANGLE_SETS"
          @update:model-value="pose.useAngles"
        />
        <button class="button quiet" :disabled="pose.isHome" @click="pose.goHome">
          <House aria-hidden="true" /> Go home
        </button>
      </template>
      <template v-else-if="editor.design.layout">
        <span class="hint clip">The layout makes these from the parameters.</span>
        <button
          class="button quiet"
          @click="editor.act((project) => freeLegs(project, editor.selected))"
        >
          <Unlink aria-hidden="true" /> Turn into free legs
        </button>
      </template>
    </template>
    <template #pose><PosePanel /></template>
    <template #legs><LegTable :key="inHand" v-model:selected="selectedLeg" /></template>
  </TabbedPanel>
</template>

<style scoped>
.dock {
  flex: none;
  max-height: 50%;
  border-top: 1px solid var(--border);
}

.dock :deep(.scroll) {
  flex: 0 1 auto;
}
</style>
