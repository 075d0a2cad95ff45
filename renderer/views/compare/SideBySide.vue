<script setup lang="ts">
import { House } from 'lucide-vue-next';
import { computed, defineAsyncComponent, ref } from 'vue';
import { compareEvaluations } from '../../../core/analysis/compare.ts';
import { unitLabel } from '../../../core/format.ts';
import { resolveDesign } from '../../../core/project/resolve/design.ts';
import SegmentedControl from '../../components/fields/SegmentedControl.vue';
import IconButton from '../../components/IconButton.vue';
import PanelSection from '../../components/PanelSection.vue';
import PoseSlider from '../../components/PoseSlider.vue';
import { useEvaluations } from '../../evaluation/use-evaluations.ts';
import { createCameraLink } from '../../scene/camera-link.ts';
import { useComparison } from '../../stores/comparison.ts';
import { useEditor } from '../../stores/editor.ts';
import ComparedMachine from './ComparedMachine.vue';
import ComparisonTable from './ComparisonTable.vue';
import DesignChoice from './DesignChoice.vue';
import MetricRadar from './MetricRadar.vue';
import { useSharedPose } from './use-shared-pose.ts';

const ComparedMaps = defineAsyncComponent(() => import('../analyze/heatmap/ComparedMaps.vue'));
const SHOWN = [
  { value: 'table', label: 'Table' },
  { value: 'maps', label: 'Heat maps' },
] as const;

const shown = ref<'table' | 'maps'>('table');
const editor = useEditor();
const compared = useComparison();
const link = createCameraLink();

const models = computed(() =>
  compared.designs.map((design) => resolveDesign(editor.project, design)),
);
const { offsets, machines, axes } = useSharedPose(() => models.value);
const { evaluations, failure } = useEvaluations(() => compared.designs);
const comparison = computed(
  () => evaluations.value && compareEvaluations(evaluations.value, compared.baseline),
);
const dexterityDiffers = computed(
  () => comparison.value?.metrics.find(({ id }) => id === 'home.dexterity')?.comparable === false,
);
</script>

<template>
  <div class="view">
    <div class="scroll">
      <DesignChoice />
      <PanelSection title="Move them all, from home">
        <template #actions>
          <IconButton label="Go home" :icon="House" @click="offsets = {}" />
        </template>
        <PoseSlider
          v-for="{ coordinate, quantity, span, reach } in axes"
          :key="coordinate"
          :coordinate
          :span
          :reach
          :value="offsets[coordinate] ?? 0"
          :unit="unitLabel(quantity, editor.units)"
          @move="offsets[coordinate] = $event"
        />
      </PanelSection>
      <MetricRadar v-if="comparison" :comparison />
    </div>

    <section class="column" aria-label="Comparison" :style="{ '--count': machines.length }">
      <div class="machines">
        <div class="about">
          <p class="hint">
            Drawn at one scale: drag one to turn them all. A star marks the best of a row.
          </p>
          <SegmentedControl v-model="shown" label="Show" :options="SHOWN" />
        </div>
        <ComparedMachine
          v-for="({ model, pose }, index) in machines"
          :key="model.name"
          :model
          :pose
          :link
          :index
        />
      </div>
      <ComparedMaps
        v-if="shown === 'maps'"
        :machines
        :dexterity-differs
        @move="offsets = { ...offsets, ...$event }"
      />
      <ComparisonTable v-else-if="comparison && evaluations" :comparison :evaluations />
      <p v-else-if="failure" class="problem" role="alert">{{ failure }}</p>
      <p v-else class="muted waiting">Evaluating the designs…</p>
    </section>
  </div>
</template>

<style scoped>
section {
  --label-width: clamp(180px, 14vw, 260px);
}

/* Keeps the same gutter as the table below, so that their columns line up. */
.machines {
  display: grid;
  flex: 0 0 38%;
  grid-template: minmax(0, 1fr) / var(--label-width) repeat(var(--count), minmax(0, 1fr));
  overflow: hidden;
  border-bottom: 1px solid var(--border);
  scrollbar-gutter: stable;
}

.about {
  display: grid;
  gap: var(--space-2);
  align-self: end;
  padding: var(--space-3);
}

.waiting {
  padding: var(--space-3);
}
</style>
