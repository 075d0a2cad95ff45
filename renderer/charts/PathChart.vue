<script setup lang="ts">
/** Curves in a plane, true to scale. */
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { EChartsType } from './echarts.ts';
import type { Look } from './options/common.ts';
import { nearestOnPaths, pathOption, pathTable, type PathData } from './options/paths.ts';

const props = defineProps<PathData & { title: string }>();
const emit = defineEmits<{ save: [file: ChartFile]; pick: [path: number, index: number] }>();

const option = (look: Look) => pathOption(props, look);
const table = () => pathTable(props);

function listen(chart: EChartsType): void {
  chart.getZr().on('click', ({ offsetX, offsetY }) => {
    if (!chart.containPixel('grid', [offsetX, offsetY])) return;
    const nearest = nearestOnPaths(props.paths, chart.convertFromPixel('grid', [offsetX, offsetY]));
    if (nearest) emit('pick', ...nearest);
  });
}
</script>

<template>
  <ChartFrame
    :title
    :summary="`Paths in ${xLabel} and ${yLabel}.`"
    :option
    :table
    @ready="listen"
    @save="emit('save', $event)"
  />
</template>
