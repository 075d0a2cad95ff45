<script setup lang="ts">
import { computed } from 'vue';
import type { HistoryPoint } from '../../../core/project/types.ts';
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
</script>

<template>
  <LineChart
    title="Best so far"
    x-label="Designs tried"
    :y-label="label"
    :series
    :reference="typeof start === 'number' ? { label: 'Start', y: start } : undefined"
    @save="files.saveExport"
  />
</template>
