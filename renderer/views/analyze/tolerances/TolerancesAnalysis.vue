<script setup lang="ts">
import { Ruler } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Model } from '../../../../core/project/model.ts';
import { budgetAt, hasErrorSources, SIZES } from '../../../../core/tolerance/budget.ts';
import { DISTRIBUTION } from '../../../../core/tolerance/wording.ts';
import EmptyState from '../../../components/EmptyState.vue';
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

const sizes = computed(() => SIZES.filter((size) => here.value.ranking[size]));
</script>

<template>
  <AnalysisFrame :job="isOverTask ? job : undefined">
    <template #settings><ToleranceFields :model /></template>

    <template v-if="isSet">
      <div class="scroll">
        <div class="tables">
          <ErrorTable :model :here :task />
          <ErrorRanking
            v-for="size in sizes"
            :key="size"
            :model
            :size
            :fields="here.ranking[size] ?? []"
          />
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
  gap: var(--space-3);
}
</style>
