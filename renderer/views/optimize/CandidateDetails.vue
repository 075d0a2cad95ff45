<script setup lang="ts">
import { computed } from 'vue';
import type { Candidate, Run } from '../../../core/project/types.ts';
import AdviceList from '../../components/AdviceList.vue';
import { adviceFor } from '../../study/reading.ts';
import FigureList from './FigureList.vue';
import { constraintFigure, metricFigures, parameterFigures } from './figures.ts';

const props = defineProps<{ run: Run; candidate: Candidate }>();

const advice = computed(() => adviceFor(props.run, props.candidate));
const varied = computed(() =>
  Object.fromEntries(
    Object.keys(props.run.study.vary).map((name) => [name, props.candidate.parameters[name]]),
  ),
);
</script>

<template>
  <AdviceList v-if="advice.length > 0" class="advice" :advice />
  <FigureList
    title="Against the start"
    :figures="metricFigures(run.design.family, candidate, run.start)"
  />
  <FigureList title="Constraints" :figures="candidate.constraints.map(constraintFigure)" />
  <FigureList title="Parameters" :figures="parameterFigures(run, varied, candidate.onBound)" />
</template>

<style scoped>
.advice {
  padding: var(--space-2) var(--space-2) 0;
}
</style>
