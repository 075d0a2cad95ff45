<script setup lang="ts">
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { EChartsType } from './echarts.ts';
import type { Look } from './options/common.ts';
import { lineOption, lineTable, type LineData } from './options/line.ts';

const props = defineProps<LineData & { title: string }>();
const emit = defineEmits<{ save: [file: ChartFile]; pick: [x: number, y: number] }>();

const option = (look: Look) => lineOption(props, look);
const table = () => lineTable(props);

function listen(chart: EChartsType): void {
  chart.getZr().on('click', ({ offsetX, offsetY }) => {
    if (!chart.containPixel('grid', [offsetX, offsetY])) return;
    const [x, y] = chart.convertFromPixel('grid', [offsetX, offsetY]);
    emit('pick', x, y);
  });
}
</script>

<template>
  <ChartFrame
    :title
    :summary="`${yLabel} against ${xLabel}.`"
    :option
    :table
    @ready="listen"
    @save="emit('save', $event)"
  />
</template>
