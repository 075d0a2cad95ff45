<script setup lang="ts">
import { House, Plus, Unlink } from 'lucide-vue-next';
import { computed, ref, watchEffect } from 'vue';
import { capitalized } from '../../../../core/words.ts';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import TabbedPanel from '../../../components/TabbedPanel.vue';
import { addJoint } from '../../../editing/chain.ts';
import { ANGLE_SETS } from '../../../editing/coordinates.ts';
import { freeLegs } from '../../../editing/designs.ts';
import { roundTo } from '../../../editing/entry.ts';
import { addCoupling, addKeepOut } from '../../../editing/surroundings.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import ActuatorRatings from './ActuatorRatings.vue';
import ArmTable from '../chain/ArmTable.vue';
import JointTable from '../chain/JointTable.vue';
import CouplingList from './CouplingList.vue';
import KeepOutList from './KeepOutList.vue';
import LegTable from './LegTable.vue';
import PosePanel from './PosePanel.vue';

defineProps<{ inHand: string }>();
const selectedLeg = defineModel<number>('selectedLeg');

const POSE = { value: 'pose', label: 'Pose' } as const;
const JOINTS = { value: 'joints', label: 'Joints' } as const;
const TABS = [
  POSE,
  { value: 'legs', label: 'Legs' },
  { value: 'actuators', label: 'Actuators' },
  { value: 'keepOut', label: 'Keep-outs' },
] as const;
const SHAPES = ['sphere', 'cylinder', 'box'] as const;

const editor = useEditor();
const pose = usePose();
const tab = ref<(typeof TABS)[number]['value'] | 'joints'>('pose');
const chain = computed(() => editor.design.chain);
const tabs = computed(() => {
  if (editor.model.family.legCount > 0) return TABS;
  return chain.value ? [POSE, JOINTS] : [POSE];
});

watchEffect(() => {
  if (!tabs.value.some(({ value }) => value === tab.value)) tab.value = 'pose';
});
</script>

<template>
  <TabbedPanel v-model="tab" class="dock" :class="tab" label="Machine" :tabs>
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
      <button
        v-else-if="tab === 'joints'"
        class="button quiet"
        @click="
          editor.act((project) =>
            addJoint(project, editor.selected, roundTo(pose.drawing.size / 2, 1)),
          )
        "
      >
        <Plus aria-hidden="true" /> Add a joint
      </button>
      <button
        v-else-if="tab === 'actuators'"
        class="button quiet"
        @click="editor.act((project) => addCoupling(project, editor.selected))"
      >
        <Plus aria-hidden="true" /> Limit between two actuators
      </button>
      <template v-else-if="tab === 'keepOut'">
        <button
          v-for="shape in SHAPES"
          :key="shape"
          class="button quiet"
          :aria-label="`Add a ${shape}`"
          @click="editor.act((project) => addKeepOut(project, editor.selected, shape))"
        >
          <Plus aria-hidden="true" /> {{ capitalized(shape) }}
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
    <template #joints>
      <ArmTable v-if="chain?.arm" :key="inHand" :rows="chain.arm" />
      <JointTable v-if="chain?.joints" :key="inHand" :joints="chain.joints" />
    </template>
    <template #legs><LegTable :key="inHand" v-model:selected="selectedLeg" /></template>
    <template #actuators>
      <div :key="inHand" class="lines"><ActuatorRatings /><CouplingList /></div>
    </template>
    <template #keepOut
      ><div :key="inHand" class="lines"><KeepOutList /></div
    ></template>
  </TabbedPanel>
</template>

<style scoped>
.dock {
  flex: none;
  max-height: 50%;
  border-top: 1px solid var(--border);
}

.lines {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: var(--space-2) var(--space-3);
}

.dock :deep(.scroll) {
  flex: 0 1 auto;
}
</style>
