<script setup lang="ts">
import { useEvaluations } from '../../evaluation/use-evaluations.ts';
import { useStudy } from '../../stores/study.ts';
import FigureList from './FigureList.vue';
import { metricFigures } from './figures.ts';

const study = useStudy();
const { evaluations, failure } = useEvaluations(() => [study.design]);
</script>

<template>
  <FigureList
    v-if="evaluations"
    title="Figures to beat"
    :figures="metricFigures(evaluations[0].family, evaluations[0])"
  />
  <p v-else-if="failure" class="problem" role="alert">{{ failure }}</p>
</template>
