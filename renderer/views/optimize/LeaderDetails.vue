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
const titles = computed(() =>
  best.value.length > 1
    ? ['The best of each, from different designs', 'Parameters of the design drawn']
    : ['Estimates, checked in full at the end', 'Parameters'],
);
</script>

<template>
  <FigureList :title="titles[0]" :figures="best" />
  <FigureList :title="titles[1]" :figures="parameters" />
</template>
