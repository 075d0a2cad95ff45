<script setup lang="ts">
import { computed } from 'vue';
import { useEditor } from '../../stores/editor.ts';
import type { LiveSearch } from '../../stores/search.ts';
import { formatObjective, labelOf } from '../../study/reading.ts';
import FigureList from './FigureList.vue';
import { parameterFigures } from './figures.ts';

const props = defineProps<{ live: LiveSearch }>();
const editor = useEditor();

const best = computed(() =>
  props.live.objectives.map(({ formula }, index) => {
    const value = props.live.progress?.best[index] ?? null;
    return {
      label: labelOf(formula, props.live.design),
      value: value === null ? 'none feasible yet' : formatObjective(formula, value),
    };
  }),
);
const parameters = computed(() =>
  parameterFigures(
    { design: props.live.design, units: editor.units },
    props.live.progress?.leader ?? {},
  ),
);
</script>

<template>
  <template v-if="best.length > 1">
    <FigureList title="The best of each, from different designs" :figures="best" />
    <FigureList title="Parameters of the design drawn" :figures="parameters" />
  </template>
  <template v-else>
    <FigureList title="Estimates, checked in full at the end" :figures="best" />
    <FigureList title="Parameters" :figures="parameters" />
  </template>
</template>
