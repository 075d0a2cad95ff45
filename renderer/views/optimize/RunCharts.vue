<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Candidate, Run } from '../../../core/project/types.ts';
import SelectField from '../../components/fields/SelectField.vue';
import { FrontChart, ParallelChart } from '../../components/on-demand.ts';
import TabbedPanel from '../../components/TabbedPanel.vue';
import { sameData } from '../../editing/immutable.ts';
import { useFiles } from '../../stores/files.ts';
import { useSearch } from '../../stores/search.ts';
import { headingOf } from '../../study/reading.ts';
import ConvergenceChart from './ConvergenceChart.vue';
import InfluenceChart from './InfluenceChart.vue';

const props = defineProps<{ run: Run; startsOnParallel?: boolean }>();
const emit = defineEmits<{ brush: [indices: number[] | null] }>();

const TABS = [
  { value: 'front', label: 'Trade-off' },
  { value: 'convergence', label: 'Convergence' },
  { value: 'parallel', label: 'Parallel coordinates' },
  { value: 'influence', label: 'What matters' },
] as const;
/** One fewer than there are colours for series. */
const MOST_OTHER_RUNS = 5;

const files = useFiles();
const search = useSearch();
const hasFront = computed(() => props.run.objectives.length > 1);
const tabs = computed(() => TABS.slice(hasFront.value ? 0 : 1));
const tab = ref(props.startsOnParallel ? 'parallel' : tabs.value[0].value);
// A brush goes with the chart on which it was drawn.
watch(tab, (_, left) => left === 'parallel' && emit('brush', null));
/** The objective whose convergence is shown; on the front, the one drawn upwards. */
const chosen = ref({ convergence: 0, front: 1 });

const labels = computed(() =>
  props.run.objectives.map(({ formula }) => headingOf(formula, props.run.design, props.run.units)),
);
const objectiveOptions = computed(() => labels.value.map((label, value) => ({ value, label })));

/** This run, then others that sought the same and so can share its axes. */
const alike = computed(() => {
  const named = search.runs.map((run, index) => ({ ...run, name: `Run ${index + 1}` }));
  const others = named.filter(
    (run, index) => index !== search.runIndex && sameData(run.objectives, props.run.objectives),
  );
  return [named[search.runIndex], ...others.slice(-MOST_OTHER_RUNS)];
});

const pointOf = ({ objectives }: Candidate): [number, number] => [
  objectives[0] ?? NaN,
  objectives[chosen.value.front] ?? NaN,
];
const front = computed(() => {
  const [own, ...others] = alike.value.map(({ name, candidates }) => ({
    name,
    points: candidates.map(pointOf),
  }));
  const start = pointOf(props.run.start);
  return { points: own.points, others, start: start.some(Number.isNaN) ? undefined : start };
});

const parallel = computed(() => {
  const varied = Object.entries(props.run.study.vary);
  const ranges = varied.map(([name, range]) => {
    const label = headingOf(name, props.run.design, props.run.units);
    return Array.isArray(range) ? { label, min: range[0], max: range[1] } : { label };
  });
  return {
    axes: [...ranges, ...labels.value.map((label) => ({ label }))],
    rows: props.run.candidates.map(({ parameters, objectives }) => [
      ...varied.map(([name]) => parameters[name]),
      ...objectives,
    ]),
  };
});
</script>

<template>
  <TabbedPanel
    v-model="tab"
    class="charts"
    :label="startsOnParallel ? 'More charts' : 'Charts'"
    :tabs
  >
    <template #actions>
      <SelectField
        v-if="tab === 'convergence' && hasFront"
        label="Objective shown"
        :value="chosen.convergence"
        :options="objectiveOptions"
        :commit="(index) => void (chosen.convergence = index)"
      />
      <SelectField
        v-if="tab === 'front' && labels.length > 2"
        label="Objective drawn upwards"
        :value="chosen.front"
        :options="objectiveOptions.slice(1)"
        :commit="(index) => void (chosen.front = index)"
      />
    </template>
    <template #front>
      <FrontChart
        v-bind="front"
        title="The best trade-offs"
        :x-label="labels[0]"
        :y-label="labels[chosen.front]"
        :selected="search.candidateIndex"
        :knee="search.knee"
        @select="search.chosenCandidate = $event"
        @save="files.saveExport"
      />
    </template>
    <template #convergence>
      <ConvergenceChart
        :label="labels[chosen.convergence]"
        :objective="chosen.convergence"
        :searches="alike"
        :start="run.start.objectives[chosen.convergence]"
      />
    </template>
    <template #parallel>
      <ParallelChart
        v-bind="parallel"
        title="Parameters and objectives"
        :selected="search.candidateIndex"
        @select="search.chosenCandidate = $event"
        @brush="emit('brush', $event)"
        @save="files.saveExport"
      />
    </template>
    <template #influence>
      <InfluenceChart :run :candidate="run.candidates[search.candidateIndex] ?? run.start" />
    </template>
  </TabbedPanel>
</template>

<style scoped>
.charts {
  flex: 1;
}

.charts + .charts {
  border-left: 1px solid var(--border);
}

.charts :deep(.scroll) {
  padding: var(--space-1) var(--space-3);
  overflow: hidden;
}
</style>
