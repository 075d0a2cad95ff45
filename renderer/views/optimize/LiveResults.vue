<script setup lang="ts">
import { computed } from 'vue';
import { FrontChart } from '../../components/on-demand.ts';
import { useEditor } from '../../stores/editor.ts';
import { useFiles } from '../../stores/files.ts';
import { useSearch, type LiveSearch } from '../../stores/search.ts';
import { headingOf } from '../../study/reading.ts';
import ConvergenceChart from './ConvergenceChart.vue';

const props = defineProps<{ live: LiveSearch }>();
const editor = useEditor();
const search = useSearch();
const files = useFiles();

const labels = computed(() =>
  props.live.objectives.map(({ formula }) => headingOf(formula, props.live.design, editor.units)),
);
const front = computed(() =>
  (props.live.progress?.front ?? []).map(([x, y]): [number, number] => [x, y]),
);
</script>

<template>
  <section class="column" aria-label="Search under way">
    <div class="toolbar">
      <h2 class="grow figure">{{ search.activity }}</h2>
      <progress :value="live.progress?.fraction ?? 0" aria-label="Progress" />
    </div>
    <div class="chart grow">
      <ConvergenceChart
        :label="labels[0]"
        :objective="0"
        :searches="[{ name: 'This run', history: live.history }]"
      />
    </div>
    <div v-if="labels.length > 1" class="chart grow">
      <FrontChart
        title="The front so far"
        :x-label="labels[0]"
        :y-label="labels[1]"
        :points="front"
        @save="files.saveExport"
      />
    </div>
  </section>
</template>

<style scoped>
progress {
  width: 40%;
}

.chart {
  min-height: 0;
  padding: var(--space-2);
}
</style>
