<script setup lang="ts">
import { Unlink } from 'lucide-vue-next';
import EmptyState from '../../../components/EmptyState.vue';
import { usePose } from '../../../stores/pose.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import TurnChart from './TurnChart.vue';
import { useLinkage } from './use-linkage.ts';

const FIGURES = ['transmissionAngle', 'output', 'velocityRatio'] as const;

const pose = usePose();
const { report } = useLinkage();
</script>

<template>
  <AnalysisFrame>
    <EmptyState v-if="report.class === 'cannot be assembled'" :icon="Unlink" title="It cannot move">
      <p class="muted">The links do not close a loop. Mobility class shows sizes that would.</p>
    </EmptyState>
    <div v-else class="grow charts">
      <TurnChart
        v-for="figure in FIGURES"
        :key="figure"
        :figure
        :turn="report.turn"
        :input="pose.pose.input ?? 0"
        @pick="pose.move('input', $event)"
      />
    </div>
  </AnalysisFrame>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  gap: var(--space-2) var(--space-4);
  min-height: 0;
  padding: var(--space-2) var(--space-3);
}

.charts > :first-child {
  grid-column: 1 / -1;
}
</style>
