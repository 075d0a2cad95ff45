<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../../core/analysis/compare.ts';
import { RadarChart } from '../../components/on-demand.ts';
import { findMetric } from '../../evaluation/figures.ts';
import { useFiles } from '../../stores/files.ts';

const props = defineProps<{ comparison: Comparison }>();
const files = useFiles();

/** Only figures that start at zero and grow with merit can be spokes; quantities would crowd it. */
const rows = computed(() =>
  props.comparison.metrics.filter(({ id, comparable, values }) => {
    const metric = findMetric(id);
    const suits = metric?.better === 'higher' && !['margin', 'quantity'].includes(metric.kind);
    return suits && comparable && values.some(Boolean);
  }),
);
const axes = computed(() =>
  rows.value.map(({ label, values }) => ({
    label,
    max: Math.max(...values.map((value) => value ?? 0)),
  })),
);
const series = computed(() =>
  props.comparison.names.map((name, column) => ({
    name,
    values: rows.value.map(({ values }) => values[column]),
  })),
);
</script>

<template>
  <div v-if="axes.length >= 3" class="radar">
    <RadarChart title="As shares of the best" :axes :series @save="files.saveExport" />
  </div>
</template>

<style scoped>
.radar {
  height: clamp(270px, 36vh, 380px);
  padding: var(--space-2) var(--space-3) 0;
  border-top: 1px solid var(--border);
}
</style>
