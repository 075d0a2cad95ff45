<script setup lang="ts">
import { Ruler } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Model } from '../../../../core/project/model.ts';
import {
  budgetAt,
  gaugesOf,
  hasErrorSources,
  SIZES,
  type Size,
} from '../../../../core/tolerance/budget.ts';
import { DISTRIBUTION, GAUGE_LABELS } from '../../../../core/tolerance/wording.ts';
import EmptyState from '../../../components/EmptyState.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import { useJob } from '../frame/use-job.ts';
import ErrorRanking from './ErrorRanking.vue';
import ErrorTable from './ErrorTable.vue';
import ToleranceFields from './ToleranceFields.vue';

const editor = useEditor();
const pose = usePose();
const model = computed(() => editor.model as Model);
const isSet = computed(() => hasErrorSources(model.value.machine));
const isOverTask = computed(() => isSet.value && model.value.task !== null);

const job = useJob('tolerances', () => (isOverTask.value ? {} : null));
const task = computed(() => (isOverTask.value && job.result?.task) || null);
// Worked out in the window, so that it keeps up with the sliders.
const here = computed(() => budgetAt(model.value, pose.pose));

const sizes = computed(() =>
  SIZES.filter((size) => gaugesOf(model.value.machine).includes(size)).map((value) => ({
    value,
    label: GAUGE_LABELS[value],
  })),
);
const ranked = useAnalysis().remember<Size>('tolerances ranked', () => sizes.value[0].value);
</script>

<template>
  <AnalysisFrame :job="isOverTask ? job : undefined">
    <template #settings><ToleranceFields :model /></template>

    <template v-if="isSet">
      <div class="scroll">
        <div class="tables">
          <ErrorTable :model :here :task />
          <section v-if="here.errors" aria-label="Causes">
            <div class="row heading">
              <h3 class="grow">Causes at this pose</h3>
              <SegmentedControl
                v-if="sizes.length > 1"
                v-model="ranked"
                label="Error to explain"
                :options="sizes"
              />
            </div>
            <ErrorRanking :model :size="ranked" :fields="here.ranking[ranked] ?? []" />
          </section>
        </div>
      </div>
      <div class="row analysis-footer">
        <p class="grow clip hint" :title="DISTRIBUTION">{{ DISTRIBUTION }}</p>
      </div>
    </template>
    <EmptyState v-else :icon="Ruler" title="Nothing has a tolerance yet">
      <p class="muted">Type above how far each dimension may be off as built.</p>
    </EmptyState>
  </AnalysisFrame>
</template>

<style scoped>
.tables {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(520px, 100%), 1fr));
  align-items: start;
  gap: var(--space-2) var(--space-5);
}

.heading {
  height: 32px;
  padding: 0 var(--space-3);
}

h3 {
  font-size: var(--text-sm);
  font-weight: 600;
}
</style>
