<script setup lang="ts">
import { computed } from 'vue';
import { useEvaluations } from '../../evaluation/use-evaluations.ts';
import { useStudy } from '../../stores/study.ts';
import FigureList from './FigureList.vue';
import { metricFigures } from './figures.ts';

const study = useStudy();
const design = computed(() => ({ ...study.design, ...study.settings }));
const { evaluations, failure } = useEvaluations(() => [study.design]);
</script>

<template>
  <FigureList
    v-if="evaluations"
    title="Figures to beat"
    :figures="metricFigures({ design, units: study.model.units }, evaluations[0])"
  />
  <p v-else-if="failure" class="problem" role="alert">{{ failure }}</p>
</template>
