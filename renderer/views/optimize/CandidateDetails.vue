<script setup lang="ts">
import { computed } from 'vue';
import { adviseOnRun } from '../../../core/optimize/advice.ts';
import type { Candidate, Run } from '../../../core/project/types.ts';
import AdviceList from '../../components/AdviceList.vue';
import FigureList from './FigureList.vue';
import { constraintFigure, metricFigures, parameterFigures, proofFigures } from './figures.ts';

const props = defineProps<{ run: Run; candidate: Candidate }>();

const advice = computed(() => adviseOnRun(props.run));
const varied = computed(() =>
  Object.fromEntries(
    Object.keys(props.run.study.vary).map((name) => [name, props.candidate.parameters[name]]),
  ),
);
</script>

<template>
  <AdviceList v-if="advice.length > 0" class="remarks" :advice />
  <FigureList title="Proof on the task" :figures="proofFigures(candidate)" />
  <FigureList title="Constraints" :figures="candidate.constraints.map(constraintFigure)" />
  <FigureList title="Against the start" :figures="metricFigures(run, candidate, run.start)" />
  <FigureList title="Parameters" :figures="parameterFigures(run, varied, candidate.onBound)" />
</template>

<style scoped>
.remarks {
  padding: var(--space-2) var(--space-2) 0;
}
</style>
