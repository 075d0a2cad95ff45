<script setup lang="ts">
import { ChartLine } from 'lucide-vue-next';
import { computed } from 'vue';
import type { HistoryPoint } from '../../../core/project/types.ts';
import EmptyState from '../../components/EmptyState.vue';
import { LineChart } from '../../components/on-demand.ts';
import { useFiles } from '../../stores/files.ts';

const props = defineProps<{
  label: string;
  objective: number;
  searches: { name: string; history: HistoryPoint[] }[];
  start?: number | null;
}>();

const files = useFiles();
const series = computed(() =>
  props.searches.map(({ name, history }) => ({
    name,
    step: true,
    points: history.map(({ evaluations, best }): [number, number | null] => [
      evaluations,
      best[props.objective],
    ]),
  })),
);
const hasCurve = computed(() => series.value[0].points.some(([, best]) => best !== null));
</script>

<template>
  <EmptyState v-if="!hasCurve" class="no-curve" :icon="ChartLine" title="Nothing feasible">
    <p class="muted">The curve begins with the first design that meets every constraint.</p>
  </EmptyState>
  <LineChart
    v-else
    title="Best estimate so far"
    x-label="Designs tried"
    :y-label="label"
    :series
    :reference="typeof start === 'number' ? { label: 'Start', y: start } : undefined"
    @save="files.saveExport"
  />
</template>

<style scoped>
.no-curve {
  height: 100%;
}
</style>
